package io.utlx.internal.format.yaml;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.util.List;

/** YAML. */
public final class YamlCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        Charset encoding = options.inputEncoding();
        return source -> {
            List<Value> documents =
                    YamlReader.documents(Decoded.of(source, encoding, false).text(), source);
            return switch (documents.size()) {
                case 0 -> Value.NULL;
                case 1 -> documents.get(0);
                default -> ArrayValue.copyOf(documents);
            };
        };
    }

    @Override
    public DocumentWriter writer(Options options) {
        // Every output takes this option, but YAML output is always block style.
        options.flag("pretty", true);
        return new YamlWriter(options.outputEncoding(), 2, false, options.flag("writeAttributes", false));
    }
}
