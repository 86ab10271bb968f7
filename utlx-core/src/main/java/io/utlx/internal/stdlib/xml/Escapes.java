package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Entities, character references and CDATA sections in strings. */
final class Escapes implements Topic {
    private static final String SPECIAL = "&<>\"'";
    private static final List<String> ENTITIES = List.of("&amp;", "&lt;", "&gt;", "&quot;", "&apos;");
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:amp|lt|gt|quot|apos|#0*+([0-9]{1,7})|#x0*+(\\p{XDigit}{1,6}));");
    private static final Pattern TAG_START = Pattern.compile("<[A-Za-z]");
    private static final String OPEN = "<![CDATA[";
    private static final String CLOSE = "]]>";
    private static final double THRESHOLD = 3;

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "escapeXML",
                        "Writes `&`, `<`, `>` and both quotes as entities, also in text that has entities already."
                                + " XML output escapes by itself: use this only for XML that you assemble as a string.")
                .alias("xmlEscape")
                .example("escapeXML('R&D <2>')", "'R&amp;D &lt;2&gt;'")
                .takes(SCALAR.as("text"))
                .computes(STRING, (run, text) -> escape(text, run.budget()));

        catalog.define(
                        "unescapeXML",
                        "Decodes XML's five entities and numeric references such as `&#233;` and `&#xE9;`, once. Any"
                                + " other entity, and a reference to a character that XML forbids, is left alone.")
                .example("unescapeXML('caf&#233; &amp;amp;')", "'café &amp;'")
                .takes(STRING.as("text"))
                .returns(STRING, text -> unescape(text, true));

        catalog.define("xmlUnescape", "As `unescapeXML`, but numeric references are left alone too.")
                .example("xmlUnescape('&lt;&#233;&gt;')", "'<&#233;>'")
                .takes(STRING.as("text"))
                .returns(STRING, text -> unescape(text, false));

        catalog.define(
                        "createCDATA",
                        "The text between the markers of a CDATA section; text with `]]>` in it is an error. The"
                                + " result is an ordinary string, which XML output would escape.")
                .example("createCDATA('a < b')", "'<![CDATA[a < b]]>'")
                .takes(STRING.as("text"))
                .returns(STRING, Escapes::cdata);

        catalog.define("isCDATA", "Whether the trimmed text has the markers of a CDATA section at both ends.")
                .example("isCDATA(' <![CDATA[a]]> ')", "true")
                .takes(STRING.as("text"))
                .returns(BOOLEAN, Escapes::isCdata);

        catalog.define("extractCDATA", "What a CDATA section holds, white space included. Other text stays as it is.")
                .alias("unwrapCDATA")
                .example("extractCDATA('<![CDATA[ a < b ]]>')", "' a < b '")
                .takes(STRING.as("text"))
                .returns(
                        STRING,
                        text -> isCdata(text)
                                ? text.substring(text.indexOf(OPEN) + OPEN.length(), text.lastIndexOf(CLOSE))
                                : text);

        catalog.define(
                        "shouldUseCDATA",
                        "Whether text that is no CDATA section yet is heavy with markup: it has a tag, `]]>`, both"
                                + " `&` and `<`, a control character besides tab and line ends, or `threshold`"
                                + " (default 3) or more of the characters that `escapeXML` replaces.")
                .example("shouldUseCDATA('<b>new</b>')", "true")
                .takes(STRING.as("text"), DOUBLE.optional("threshold", THRESHOLD))
                .returns(BOOLEAN, Escapes::needsCdata);

        catalog.define(
                        "wrapIfNeeded",
                        "`createCDATA(text)` if `force` is true or `shouldUseCDATA` says so, else the text. A CDATA"
                                + " section is never wrapped again. The threshold may take the place of `force`.")
                .example("wrapIfNeeded('<b>new</b>')", "'<![CDATA[<b>new</b>]]>'")
                .takes(
                        STRING.as("text"),
                        ANY.named("boolean | number").optional("force", BooleanValue.FALSE),
                        DOUBLE.optional("threshold", THRESHOLD))
                .computes(STRING, (run, text, force, threshold) -> {
                    boolean wrap = force.kind() == Kind.NUMBER
                            ? needsCdata(text, DOUBLE.convert(force, run))
                            : BOOLEAN.convert(force, run) || needsCdata(text, threshold);
                    return wrap && !isCdata(text) ? cdata(text) : text;
                });
    }

    static String escape(String text, Budget budget) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int special = SPECIAL.indexOf(text.charAt(i));
            if (special < 0) {
                escaped.append(text.charAt(i));
            } else {
                Texts.append(escaped, ENTITIES.get(special), budget);
            }
        }
        return escaped.toString();
    }

    static String unescape(String text, boolean numeric) {
        return REFERENCE.matcher(text).replaceAll(reference -> {
            int entity = ENTITIES.indexOf(reference.group());
            if (entity >= 0) {
                return String.valueOf(SPECIAL.charAt(entity));
            }
            String decimal = reference.group(1);
            int code = decimal != null ? Integer.parseInt(decimal) : Integer.parseInt(reference.group(2), 16);
            return numeric && XmlSyntax.isCharacter(code) ? Matcher.quoteReplacement(Character.toString(code)) : "$0";
        });
    }

    private static String cdata(String text) {
        if (text.contains(CLOSE)) {
            throw new Fault("A CDATA section cannot hold \"]]>\"", "escapeXML can write any text");
        }
        return OPEN + text + CLOSE;
    }

    private static boolean isCdata(String text) {
        String trimmed = text.strip();
        return trimmed.startsWith(OPEN) && trimmed.endsWith(CLOSE);
    }

    private static boolean needsCdata(String text, double threshold) {
        Matcher tag = TAG_START.matcher(text);
        return !isCdata(text)
                && ((tag.find() && text.indexOf('>', tag.end()) >= 0)
                        || text.chars().filter(c -> SPECIAL.indexOf(c) >= 0).count() >= threshold
                        || (text.contains("&") && text.contains("<"))
                        || text.contains(CLOSE)
                        || text.chars().anyMatch(c -> Character.isISOControl(c) && !XmlSyntax.isSpace(c)));
    }
}
