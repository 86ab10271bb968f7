package io.utlx.internal.format.xml.write;

import io.utlx.internal.format.xml.text.XmlSyntax;
import java.util.List;

/**
 * A start tag that is ready to be written.
 *
 * @param attributes names and values in turn, namespace declarations first
 */
record Tag(String name, List<String> attributes) {
    /** Whether it has an attribute, which a namespace declaration is not. */
    boolean hasAttribute() {
        return !attributes.isEmpty() && XmlSyntax.declaredBy(attributes.get(attributes.size() - 2)) == null;
    }

    boolean preservesSpace() {
        for (int i = 0; i < attributes.size(); i += 2) {
            if (attributes.get(i).equals("xml:space")) {
                return attributes.get(i + 1).equals("preserve");
            }
        }
        return false;
    }
}
