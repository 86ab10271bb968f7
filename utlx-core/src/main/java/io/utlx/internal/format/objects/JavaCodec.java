package io.utlx.internal.format.objects;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.json.JsonCodec;
import io.utlx.internal.format.raw.BinaryCodec;
import io.utlx.internal.format.raw.TextCodec;

/** The host's Java objects. Characters are a string and bytes a binary; written out, a result is JSON. */
public final class JavaCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        DocumentReader text = new TextCodec().reader(options, projection);
        DocumentReader binary = new BinaryCodec().reader(options, projection);
        return source -> (source.isDecoded() ? text : binary).read(source);
    }

    @Override
    public DocumentWriter writer(Options options) {
        return new JsonCodec(false).writer(options);
    }
}
