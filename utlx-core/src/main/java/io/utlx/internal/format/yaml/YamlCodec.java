package io.utlx.internal.format.yaml;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Codec;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import java.nio.charset.Charset;

/** YAML. */
public final class YamlCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        Charset encoding = options.inputEncoding();
        boolean separate = options.follows(Rule.KEEPS_YAML_DOCUMENTS);
        return source -> YamlReader.valueOf(
                YamlReader.documents(Decoded.of(source, encoding, false).text(), source), separate);
    }

    @Override
    public DocumentWriter writer(Options options) {
        // Every output takes this option, but YAML output is always block style.
        options.flag("pretty", true);
        Boolean documents = options.value("documents").isPresent() ? options.flag("documents", false) : null;
        return new YamlWriter(options.outputEncoding(), 2, false, ElementMembers.of(options), documents);
    }
}
