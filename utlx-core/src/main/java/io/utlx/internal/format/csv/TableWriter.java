package io.utlx.internal.format.csv;

import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;

/** Writes CSV. */
record TableWriter(CsvStyle style) implements DocumentWriter {
    @Override
    public Charset charset(Value value) {
        return style.encoding();
    }

    @Override
    public void write(Value value, OutputStream out, Budget budget) throws IOException {
        try {
            new TableEmitter(style, out, budget).write(CellTexts.plain(value));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
