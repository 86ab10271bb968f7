package io.utlx.internal.format.raw;

import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;

/**
 * Writes one scalar and nothing else.
 *
 * @param binary whether a binary is written as its bytes, and not in Base64
 */
record ScalarWriter(Charset encoding, boolean binary) implements DocumentWriter {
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
        out.write(
                binary && value instanceof BinaryValue bytes ? bytes.bytes() : encoded(value, new OutputPath(budget)));
        out.flush();
    }

    private byte[] encoded(Value value, OutputPath path) {
        String format = binary ? "binary" : "text";
        if (!value.isScalar()) {
            throw path.error(
                    format,
                    "it is " + value + ", and this format holds one scalar; make a string of it, such as with"
                            + " joinBy() or renderJson()");
        }
        String text = value.text();
        new Repertoire(encoding).check(text, path, format);
        return text.getBytes(encoding);
    }
}
