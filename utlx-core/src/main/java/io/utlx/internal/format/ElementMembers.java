package io.utlx.internal.format;

import io.utlx.internal.dialect.Rule;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What an XML element is in a format that has only objects, arrays and scalars. The constants differ in whether an
 * element that has text and attributes is an object of both, or just its text.
 */
public enum ElementMembers {
    /** Just its text. */
    TEXT,
    /** An object inside a copied element; its text where the script picked it. */
    ATTRIBUTES_IN_COPIES,
    /** An object. */
    ATTRIBUTES;

    /** What the option {@code writeAttributes} says, or else the dialect. */
    public static ElementMembers of(Options options) {
        if (options.value("writeAttributes").isEmpty() && options.follows(Rule.COPIES_KEEP_ATTRIBUTES)) {
            return ATTRIBUTES_IN_COPIES;
        }
        return options.flag("writeAttributes", false) ? ATTRIBUTES : TEXT;
    }

    /** Its scalar, or an object with attributes as {@code @name} members and text as {@code #text}. */
    public Value of(XmlElement element) {
        Value actsAs = element.unwrap();
        if (actsAs instanceof XmlElement) {
            return this == ATTRIBUTES_IN_COPIES ? withAttributes(element.members(), key -> true) : element.members();
        }
        boolean decorated = !element.attributes().isEmpty()
                || (!actsAs.text().isEmpty() && !element.declarations().isEmpty());
        return (this == ATTRIBUTES || element.showsAttributes()) && decorated && !actsAs.isNull()
                ? element.members()
                : actsAs;
    }

    /** The members to write of any object. In an edited element, only those that it had before are copies. */
    public ObjectValue of(ObjectValue object) {
        if (this != ATTRIBUTES_IN_COPIES || !(object instanceof EditedElement edited)) {
            return object;
        }
        Set<String> copied = edited.parts().stream()
                .filter(part -> part.replaced() != null)
                .map(EditedElement.Part::key)
                .collect(Collectors.toSet());
        return withAttributes(edited, copied::contains);
    }

    private static ObjectValue withAttributes(ObjectValue members, Predicate<String> isCopied) {
        Value[] values = new Value[members.size()];
        for (int i = 0; i < values.length; i++) {
            Value member = members.value(i);
            if (!isCopied.test(members.key(i))) {
                values[i] = member;
            } else if (member instanceof ArrayValue several) {
                values[i] = ArrayInternals.wrap(several.asList().stream()
                        .map(ElementMembers::withAttributes)
                        .toArray(Value[]::new));
            } else {
                values[i] = withAttributes(member);
            }
        }
        return ObjectInternals.wrap(members.shape(), values, members.origin());
    }

    private static Value withAttributes(Value child) {
        return child instanceof XmlElement leaf && !leaf.hasChildren() ? ATTRIBUTES.of(leaf) : child;
    }
}
