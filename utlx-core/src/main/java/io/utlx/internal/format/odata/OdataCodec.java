package io.utlx.internal.format.odata;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.json.JsonCodec;

/** OData v4 JSON. */
public final class OdataCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        // A script's paths lead into the unwrapped collection, not into the document, so nothing can be skipped.
        DocumentReader json = new JsonCodec(false).reader(options, Projection.ALL);
        return source -> OdataValues.of(json.read(source), source.budget());
    }

    @Override
    public DocumentWriter writer(Options options) {
        return OdataWriter.of(options);
    }
}
