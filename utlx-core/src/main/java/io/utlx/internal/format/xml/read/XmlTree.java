package io.utlx.internal.format.xml.read;

import io.utlx.error.InputException;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.XmlName;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLStreamConstants;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A document as a DOM for the JDK's XPath, canonicalizers and signatures. Our parser builds it, within our limits. */
public final class XmlTree {
    /** Stands before the name of each namespace declaration that is disguised as an attribute. XML never has it. */
    public static final char DISGUISE = 0;

    private static final DOMImplementation DOM = implementation();
    private static final Pattern VERSION_1_1 = Pattern.compile("\uFEFF?<\\?xml\\s++version\\s*+=\\s*+['\"]1\\.1");
    private static final int NODE_BYTES = 160;

    private final Document document = DOM.createDocument(null, null, null);
    private final Map<String, String> firstBindings = new HashMap<>();
    private final Budget budget;
    private final boolean disguised;
    private final StringBuilder text = new StringBuilder();
    private boolean hasDoctype;
    private long nodes;
    private long textLength;

    /**
     * Reads the source. A malformed one is an {@link InputException}.
     *
     * @param disguised whether namespace declarations become ordinary attributes that sort before the others, and all
     *     of the document stands in one more element, whose name is empty
     */
    public XmlTree(Source source, boolean disguised) throws IOException {
        this.budget = source.budget();
        this.disguised = disguised;
        document.setStrictErrorChecking(false);
        Node open = disguised ? document.appendChild(document.createElement("")) : document;
        XmlParser parser = new XmlParser(source, null);
        XMLStreamReader2 events = parser.events();
        for (int event; (event = parser.next()) != XMLStreamConstants.END_DOCUMENT; ) {
            if (!XmlParser.isText(event) && !text.isEmpty()) {
                open.appendChild(document.createTextNode(held(text.toString())));
                text.setLength(0);
            }
            if (event == XMLStreamConstants.START_ELEMENT) {
                open = open.appendChild(element(events));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open = open.getParentNode();
            } else if (event == XMLStreamConstants.COMMENT) {
                open.appendChild(document.createComment(held(parser.remark())));
            } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
                open.appendChild(document.createProcessingInstruction(events.getPITarget(), held(parser.remark())));
            } else if (XmlParser.isText(event) && parser.depth() > 0) {
                // A text comes in pieces, but readers of a DOM often look only at an element's first child.
                text.append(events.getText());
                budget.reserve(nodes * NODE_BYTES + textLength + text.length());
            }
            hasDoctype |= event == XMLStreamConstants.DTD;
        }
    }

    /** Reads XML text. A malformed one is an {@link InputException}. */
    public static XmlTree of(String xml, Budget budget) {
        // Woodstox knows the further line ends of XML 1.1 only in its own decoders, and a digest depends on them.
        String lines = VERSION_1_1.matcher(xml).lookingAt() ? xml.replaceAll("\r?\u0085|\u2028", "\n") : xml;
        try {
            return new XmlTree(new Source("xml", lines, null, null, budget), false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static DOMImplementation implementation() {
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("The JDK has no DOM", e);
        }
    }

    public Document document() {
        return document;
    }

    /** Whether the text has a DOCTYPE, which the DOM leaves out. */
    public boolean hasDoctype() {
        return hasDoctype;
    }

    /** What the document first binds each prefix to. */
    public Map<String, String> firstBindings() {
        return firstBindings;
    }

    /** The length of all names and texts together. */
    public long textLength() {
        return textLength;
    }

    private Element element(XMLStreamReader2 events) {
        Element element = document.createElementNS(orNull(events.getNamespaceURI()), held(events.getPrefixedName()));
        for (int i = 0; i < events.getNamespaceCount(); i++) {
            String name = XmlSyntax.declarationOf(events.getNamespacePrefix(i));
            String uri = held(events.getNamespaceURI(i));
            firstBindings.putIfAbsent(events.getNamespacePrefix(i), uri);
            if (disguised) {
                element.setAttribute(DISGUISE + name, uri);
            } else {
                element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, name, uri);
            }
            budget.tick(i);
        }
        for (int i = 0; i < events.getAttributeCount(); i++) {
            XmlName name = XmlName.of(
                    events.getAttributePrefix(i), events.getAttributeLocalName(i), events.getAttributeNamespace(i));
            element.setAttributeNS(orNull(name.namespace()), name.qualified(), held(events.getAttributeValue(i)));
            // The DOM searches the attributes that it has for each new one.
            budget.tick(i);
        }
        return element;
    }

    private static @Nullable String orNull(String namespace) {
        return namespace.isEmpty() ? null : namespace;
    }

    private String held(String piece) {
        textLength += piece.length();
        budget.reserve(++nodes * NODE_BYTES + textLength);
        return piece;
    }
}
