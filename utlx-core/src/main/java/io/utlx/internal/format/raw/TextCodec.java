package io.utlx.internal.format.raw;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.udm.StringValue;
import java.nio.charset.Charset;

/** Plain text: the whole input is one string, and a scalar is written as its text. */
public final class TextCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        Charset encoding = options.inputEncoding();
        return source -> StringValue.of(Decoded.of(source, encoding, false).text());
    }

    @Override
    public DocumentWriter writer(Options options) {
        return ScalarWriter.of(options, false);
    }
}
