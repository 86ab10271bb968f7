package io.utlx.internal.format.xml.canonical;

import java.util.Arrays;
import java.util.Optional;
import javax.xml.crypto.dsig.CanonicalizationMethod;

/** The canonical forms of XML. */
public enum Canonicalization {
    INCLUSIVE("c14n", CanonicalizationMethod.INCLUSIVE),
    INCLUSIVE_WITH_COMMENTS("c14n-with-comments", CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS),
    INCLUSIVE_11("c14n11", "http://www.w3.org/2006/12/xml-c14n11"),
    INCLUSIVE_11_WITH_COMMENTS("c14n11-with-comments", "http://www.w3.org/2006/12/xml-c14n11#WithComments"),
    EXCLUSIVE("exc-c14n", CanonicalizationMethod.EXCLUSIVE),
    EXCLUSIVE_WITH_COMMENTS("exc-c14n-with-comments", CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS),
    /** The JDK does not offer it by name, and writes it from a disguised {@link XmlTree}. */
    PHYSICAL("physical", CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS);

    private final String shortName;
    private final String identifier;

    Canonicalization(String shortName, String identifier) {
        this.shortName = shortName;
        this.identifier = identifier;
    }

    /** The form with this short name or W3C identifier, in any letter case. */
    public static Optional<Canonicalization> named(String name) {
        return Arrays.stream(values())
                .filter(form -> form.shortName.equalsIgnoreCase(name) || form.identifier.equalsIgnoreCase(name))
                .findFirst();
    }

    String identifier() {
        return identifier;
    }

    boolean isExclusive() {
        return this == EXCLUSIVE || this == EXCLUSIVE_WITH_COMMENTS;
    }
}
