package io.utlx.internal.format.registry;

import io.utlx.config.Format;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.udm.Value;
import java.io.IOException;

/** {@code input auto}. */
final class AutoReader implements DocumentReader {
    private final DocumentReader json;

    AutoReader(Options options, Projection projection) {
        json = Codecs.of(Format.JSON).reader(options, projection);
    }

    @Override
    public Value read(Source source) throws IOException {
        return json.read(source);
    }
}
