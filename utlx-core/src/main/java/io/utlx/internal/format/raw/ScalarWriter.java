package io.utlx.internal.format.raw;

import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/**
 * Writes one scalar and nothing else.
 *
 * @param binary whether a binary is written as its bytes, and not in Base64
 */
record ScalarWriter(Charset encoding, boolean binary) implements DocumentWriter {
    private static final int PIECE = 64 * 1024;

    static ScalarWriter of(Options options, boolean binary) {
        // Every output takes it, since a host can set it for all its scripts.
        options.flag("pretty", true);
        return new ScalarWriter(options.outputEncoding(), binary);
    }

    @Override
    public Charset charset(Value value) {
        return encoding;
    }

    @Override
    public void write(Value value, OutputStream out, Budget budget) throws IOException {
        if (binary && value instanceof BinaryValue bytes) {
            out.write(ValueInternals.bytes(bytes));
        } else {
            write(textOf(value, new OutputPath(budget)), out);
        }
        out.flush();
    }

    /** A long text goes in pieces, since encoding it whole takes up to six bytes for each character. */
    private void write(String text, OutputStream out) throws IOException {
        if (text.length() <= PIECE) {
            out.write(text.getBytes(encoding));
            return;
        }
        Writer encoder = new OutputStreamWriter(
                new FilterOutputStream(out) {
                    @Override
                    public void write(byte[] bytes, int from, int length) throws IOException {
                        out.write(bytes, from, length);
                    }

                    @Override
                    public void close() {
                        // The stream is the host's, but only closing ends the shift state of an encoding.
                    }
                },
                encoding);
        try (encoder) {
            for (int at = 0; at < text.length(); at += PIECE) {
                encoder.write(text, at, Math.min(PIECE, text.length() - at));
            }
        }
    }

    private String textOf(Value value, OutputPath path) {
        String format = binary ? "binary" : "text";
        if (!value.isScalar()) {
            throw path.error(
                    format,
                    "it is " + value + ", and this format holds one scalar; make a string of it, such as with"
                            + " joinBy() or renderJson()");
        }
        String text = value.text();
        new Repertoire(encoding).check(text, path, format);
        return text;
    }
}
