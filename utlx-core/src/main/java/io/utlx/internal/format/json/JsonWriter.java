package io.utlx.internal.format.json;

import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes JSON, or with {@code lines} each element of an array as compact JSON on a line of its own. */
public record JsonWriter(JsonStyle style, boolean lines) implements DocumentWriter {
    /** JSON without white space, with the default options. */
    public static final JsonWriter COMPACT = new JsonWriter(JsonStyle.indented(JsonStyle.COMPACT), false);

    @Override
    public Charset charset(Value value) {
        return style.encoding();
    }

    @Override
    public void write(Value value, OutputStream out, Budget budget) throws IOException {
        write(value, null, out, budget);
    }

    /** Writes, at any depth, only the members whose keys pass the test, if there is one. */
    public void write(Value value, @Nullable Predicate<String> shown, OutputStream out, Budget budget)
            throws IOException {
        JsonBytes bytes = new JsonBytes(out, style.encoding());
        JsonEmitter emitter =
                new JsonEmitter(bytes, style, !lines && style.indent() != JsonStyle.COMPACT, shown, budget);
        if (lines) {
            emitter.writeLines(value);
        } else {
            emitter.write(value);
        }
        bytes.finish();
    }
}
