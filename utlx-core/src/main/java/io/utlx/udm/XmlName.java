package io.utlx.udm;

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
}
