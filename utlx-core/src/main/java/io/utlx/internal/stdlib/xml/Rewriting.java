package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.xml.text.XmlScanner;
import io.utlx.internal.format.xml.text.XmlScanner.Piece;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Makes XML text, and changes it while leaving the rest as it is written. */
final class Rewriting implements Topic {
    /** XML text, or an object that is written as {@code renderXml} does. */
    static final Type<String> XML = Type.parameter(
            "string | object",
            (value, run) -> value.kind() == Kind.OBJECT ? render(run, value, false) : STRING.convert(value, run));

    private static final String SOAP_11 = "http://schemas.xmlsoap.org/soap/envelope/";
    private static final String SOAP_12 = "http://www.w3.org/2003/05/soap-envelope";

    private enum EmptyStyle {
        SELF_CLOSING,
        EXPLICIT,
        NIL,
        OMIT;

        static EmptyStyle named(String name) {
            return switch (name.toLowerCase(Locale.ROOT)) {
                case "self-closing", "self_closing" -> SELF_CLOSING;
                case "explicit", "expanded" -> EXPLICIT;
                case "nil" -> NIL;
                case "omit" -> OMIT;
                default ->
                    throw new Fault(
                            "There is no style " + Wording.quote(name), "use self-closing, explicit, nil or omit");
            };
        }
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "renderXml",
                        "The value as `output xml` writes it, with the declaration on a line of its own. The elements"
                                + " are indented only if `pretty` is true. A value that XML cannot hold is an error.")
                .example(
                        "renderXml({Order: {@id: 7}})",
                        "'<?xml version=\"1.0\" encoding=\"UTF-8\"?>\\n<Order id=\"7\"/>'")
                .takes(ANY.as("value"), BOOLEAN.optional("pretty", false))
                .computes(STRING, Rewriting::render);

        catalog.define(
                        "compactXML",
                        "Removes the white space that has tags, comments or the declaration on both sides. Text, and"
                                + " white space next to a CDATA section, stay. Markup that never ends is an error.")
                .example("compactXML('<a>\\n  <b> x </b>\\n</a>')", "'<a><b> x </b></a>'")
                .takes(STRING.as("xml"))
                .computes(STRING, (run, xml) -> compact(xml, run.budget()));

        catalog.define(
                        "formatEmptyElements",
                        "Writes each element that holds nothing, or only white space, in one style: `self-closing`"
                                + " (the default) as `<a/>`, `explicit` or `expanded` as `<a></a>`, `nil` with"
                                + " `xsi:nil=\"true\"` (declare that prefix yourself), and `omit` not at all. An"
                                + " element that `omit` empties is kept. Any other style is an error.")
                .example("formatEmptyElements('<r><a id=\"1\"/></r>', 'explicit')", "'<r><a id=\"1\"></a></r>'")
                .takes(STRING.as("xml"), STRING.prepared(EmptyStyle::named).optional("style", EmptyStyle.SELF_CLOSING))
                .computes(STRING, (run, xml, style) -> formatEmpty(xml, style, run.budget()));

        catalog.define(
                        "addNamespaceDeclarations",
                        "Declares each prefix of `namespaces` (`\"\"` for the default namespace) on the root element,"
                                + " after its attributes, or in place of its own declaration of that prefix. An"
                                + " object is written as XML first, without the XML declaration. A prefix or URI"
                                + " that XML does not allow is an error.")
                .example("addNamespaceDeclarations('<r id=\"1\"/>', {o: 'urn:o'})", "'<r id=\"1\" xmlns:o=\"urn:o\"/>'")
                .takes(ANY.named("string | object").as("xml"), OBJECT.as("namespaces"))
                .computes(STRING, Rewriting::addDeclarations);

        catalog.define(
                        "enforceNamespacePrefixes",
                        "Gives namespaces the prefixes that a receiver insists on: `prefixes` maps each URI to its"
                                + " prefix. Only names and declarations change, so default namespaces and prefixes"
                                + " inside values do not. It is an error if a prefix would get two meanings at once.")
                .example(
                        "enforceNamespacePrefixes('<n1:r xmlns:n1=\"urn:o\"/>', {'urn:o': 'o'})",
                        "'<o:r xmlns:o=\"urn:o\"/>'")
                .takes(STRING.as("xml"), OBJECT.optional("prefixes", ObjectValue.EMPTY))
                .computes(STRING, (run, xml, prefixes) -> new PrefixRenaming(xml, prefixes, run).result());

        catalog.define(
                        "createSOAPEnvelope",
                        "The text of a SOAP message whose `soap:Body` holds the members of `body`, or a scalar's"
                                + " text. The second argument is the version, `\"1.1\"` (the default) or `\"1.2\"`,"
                                + " or an object with the members of the `soap:Header` of a SOAP 1.1 message.")
                .example("parseXml(createSOAPEnvelope({Ping: 'x'}, '1.2')).Envelope.Body.Ping", "'x'")
                .takes(ANY.as("body"), ANY.named("string | object").optional("versionOrHeader", Value.NULL))
                .computes(STRING, Rewriting::envelope);
    }

    private static String render(Run run, Value value, boolean pretty) {
        return Documents.render(new XmlWriter(XmlStyle.document(pretty, run.dialect())), value, run);
    }

    private static String compact(String xml, Budget budget) {
        Edits edits = new Edits(xml, budget);
        XmlScanner scanner = new XmlScanner(xml, budget);
        boolean afterMarkup = false;
        int blankFrom = -1;
        for (Piece piece; (piece = scanner.next()) != Piece.END; ) {
            boolean markup = piece != Piece.TEXT && piece != Piece.CDATA;
            if (markup && blankFrom >= 0) {
                edits.replace(blankFrom, scanner.start(), "");
            }
            blankFrom = afterMarkup && scanner.isBlank() ? scanner.start() : -1;
            afterMarkup = markup;
        }
        return edits.result();
    }

    private static String formatEmpty(String xml, EmptyStyle style, Budget budget) {
        Edits edits = new Edits(xml, budget);
        XmlScanner scanner = new XmlScanner(xml, budget);
        String name = null;
        int start = 0;
        int attributesEnd = 0;
        boolean hasNil = false;
        for (Piece piece; (piece = scanner.next()) != Piece.END; ) {
            if (scanner.opensElement()) {
                name = scanner.name();
                start = scanner.start();
                attributesEnd = scanner.attributesEnd();
                hasNil = style == EmptyStyle.NIL
                        && scanner.attributes().stream()
                                .anyMatch(attribute -> attribute.name().equals("xsi:nil"));
            }
            if (piece == Piece.EMPTY_TAG
                    || (piece == Piece.END_TAG && scanner.name().equals(name))) {
                String ending = switch (style) {
                    case SELF_CLOSING -> "/>";
                    case EXPLICIT -> "></" + name + ">";
                    case NIL -> hasNil ? "/>" : " xsi:nil=\"true\"/>";
                    case OMIT -> "";
                };
                edits.replace(style == EmptyStyle.OMIT ? start : attributesEnd, scanner.end(), ending);
            }
            name = piece == Piece.START_TAG || scanner.isBlank() ? name : null;
        }
        return edits.result();
    }

    private static String addDeclarations(Run run, Value value, ObjectValue namespaces) {
        String text = XML.convert(value, run);
        String xml = value.kind() == Kind.OBJECT ? text.substring(text.indexOf('\n') + 1) : text;
        Map<String, String> added = new LinkedHashMap<>();
        for (String prefix : namespaces.keys()) {
            String uri = STRING.convert(namespaces.get(prefix), run);
            PrefixRenaming.checkDeclaration(prefix, uri);
            added.put(XmlSyntax.declarationOf(prefix), uri);
        }
        XmlScanner scanner = new XmlScanner(xml, run.budget());
        while (!scanner.opensElement()) {
            if (scanner.next() == Piece.END) {
                throw new Fault("The text " + Wording.quote(xml) + " has no root element");
            }
        }
        Edits edits = new Edits(xml, run.budget());
        for (XmlScanner.Attribute attribute : scanner.attributes()) {
            String uri = added.remove(attribute.name());
            if (uri != null) {
                edits.replace(attribute.valueStart(), attribute.valueEnd(), Escapes.escape(uri, run.budget()));
            }
        }
        int end = scanner.attributesEnd();
        added.forEach(
                (name, uri) -> edits.replace(end, end, " " + name + "=\"" + Escapes.escape(uri, run.budget()) + "\""));
        return edits.result();
    }

    private static String envelope(Run run, Value body, Value versionOrHeader) {
        boolean hasHeader = versionOrHeader.kind() == Kind.OBJECT;
        String version = hasHeader || versionOrHeader.isNull() ? "1.1" : SCALAR.convert(versionOrHeader, run);
        if (!version.equals("1.1") && !version.equals("1.2")) {
            throw new Fault("There is no SOAP version " + Wording.quote(version), "use \"1.1\" or \"1.2\"");
        }
        String namespace = version.equals("1.1") ? SOAP_11 : SOAP_12;
        ObjectValue envelope = ObjectValue.builder()
                .put("@xmlns:soap", namespace)
                .put("soap:Header", hasHeader ? part("Header", namespace, versionOrHeader) : Value.NULL)
                .put("soap:Body", part("Body", namespace, body))
                .build();
        return render(run, ObjectValue.builder().put("soap:Envelope", envelope).build(), true);
    }

    /** The content as one element in the envelope's namespace, even if it is the body of another envelope. */
    private static Value part(String name, String namespace, Value content) {
        if (content instanceof XmlElement element && element.hasChildren()) {
            XmlElement part = ElementInternals.branch(
                    XmlName.of("soap", name, namespace),
                    element.scope(),
                    false,
                    element.attributes().toArray(new XmlAttribute[0]),
                    element.content().toArray(new Value[0]));
            ElementInternals.spell(part, element.isDocument() ? null : element.spelling());
            return part;
        }
        if (content instanceof XmlElement element) {
            return element.members();
        }
        return content instanceof ArrayValue ? ArrayValue.of(content) : content;
    }
}
