package io.utlx.internal.format.objects;

import io.utlx.config.Dialect;
import io.utlx.error.OutputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A result as the DOM tree of its XML output. */
final class DomResults {
    private static final DocumentWriter XML = new XmlWriter(XmlStyle.forParsing(Dialect.STANDARD));

    private DomResults() {}

    /** The document, or its root element where that is the type asked for. */
    static Node node(Value value, Class<?> type, Budget budget) {
        byte[] xml = MemoryOutput.of(XML, value, budget);
        try {
            Document document = parser().parse(new ByteArrayInputStream(xml));
            Node node = type.isInstance(document) ? document : document.getDocumentElement();
            if (!type.isInstance(node)) {
                throw new OutputException(
                        "Cannot write $ as " + type.getTypeName() + ": ask for a Document, an Element or a Node");
            }
            return node;
        } catch (SAXException | ParserConfigurationException | IOException e) {
            throw new OutputException("Cannot write $ as a DOM tree: " + Wording.clip(e.toString(), 200));
        }
    }

    private static DocumentBuilder parser() throws ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        // The text is our own and within our limits; the JDK's differ from one version to the next.
        for (String limit : List.of(
                "maxElementDepth",
                "elementAttributeLimit",
                "maxXMLNameLimit",
                "maxGeneralEntitySizeLimit",
                "totalEntitySizeLimit")) {
            factory.setAttribute(
                    "http://www.oracle.com/xml/jaxp/properties/" + limit, String.valueOf(Integer.MAX_VALUE));
        }
        DocumentBuilder parser = factory.newDocumentBuilder();
        // Without a handler, errors are also printed.
        parser.setErrorHandler(new DefaultHandler());
        return parser;
    }
}
