package io.utlx.internal.eval.edit;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The keys of the members that a step finds, so that an edit by name changes what a read by that name gives. */
public final class MemberKeys {
    private MemberKeys() {}

    /** The keys that a name reaches, such as the prefixed ones of a local name; else the name. */
    public static Set<String> of(Value target, String name) {
        if (target instanceof ObjectValue object && object.shape().find(name) >= 0) {
            // Some objects find their keys in any letter case.
            return Set.of(object.key(object.shape().find(name)));
        }
        Set<String> keys = new LinkedHashSet<>();
        if (EditedElement.sourceOf(target) != null && XmlElement.isTextKey(name)) {
            keys.add(XmlElement.TEXT_KEY);
        } else if (target instanceof EditedElement edited) {
            keys.addAll(edited.prefixedKeys(name));
        } else if (target instanceof XmlElement element && name.startsWith("@")) {
            keys.add("@" + attributeName(element, name.substring(1)));
        } else if (target instanceof XmlElement element) {
            Value found = element.child(name);
            for (Value child : found instanceof ArrayValue several ? several : List.of(found)) {
                if (child instanceof XmlElement named) {
                    keys.add(named.name().qualified());
                }
            }
        }
        return keys.isEmpty() ? Set.of(name) : keys;
    }

    /** The one key that a name reaches; a local name that several prefixes share is a fault. */
    public static String one(Value target, String name) {
        Set<String> keys = of(target, name);
        if (keys.size() > 1) {
            throw new Fault(
                    Wording.quote(name) + " stands for several names: " + Wording.list(keys),
                    "write the one that is meant");
        }
        return keys.iterator().next();
    }

    private static String attributeName(XmlElement element, String wanted) {
        List<XmlName> names =
                element.attributes().stream().map(XmlAttribute::name).toList();
        return names.stream().anyMatch(name -> name.qualified().equals(wanted))
                ? wanted
                : names.stream()
                        .filter(name -> name.local().equals(wanted))
                        .map(XmlName::qualified)
                        .findFirst()
                        .orElse(wanted);
    }
}
