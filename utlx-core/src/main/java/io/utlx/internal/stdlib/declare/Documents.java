package io.utlx.internal.stdlib.declare;

import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.format.yaml.Tags;
import io.utlx.internal.format.yaml.YamlWriter;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The format readers and writers for built-ins, whose failures are then a script's and can be caught. */
public final class Documents {
    private Documents() {}

    /** Reads the text as input of that format is read. The result is charged to the run. */
    public static Value parse(Format format, ObjectValue options, String text, Run run) {
        try {
            return parse(
                    format,
                    Codecs.reader(format, new Options(options, run.dialect()), Projection.ALL_WITH_PARENTS),
                    text,
                    run);
        } catch (Options.InvalidOption e) {
            throw e.fault();
        }
    }

    /** Reads the text with a reader of that format. The result is charged to the run. */
    public static Value parse(Format format, DocumentReader reader, String text, Run run) {
        Source source = new Source("text", text, null, null, run.budget());
        try {
            Value value = reader.read(source);
            run.budget()
                    .charge(Sizes.ofText(text.length())
                            + 2 * Sizes.ofContainer(source.meter().values()));
            return value;
        } catch (InputException e) {
            throw new Fault("The text is not valid " + format + ": " + e.reason());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text that output of that format gives. */
    public static String render(Format format, ObjectValue options, Value value, Run run) {
        try {
            return render(Codecs.writer(format, new Options(options, run.dialect()).with(run.numbers())), value, run);
        } catch (Options.InvalidOption e) {
            throw e.fault();
        }
    }

    /** The text that the writer gives. */
    public static String render(DocumentWriter writer, Value value, Run run) {
        if (run.budget().holdsTags() && !(writer instanceof YamlWriter)) {
            Tags.warnIfDropped(value, run.budget());
        }
        try {
            byte[] bytes = MemoryOutput.of(writer, value, run.budget());
            run.budget().reserveText(bytes.length);
            return new String(bytes, writer.charset(value));
        } catch (OutputException e) {
            throw new Fault(String.valueOf(e.getMessage()));
        }
    }
}
