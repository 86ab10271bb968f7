package io.utlx.internal.format.yaml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes YAML. The text ends in a line feed, and means the same without it.
 *
 * @param indent the spaces for each nested mapping
 * @param flow whether it is one line in flow style
 * @param documents whether each element of an array is a document; null to do so with documents that were read
 */
public record YamlWriter(
        Charset encoding,
        int indent,
        boolean flow,
        ElementMembers elements,
        @Nullable Boolean documents) implements DocumentWriter {
    private static final int SMALLEST_INDENT = 2;
    private static final int LARGEST_INDENT = 9;

    /** The default options with this layout. An indent outside 2 to 9, which the emitter lacks, is a {@link Fault}. */
    public static YamlWriter of(int indent, boolean flow) {
        if (!flow && (indent < SMALLEST_INDENT || indent > LARGEST_INDENT)) {
            throw new Fault(
                    "YAML is indented by " + SMALLEST_INDENT + " to " + LARGEST_INDENT + " spaces, not " + indent);
        }
        return new YamlWriter(StandardCharsets.UTF_8, flow ? SMALLEST_INDENT : indent, flow, ElementMembers.TEXT, null);
    }

    private Iterable<Value> documentsOf(Value value) {
        boolean several = documents != null ? documents : value.provenance() == Provenance.Mark.YAML_DOCUMENTS;
        return several && value instanceof ArrayValue array ? array : List.of(value);
    }

    @Override
    public Charset charset(Value value) {
        return encoding;
    }

    @Override
    public void write(Value value, OutputStream out, Budget budget) throws IOException {
        try {
            new YamlEmitter(this, new YamlSink(new OutputStreamWriter(out, encoding.newEncoder())), budget)
                    .writeDocuments(documentsOf(value));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
