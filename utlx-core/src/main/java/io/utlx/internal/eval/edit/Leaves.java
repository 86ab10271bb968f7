package io.utlx.internal.eval.edit;

import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** Turns the edited members of an element without children back into such an element, which acts as its text. */
final class Leaves {
    private Leaves() {}

    /** Null where the members are more than attributes and text, or where only the writer can judge them. */
    static @Nullable XmlElement of(XmlElement source, ObjectValue before, ObjectValue members) {
        if (source.hasChildren()) {
            return null;
        }
        Value text = StringInternals.untyped("");
        List<XmlAttribute> attributes = new ArrayList<>();
        Map<String, String> declarations = new HashMap<>();
        Set<String> expandedNames = new HashSet<>();
        boolean typedAttributes = false;
        for (int i = 0; i < members.size(); i++) {
            String key = members.key(i);
            Value value = members.value(i).unwrap();
            if (XmlElement.isChildKey(key) || !value.isScalar()) {
                return null;
            }
            String declared = XmlSyntax.declaredBy(key.substring(1));
            if (value.isNull()) {
                continue;
            }
            if (XmlElement.isTextKey(key)) {
                text = value instanceof XmlElement empty ? empty.ownText() : value;
            } else if (declared != null) {
                declarations.put(declared, value.text());
            } else {
                XmlName name = nameOf(key.substring(1), source);
                if (name == null || !expandedNames.add(name.local() + " " + name.namespace())) {
                    return null;
                }
                typedAttributes |= !(value instanceof StringValue);
                attributes.add(new XmlAttribute(
                        name, value instanceof StringValue string ? string : StringInternals.attribute(value.text())));
            }
        }
        // With only attributes it acts as an object of them, in which a number must stay a number.
        if (!declarations.equals(source.declarations())
                || (typedAttributes && text.text().isEmpty())) {
            return null;
        }
        if (text.text().isEmpty()) {
            return ElementInternals.edited(
                    source, attributes, attributes.stream().anyMatch(XmlSyntax::isNil) ? Value.NULL : text);
        }
        attributes.removeIf(attribute -> source.isNull() && XmlSyntax.isNil(attribute));
        XmlElement edited = ElementInternals.edited(source, attributes, text);
        if (members.keys().stream().anyMatch(key -> isSet(key, before, members))) {
            ElementInternals.showAttributes(edited);
        }
        return edited;
    }

    private static boolean isSet(String key, ObjectValue before, ObjectValue after) {
        Value old = before.get(key);
        return !old.isScalar() || !old.text().equals(after.get(key).text());
    }

    private static @Nullable XmlName nameOf(String written, XmlElement element) {
        if (!XmlSyntax.isQualifiedName(written)) {
            return null;
        }
        String prefix = XmlSyntax.prefixOf(written);
        if (prefix.isEmpty()) {
            return XmlName.of("", written, "");
        }
        String uri =
                prefix.equals("xml") ? XMLConstants.XML_NS_URI : element.scope().uriOf(prefix);
        return uri == null ? null : XmlName.of(prefix, written.substring(prefix.length() + 1), uri);
    }
}
