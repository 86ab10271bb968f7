package io.utlx.internal.format.xml;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import java.io.IOException;
import javax.xml.stream.XMLStreamConstants;

/** XML. */
public final class XmlCodec implements Codec {
    @Override
    public DocumentReader reader(Options options, Projection projection) {
        return new XmlReader(ReadSettings.of(options, projection), projection);
    }

    /** Shows a document to the source's watcher, and keeps nothing of it. */
    public static void scan(Source source) throws IOException {
        XmlParser parser = new XmlParser(source, null);
        while (parser.next() != XMLStreamConstants.END_DOCUMENT) {
            source.meter().nextRecord();
        }
    }

    @Override
    public DocumentWriter writer(Options options) {
        return new XmlWriter(XmlStyle.of(options));
    }
}
