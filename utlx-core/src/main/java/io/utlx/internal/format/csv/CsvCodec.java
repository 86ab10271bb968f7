package io.utlx.internal.format.csv;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;

/** CSV. */
public final class CsvCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        FastCsv.require();
        return new TableReader(options, projection);
    }

    @Override
    public DocumentWriter writer(Options options) {
        FastCsv.require();
        return new TableWriter(CsvStyle.of(options));
    }
}
