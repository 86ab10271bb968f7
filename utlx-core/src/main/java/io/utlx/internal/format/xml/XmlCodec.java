package io.utlx.internal.format.xml;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.xml.read.ReadSettings;
import io.utlx.internal.format.xml.read.XmlReader;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;

/** XML. */
public final class XmlCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        return new XmlReader(ReadSettings.of(options, projection), projection);
    }

    @Override
    public DocumentWriter writer(Options options) {
        return new XmlWriter(XmlStyle.of(options));
    }
}
