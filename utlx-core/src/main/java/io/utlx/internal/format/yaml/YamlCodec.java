package io.utlx.internal.format.yaml;

import io.utlx.error.ScriptException;
import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;

/** YAML. */
public final class YamlCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        return source -> {
            throw source.error("this format is not built yet");
        };
    }

    @Override
    public DocumentWriter writer(Options options) {
        throw new ScriptException("This format is not built yet", null);
    }
}
