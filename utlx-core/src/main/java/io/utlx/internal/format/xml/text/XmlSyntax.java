package io.utlx.internal.format.xml.text;

import com.ctc.wstx.io.WstxInputData;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlName;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** What XML 1.0 with namespaces allows as characters, names and declarations. */
public final class XmlSyntax {
    private XmlSyntax() {}

    public static boolean isCharacter(int codePoint) {
        if (codePoint < ' ') {
            return isSpace(codePoint);
        }
        return codePoint < Character.MIN_SURROGATE
                || (codePoint > Character.MAX_SURROGATE && codePoint < 0xFFFE)
                || Character.isSupplementaryCodePoint(codePoint);
    }

    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    /** Whether the text is empty or only XML's white space. */
    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the character may stand in a name without a colon, by the rules that every parser accepts. */
    public static boolean isNameCharacter(int codePoint, boolean first) {
        if (codePoint >= Character.MIN_SURROGATE) {
            return false;
        }
        return first
                ? WstxInputData.isNameStartChar((char) codePoint, true, false)
                : WstxInputData.isNameChar((char) codePoint, true, false);
    }

    /** Whether the text is a name, with or without a prefix. */
    public static boolean isQualifiedName(String text) {
        int colon = text.indexOf(':');
        return (colon < 0 || isName(text, 0, colon)) && isName(text, colon + 1, text.length());
    }

    private static boolean isName(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!isNameCharacter(text.charAt(i), i == from)) {
                return false;
            }
        }
        return to > from;
    }

    /** What stands before the first colon, or "". */
    public static String prefixOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    /** The name of the attribute that declares the prefix, or for "" the default namespace. */
    public static String declarationOf(String prefix) {
        return prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    }

    /** The prefix that an attribute of this name declares, "" for the default namespace; null for other attributes. */
    public static @Nullable String declaredBy(String attribute) {
        if (attribute.equals("xmlns")) {
            return "";
        }
        boolean declares = attribute.startsWith("xmlns:") && attribute.length() > "xmlns:".length();
        return declares ? attribute.substring("xmlns:".length()) : null;
    }

    /** Whether the prefix, or for "" the default namespace, may be bound to the URI. */
    public static boolean canDeclare(String prefix, String uri) {
        return (prefix.isEmpty() || (isName(prefix, 0, prefix.length()) && !uri.isEmpty()))
                && prefix.equals("xml") == uri.equals(XMLConstants.XML_NS_URI)
                && !prefix.equals("xmlns")
                && !uri.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI);
    }

    /** Whether this is {@code xsi:type}, whose value is a name. */
    public static boolean isType(XmlName attribute) {
        return attribute.local().equals("type")
                && attribute.namespace().equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    }

    /** Whether the attribute marks its element as nil. */
    public static boolean isNil(XmlAttribute attribute) {
        return isNil(
                attribute.name().local(),
                attribute.name().namespace(),
                attribute.value().text());
    }

    public static boolean isNil(String local, String namespace, String value) {
        return local.equals("nil")
                && namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                && (value.trim().equals("true") || value.trim().equals("1"));
    }
}
