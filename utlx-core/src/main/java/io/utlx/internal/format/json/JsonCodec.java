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
        return new JsonReader(options.inputEncoding(), projection, lines ? Framing.LINES : Framing.DOCUMENT);
    }

    /** Reads JSON, or JSON Lines where a second line follows the first value. It streams only JSON. */
    public static DocumentReader readerOfEither(Options options, Projection projection) {
        return new JsonReader(options.inputEncoding(), projection, Framing.EITHER);
    }

    @Override
    public DocumentWriter writer(Options options) {
        return new JsonWriter(JsonStyle.of(options), lines);
    }
}
