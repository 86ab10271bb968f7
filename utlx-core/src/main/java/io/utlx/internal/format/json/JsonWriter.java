package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes JSON, or with {@code lines} each element of an array as compact JSON on a line of its own. */
public record JsonWriter(JsonStyle style, boolean lines) implements DocumentWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .streamWriteConstraints(StreamWriteConstraints.builder()
                    .maxNestingDepth(Integer.MAX_VALUE)
                    .build())
            .build()
            .setRootValueSeparator(null);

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
        JsonGenerator generator = generator(out);
        JsonEmitter emitter = new JsonEmitter(generator, style, shown, budget);
        if (lines) {
            emitter.writeLines(value);
        } else {
            if (style.indent() != JsonStyle.COMPACT) {
                generator.setPrettyPrinter(prettyPrinter());
            }
            emitter.write(value);
        }
        // Not in a finally block: after a failure, what is still buffered must not reach the stream.
        generator.close();
    }

    private JsonGenerator generator(OutputStream out) throws IOException {
        if (style.encoding().equals(StandardCharsets.UTF_8)) {
            return FACTORY.createGenerator(out);
        }
        return FACTORY.createGenerator(
                        new OutputStreamWriter(out, style.encoding().newEncoder()))
                .setCharacterEscapes(new BeyondEncoding(new Repertoire(style.encoding())));
    }

    private DefaultPrettyPrinter prettyPrinter() {
        DefaultIndenter indenter = new DefaultIndenter(" ".repeat(style.indent()), "\n");
        return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withObjectEmptySeparator("")
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter);
    }

    /** Escapes the characters that the encoding lacks. */
    private static final class BeyondEncoding extends CharacterEscapes {
        private static final long serialVersionUID = 1L;

        private final transient Repertoire repertoire;

        BeyondEncoding(Repertoire repertoire) {
            this.repertoire = repertoire;
        }

        @Override
        public int[] getEscapeCodesForAscii() {
            return standardAsciiEscapesForJSON();
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return repertoire.fits(c) ? null : new SerializedString(String.format(Locale.ROOT, "\\u%04X", c));
        }
    }
}
