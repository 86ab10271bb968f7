package io.utlx.internal.format;

import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;

/** What an XML element is in a format that has only objects, arrays and scalars. */
public final class ElementMembers {
    private ElementMembers() {}

    /** Its scalar, or an object with attributes as {@code @name} members and text as {@code #text}. */
    public static Value of(XmlElement element, boolean writeAttributes) {
        Value actsAs = element.unwrap();
        boolean decorated = !element.attributes().isEmpty()
                || (!element.declarations().isEmpty()
                        && element.isScalar()
                        && !element.text().isEmpty());
        if (actsAs instanceof XmlElement || (writeAttributes && decorated && !actsAs.isNull())) {
            return element.members();
        }
        return actsAs;
    }
}
