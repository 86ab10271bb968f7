package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The namespace declarations written on one element, and through {@code outer} those that it inherits. Elements that
 * declare nothing share the scope of their parent.
 *
 * @param declared from prefix ("" for the default namespace) to URI, in the order written
 * @param outer the scope around it; null for {@link #NONE}
 */
@Internal
public record XmlScope(
        Map<String, String> declared, @Nullable XmlScope outer) {
    /** The scope outside the root element. */
    public static final XmlScope NONE = new XmlScope(Map.of(), null);

    /** The scope of elements whose namespaces were stripped. They join whatever namespace they are written into. */
    public static final XmlScope STRIPPED = new XmlScope(Map.of(), NONE);

    /** Whether this is {@link #STRIPPED}. */
    public boolean isStripped() {
        return outer != null && declared.isEmpty();
    }

    /** The URI that the prefix stands for here, or null. */
    public @Nullable String uriOf(String prefix) {
        for (XmlScope scope = this; scope != null; scope = scope.outer) {
            String uri = scope.declared.get(prefix);
            if (uri != null) {
                return uri;
            }
        }
        return null;
    }
}
