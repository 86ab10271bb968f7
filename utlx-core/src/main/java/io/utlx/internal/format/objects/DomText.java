package io.utlx.internal.format.objects;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.XmlScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * A DOM document or element as XML text, so that the XML reader gives it the value that it gives any document. The
 * DOCTYPE is left out: its entities and defaults are in the tree already, and nothing it names can then be loaded.
 */
public final class DomText {
    private final StringBuilder xml = new StringBuilder();
    private final Source source;

    private DomText(Source source) {
        this.source = source;
    }

    /** Whether the object is a DOM document or element. */
    public static boolean isDocument(Object object) {
        return object instanceof Node node
                && (node.getNodeType() == Node.DOCUMENT_NODE || node.getNodeType() == Node.ELEMENT_NODE);
    }

    /** The text of an object that {@link #isDocument} accepts. An element is the root of a document of its own. */
    public static String of(Object node, Source source) {
        DomText text = new DomText(source);
        Node root = (Node) node;
        if (node instanceof Document document) {
            if (document.getXmlEncoding() != null) {
                text.xml.append("<?xml version=\"1.0\" encoding=\"" + document.getXmlEncoding() + "\"?>");
            }
            root = document.getDocumentElement();
        }
        if (root != null) {
            text.element(root, XmlScope.NONE, 1);
        }
        return text.xml.toString();
    }

    private void element(Node element, XmlScope outer, int depth) {
        source.meter().checkDepth(depth);
        Map<String, String> declared = new LinkedHashMap<>();
        List<Node> attributes = attributes(element, declared);
        for (Node above = element.getParentNode(); depth == 1 && above != null; above = above.getParentNode()) {
            attributes(above, declared);
        }
        // A tree that was built by calls has namespaces without the attributes that declare them.
        XmlScope scope = new XmlScope(declared, outer);
        if (element.getLocalName() != null) {
            declare(Objects.requireNonNullElse(element.getPrefix(), ""), element.getNamespaceURI(), scope);
        }
        xml.append('<').append(element.getNodeName());
        for (Node attribute : attributes) {
            attribute(nameOf(attribute, scope), attribute.getNodeValue());
        }
        declared.forEach((prefix, uri) -> attribute(XmlSyntax.declarationOf(prefix), uri));
        xml.append('>');
        content(element, declared.isEmpty() ? outer : scope, depth);
        xml.append("</").append(element.getNodeName()).append('>');
    }

    /** The node's attributes; those that declare a prefix which is not declared yet go to the map instead. */
    private static List<Node> attributes(Node node, Map<String, String> declared) {
        List<Node> attributes = new ArrayList<>();
        NamedNodeMap all = node.getAttributes();
        for (int i = 0; all != null && i < all.getLength(); i++) {
            String prefix = XmlSyntax.declaredBy(all.item(i).getNodeName());
            if (prefix != null) {
                declared.putIfAbsent(prefix, all.item(i).getNodeValue());
            } else {
                attributes.add(all.item(i));
            }
        }
        return attributes;
    }

    private static void declare(String prefix, @Nullable String namespace, XmlScope scope) {
        String uri = Objects.requireNonNullElse(namespace, "");
        if (!prefix.equals("xml") && !uri.equals(Objects.requireNonNullElse(scope.uriOf(prefix), ""))) {
            scope.declared().put(prefix, uri);
        }
    }

    private static String nameOf(Node attribute, XmlScope scope) {
        String uri = attribute.getNamespaceURI();
        if (uri == null) {
            return attribute.getNodeName();
        }
        String prefix = uri.equals(XMLConstants.XML_NS_URI) ? "xml" : attribute.getPrefix();
        for (int n = 1; prefix == null || !uri.equals(Objects.requireNonNullElse(scope.uriOf(prefix), uri)); n++) {
            prefix = "ns" + n;
        }
        declare(prefix, uri, scope);
        return prefix + ":" + attribute.getLocalName();
    }

    private void content(Node parent, XmlScope scope, int depth) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            source.budget().tick();
            switch (child.getNodeType()) {
                case Node.ELEMENT_NODE -> element(child, scope, depth + 1);
                case Node.TEXT_NODE -> escaped(child.getNodeValue(), false);
                case Node.CDATA_SECTION_NODE ->
                    xml.append("<![CDATA[")
                            .append(child.getNodeValue()
                                    .replace("]]>", "]]]]><![CDATA[>")
                                    .replace("\r", "]]>&#13;<![CDATA["))
                            .append("]]>");
                case Node.ENTITY_REFERENCE_NODE -> entity(child, scope, depth);
                default -> {}
            }
            if (xml.length() > source.budget().limits().maxInputBytes()) {
                throw source.meter().exceeded(Limit.INPUT_BYTES);
            }
        }
    }

    private void entity(Node reference, XmlScope scope, int depth) {
        if (!reference.hasChildNodes()) {
            throw source.error("the DOM tree holds the entity " + Wording.quote(reference.getNodeName())
                    + " without its text, and entities are never loaded");
        }
        content(reference, scope, depth);
    }

    private void attribute(String name, String value) {
        xml.append(' ').append(name).append("=\"");
        escaped(value, true);
        xml.append('"');
    }

    private void escaped(String text, boolean inAttribute) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '&' || c == '<' || c == '>' || c == '\r' || (inAttribute && (c == '"' || c < ' '))) {
                xml.append("&#").append((int) c).append(';');
            } else {
                xml.append(c);
            }
        }
    }
}
