package io.utlx.internal.format.json;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;

/** JSON, or with {@code lines} JSON Lines. */
public record JsonCodec(boolean lines) implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        return new JsonReader(options.inputEncoding(), projection, lines);
    }

    @Override
    public DocumentWriter writer(Options options) {
        return new JsonWriter(JsonStyle.of(options), lines);
    }
}
