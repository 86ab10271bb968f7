package io.utlx.internal.format.csv;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import java.io.IOException;

/** CSV. */
public final class CsvCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        FastCsv.require();
        return new TableReader(options, projection);
    }

    /** Shows a table to the source's watcher, with a reader of this codec, and keeps nothing of it. */
    public static void scan(DocumentReader reader, Source source) throws IOException {
        ((TableReader) reader).scan(source);
    }

    @Override
    public DocumentWriter writer(Options options) {
        FastCsv.require();
        return new TableWriter(CsvStyle.of(options));
    }
}
