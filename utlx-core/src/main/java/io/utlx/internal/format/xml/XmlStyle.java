package io.utlx.internal.format.xml;

import io.utlx.internal.format.Options;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How XML is written.
 *
 * @param encoding the option {@code encoding}, or null if the document decides
 * @param indent the spaces for each level, or {@link #COMPACT}
 * @param rootName the element around a value that is not one element; null for a fragment, which needs none
 */
public record XmlStyle(
        @Nullable Charset encoding,
        Declaration declaration,
        int indent,
        @Nullable String rootName,
        boolean skipNulls,
        boolean wrapArrays,
        boolean encodeNames,
        boolean stripCharacters) {

    /** The indent of output without line breaks. */
    public static final int COMPACT = -1;

    /** What the first line says. */
    public enum Declaration {
        WITH_ENCODING,
        WITHOUT_ENCODING,
        NONE
    }

    static XmlStyle of(Options options) {
        Optional<String> encoding = options.text("encoding");
        boolean unnamed = encoding.filter("NONE"::equalsIgnoreCase).isPresent();
        Declaration named = unnamed ? Declaration.WITHOUT_ENCODING : Declaration.WITH_ENCODING;
        String rootName = options.text("rootName").orElse("root");
        if (!XmlSyntax.isQualifiedName(rootName)) {
            throw options.invalid("rootName", "an XML name");
        }
        return new XmlStyle(
                encoding.isEmpty() || unnamed ? null : options.outputEncoding(),
                options.flag("declaration", true) ? named : Declaration.NONE,
                options.flag("pretty", true) ? 2 : COMPACT,
                rootName,
                options.flag("skipNulls", false),
                options.flag("wrapArrays", true),
                options.choice("invalidNames", "error", "encode").equals(Optional.of("encode")),
                options.choice("invalidCharacters", "error", "strip").equals(Optional.of("strip")));
    }

    /** The default options, with this indent. */
    public static XmlStyle document(int indent) {
        return new XmlStyle(null, Declaration.WITH_ENCODING, indent, "root", false, true, false, false);
    }

    /**
     * No declaration and no root element: an object's members, an array's {@code item}s or a scalar's text stand side
     * by side. An empty string is written with a start and an end tag.
     */
    public static XmlStyle fragment(int indent) {
        return new XmlStyle(null, Declaration.NONE, indent, null, false, true, false, false);
    }
}
