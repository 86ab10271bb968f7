package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.Charsets;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.format.xml.text.XmlScanner;
import io.utlx.internal.format.xml.text.XmlScanner.Piece;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.Kind;
import io.utlx.udm.XmlElement;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The encoding that XML text declares. */
final class Encodings implements Topic {
    private static final String BOM = "\uFEFF";
    private static final String UTF_8 = "UTF-8";
    private static final String QUOTED = "\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)')";
    private static final Pattern DECLARATION = Pattern.compile("\uFEFF?\\s*+<\\?xml(?=[\\s?])([^>]*+)>");
    private static final Pattern ENCODING = Pattern.compile("\\bencoding" + QUOTED, Pattern.CASE_INSENSITIVE);
    private static final Pattern VERSION = Pattern.compile("\\bversion" + QUOTED);

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "detectXMLEncoding",
                        "The encoding, in upper case, that the declaration of XML text or of a document names. It is"
                                + " `\"UTF-8\"` if none is named, if the text starts with a byte order mark, and for"
                                + " any other object.")
                .example("detectXMLEncoding('<?xml version=\"1.0\" encoding=\"iso-8859-1\"?><a/>')", "'ISO-8859-1'")
                .takes(ANY.named("string | object").as("xml"))
                .computes(STRING, (run, xml) -> {
                    if (xml.kind() != Kind.OBJECT) {
                        return detect(STRING.convert(xml, run));
                    }
                    String declared = xml instanceof XmlElement document ? document.declaredEncoding() : null;
                    return declared == null ? UTF_8 : declared.toUpperCase(Locale.ROOT);
                });

        catalog.define(
                        "updateXMLEncoding",
                        "Makes the declaration name this encoding, and adds a declaration if there is none. Neither"
                                + " the name nor the rest of the text is checked; `convertXMLEncoding` does both.")
                .example(
                        "updateXMLEncoding('<?xml version=\"1.0\"?><a/>', 'UTF-16')",
                        "'<?xml version=\"1.0\" encoding=\"UTF-16\"?><a/>'")
                .takes(STRING.as("xml"), STRING.as("encoding"))
                .computes(STRING, (run, xml, encoding) -> update(xml, encoding, run.budget()));

        catalog.define(
                        "convertXMLEncoding",
                        "Makes XML text, or an object as `renderXml` writes it, fit to be stored in the encoding"
                                + " `to`. The declaration names it, and characters that it lacks become numeric"
                                + " references. That is impossible, and so an error, in names, comments and CDATA.")
                .example(
                        "convertXMLEncoding('<a>€</a>', 'US-ASCII')",
                        "'<?xml version=\"1.0\" encoding=\"US-ASCII\"?>\\n<a>&#8364;</a>'")
                .takes(Rewriting.XML.as("xml"), STRING.as("to"))
                .computes(STRING, Encodings::convert);

        catalog.define(
                        "convertXMLEncoding",
                        "The same. A string has no encoding, so `from` only has to be a known one.")
                .example(
                        "convertXMLEncoding('<a>é</a>', 'UTF-8', 'ISO-8859-1')",
                        "'<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\\n<a>é</a>'")
                .takes(Rewriting.XML.as("xml"), STRING.prepared(Charsets::named).as("from"), STRING.as("to"))
                .computes(STRING, (run, xml, from, to) -> convert(run, xml, to));

        catalog.define(
                        "normalizeXMLEncoding",
                        "`convertXMLEncoding(xml, encoding)`, unless `detectXMLEncoding` gives that encoding already.")
                .example("normalizeXMLEncoding('<a/>', 'utf-8')", "'<a/>'")
                .takes(STRING.as("xml"), STRING.as("encoding"))
                .computes(
                        STRING,
                        (run, xml, encoding) ->
                                detect(xml).equalsIgnoreCase(encoding) ? xml : convert(run, xml, encoding));

        catalog.define("validateEncoding", "Whether Java knows an encoding by this name or alias, in any letter case.")
                .example("validateEncoding('latin1')", "true")
                .takes(STRING.as("name"))
                .returns(BOOLEAN, name -> Charsets.find(name).isPresent());
    }

    private static String detect(String xml) {
        Matcher declaration = DECLARATION.matcher(xml);
        if (xml.startsWith(BOM) || !declaration.lookingAt()) {
            return UTF_8;
        }
        Matcher encoding = ENCODING.matcher(declaration.group(1));
        return encoding.find() ? encoding.group(encoding.start(1) >= 0 ? 1 : 2).toUpperCase(Locale.ROOT) : UTF_8;
    }

    private static String update(String xml, String name, Budget budget) {
        String named = "encoding=\"" + name + "\"";
        Edits edits = new Edits(xml, budget);
        Matcher declaration = DECLARATION.matcher(xml);
        if (!declaration.lookingAt()) {
            int start = xml.startsWith(BOM) ? 1 : 0;
            edits.replace(start, start, "<?xml version=\"1.0\" " + named + "?>\n");
            return edits.result();
        }
        Matcher encoding = ENCODING.matcher(xml).region(declaration.start(1), declaration.end(1));
        if (encoding.find()) {
            edits.replace(encoding.start(), encoding.end(), named);
        } else {
            Matcher version = VERSION.matcher(xml).region(declaration.start(1), declaration.end(1));
            int at = version.find() ? version.end() : declaration.start(1);
            edits.replace(at, at, " " + named);
        }
        return edits.result();
    }

    private static String convert(Run run, String text, String to) {
        Repertoire repertoire = new Repertoire(Charsets.writable(Charsets.named(to)));
        boolean dropsBom = text.startsWith(BOM) && !repertoire.fits(BOM.charAt(0));
        String xml = update(dropsBom ? text.substring(1) : text, to, run.budget());
        Edits edits = new Edits(xml, run.budget());
        XmlScanner scanner = new XmlScanner(xml, run.budget());
        for (Piece piece; (piece = scanner.next()) != Piece.END; ) {
            Iterator<XmlScanner.Attribute> attributes = null;
            XmlScanner.Attribute around = null;
            for (int at = scanner.start(); at < scanner.end(); at = xml.offsetByCodePoints(at, 1)) {
                int c = xml.codePointAt(at);
                if (repertoire.fits(c)) {
                    continue;
                }
                if (scanner.opensElement()) {
                    attributes = attributes == null ? scanner.attributes().iterator() : attributes;
                    while ((around == null || around.valueEnd() <= at) && attributes.hasNext()) {
                        around = attributes.next();
                    }
                }
                boolean inValue = around != null && around.valueStart() <= at && at < around.valueEnd();
                if (!(piece == Piece.TEXT || inValue) || !XmlSyntax.isCharacter(c)) {
                    throw new Fault(String.format(
                            Locale.ROOT,
                            "%s lacks the character U+%04X in %s, where no reference can stand for it",
                            repertoire.name(),
                            c,
                            Wording.quote(scanner.text())));
                }
                edits.replace(at, at + Character.charCount(c), "&#" + c + ";");
            }
        }
        return edits.result();
    }
}
