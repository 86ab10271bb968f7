package io.utlx.internal.format.xml;

import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.util.List;

/** Reads XML. */
final class XmlReader implements DocumentReader {
    private final ReadSettings settings;
    private final Site document;

    XmlReader(ReadSettings settings, Projection projection) {
        this.settings = settings;
        this.document = Site.of(projection, settings.prefixes());
    }

    @Override
    public Value read(Source source) throws IOException {
        XmlParser parser = new XmlParser(source, settings.encoding());
        ElementReader elements = new ElementReader(parser, settings, document);
        parser.nextTag();
        XmlElement root = elements.read(elements.tags().child(document), elements.outermost());
        parser.nextTag();
        XmlElement whole = XmlElement.document(root, parser.declaredEncoding());
        if (root.name().isAmong(settings.arrays())) {
            whole.treatAsArrays(settings.arrays());
        }
        return whole;
    }

    @Override
    public Value stream(Source source, List<String> path) throws IOException {
        // A record's parent holds all the other records.
        if (path.isEmpty() || settings.parents()) {
            return read(source);
        }
        return new RecordFinder(source, settings, document, path).skeleton();
    }
}
