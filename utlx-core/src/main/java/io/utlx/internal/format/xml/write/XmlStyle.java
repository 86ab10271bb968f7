package io.utlx.internal.format.xml.write;

import io.utlx.config.Dialect;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How XML is written.
 *
 * @param encoding the option {@code encoding}, or null if the document decides
 * @param doctype what follows {@code <!DOCTYPE}; "" for none, and null if a copied document decides
 * @param indent the spaces for each level, or {@link #COMPACT}
 * @param keepsLayout whether a copy keeps its own layout, where the reader has noted it
 * @param rootName the element around a value that is not one element; null for a fragment, which needs none
 * @param rootNameIsWritten whether the script chose that name
 * @param cdata the names, as written or local, of the elements whose text is written as CDATA
 * @param movesCopies whether copies move into a namespace that the script declares
 */
public record XmlStyle(
        @Nullable Charset encoding,
        Declaration declaration,
        @Nullable String doctype,
        int indent,
        boolean keepsLayout,
        @Nullable String rootName,
        boolean rootNameIsWritten,
        boolean skipNulls,
        boolean skipEmpty,
        boolean wrapArrays,
        Set<String> cdata,
        boolean movesCopies,
        boolean encodeNames,
        boolean stripCharacters) {
    /** The indent of output without line breaks. */
    public static final int COMPACT = -1;

    private static final String LITERAL = "\\s+(?:\"[^\"]*\"|'[^']*')";
    private static final Pattern DOCTYPE =
            Pattern.compile("\\s*(\\S+)(?:\\s+(?:SYSTEM|PUBLIC" + LITERAL + ")" + LITERAL + ")?\\s*");

    /** What the first line says. */
    public enum Declaration {
        WITH_ENCODING,
        WITHOUT_ENCODING,
        NONE
    }

    public static XmlStyle of(Options options) {
        Optional<String> encoding = options.text("encoding");
        boolean unnamed = encoding.filter("NONE"::equalsIgnoreCase).isPresent();
        Declaration named = unnamed ? Declaration.WITHOUT_ENCODING : Declaration.WITH_ENCODING;
        Optional<String> rootName = options.text("rootName");
        if (!XmlSyntax.isQualifiedName(rootName.orElse("root"))) {
            throw options.invalid("rootName", "an XML name");
        }
        return new XmlStyle(
                encoding.isEmpty() || unnamed ? null : options.outputEncoding(),
                options.flag("declaration", true) ? named : Declaration.NONE,
                doctype(options),
                options.flag("pretty", true) ? 2 : COMPACT,
                options.value("pretty").isEmpty(),
                rootName.orElse("root"),
                rootName.isPresent(),
                options.flag("skipNulls", false),
                options.flag("skipEmpty", false),
                options.flag("wrapArrays", !options.follows(Rule.ARRAYS_REPEAT_THEIR_ELEMENT)),
                Set.copyOf(options.texts("cdata")),
                options.follows(Rule.DECLARED_NAMESPACES_WIN),
                options.choice("invalidNames", "error", "encode").equals(Optional.of("encode")),
                options.choice("invalidCharacters", "error", "strip").equals(Optional.of("strip")));
    }

    private static @Nullable String doctype(Options options) {
        Value written = options.value("doctype").orElse(null);
        if (written == null || (written instanceof BooleanValue flag && !flag.value())) {
            return written == null ? null : "";
        }
        Matcher parts = DOCTYPE.matcher(written.kind() == Kind.STRING ? written.text() : "");
        if (!parts.matches()
                || !XmlSyntax.isQualifiedName(parts.group(1))
                || !written.text().codePoints().allMatch(XmlSyntax::isCharacter)) {
            throw options.invalid(
                    "doctype", "the root's name and its DTD, as in 'Order SYSTEM \"order.dtd\"', or false");
        }
        return written.text().strip();
    }

    /** The default options for a built-in. Unless it asks for a layout, it adds none and a copy keeps its own. */
    public static XmlStyle document(boolean pretty, Dialect dialect) {
        return of(new Options(ObjectValue.EMPTY, dialect))
                .with(Declaration.WITH_ENCODING, null, pretty ? 2 : COMPACT, !pretty, "root");
    }

    /** As {@link #document} without a layout, for text that is parsed again: what a DOCTYPE says is in it already. */
    public static XmlStyle forParsing(Dialect dialect) {
        return of(new Options(ObjectValue.EMPTY, dialect)).with(Declaration.NONE, "", COMPACT, true, "root");
    }

    /**
     * No declaration and no root element: an object's members, an array's {@code item}s or a scalar's text stand side
     * by side. An empty string is written with a start and an end tag.
     */
    public static XmlStyle fragment(int indent) {
        return of(Options.none()).with(Declaration.NONE, "", indent, false, null);
    }

    private XmlStyle with(Declaration first, @Nullable String type, int spaces, boolean asRead, @Nullable String root) {
        return new XmlStyle(
                encoding,
                first,
                type,
                spaces,
                asRead,
                root,
                rootNameIsWritten,
                skipNulls,
                skipEmpty,
                wrapArrays,
                cdata,
                movesCopies,
                encodeNames,
                stripCharacters);
    }

    boolean skips(Value member) {
        return skipNulls && member.isNull();
    }

    boolean isCdata(String name) {
        return !cdata.isEmpty() && (cdata.contains(name) || cdata.contains(name.substring(name.indexOf(':') + 1)));
    }
}
