package io.utlx.internal.format.xml.read;

import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlSpelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;

/** Reads XML. */
public final class XmlReader implements DocumentReader {
    private final ReadSettings settings;
    private final Site document;

    public XmlReader(ReadSettings settings, Projection projection) {
        this.settings = settings;
        this.document = Site.of(projection, settings.prefixes());
    }

    /** Shows a document to the source's watcher, and keeps nothing of it. */
    public static void scan(Source source) throws IOException {
        XmlParser parser = new XmlParser(source, null);
        while (parser.next() != XMLStreamConstants.END_DOCUMENT) {
            source.meter().nextRecord();
        }
    }

    @Override
    public Value read(Source source) throws IOException {
        XmlParser parser = new XmlParser(source, settings.encoding());
        ElementReader elements = new ElementReader(parser, settings, document);
        boolean spelled = settings.spelled() && document.isAll();
        List<XmlSpelling.Piece> before = new ArrayList<>();
        if (parser.events().standaloneSet()) {
            before.add(new XmlSpelling.Piece(
                    XmlSpelling.Form.STANDALONE, parser.events().isStandalone() ? "yes" : "no"));
        }
        before.addAll(elements.outside(spelled));
        XmlElement root = elements.read(elements.tags().child(document), elements.outermost());
        List<XmlSpelling.Piece> after = elements.outside(spelled);
        XmlElement whole = ElementInternals.document(root, parser.declaredEncoding());
        ElementInternals.spell(whole, spelled ? new XmlSpelling(List.of(List.copyOf(before), after)) : null);
        if (root.name().isAmong(settings.arrays())) {
            ElementInternals.treatAsArrays(whole, settings.arrays());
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
