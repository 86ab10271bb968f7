package io.utlx.internal.format.raw;

import io.utlx.internal.base.Fault;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.OutputPath;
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
        try {
            out.write(binary && value instanceof BinaryValue bytes ? bytes.bytes() : encoded(value));
        } catch (Fault e) {
            throw new OutputPath(budget).error(binary ? "binary" : "text", e.reason());
        }
        out.flush();
    }

    private byte[] encoded(Value value) {
        if (!value.isScalar()) {
            throw new Fault("it is " + value + ", and this format holds one scalar; make a string of it, such as with"
                    + " joinBy() or renderJson()");
        }
        return ExactBytes.of(value.text(), encoding);
    }
}
