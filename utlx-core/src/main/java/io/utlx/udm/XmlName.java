package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.Set;

/**
 * The name of an XML element or attribute.
 *
 * @param qualified the name as written, with its prefix
 * @param prefix the prefix, or ""
 * @param local the name without its prefix
 * @param namespace the namespace URI, or ""
 */
public record XmlName(String qualified, String prefix, String local, String namespace) {
    /** The name made of these parts. */
    public static XmlName of(String prefix, String local, String namespace) {
        return new XmlName(prefix.isEmpty() ? local : prefix + ":" + local, prefix, local, namespace);
    }

    /** Whether the name as written or the local name is one of these. */
    @Internal
    public boolean isAmong(Set<String> names) {
        return !names.isEmpty() && (names.contains(qualified) || names.contains(local));
    }
}
