package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.XMLConstants;

/** The names and namespaces of elements. */
final class Names implements Topic {
    private static final XmlName NO_NAME = XmlName.of("", "", "");
    private static final String ORDER = "parseXml('<o:Order xmlns:o=\"urn:orders\"><Id>7</Id></o:Order>')";

    @Override
    public void declare(Catalog catalog) {
        Type<XmlName> element = Type.<XmlName>parameter("element", (value, run) -> {
                    if (!(value instanceof XmlElement) && !(value instanceof ObjectValue)) {
                        throw Type.mismatch("an XML element", value);
                    }
                    return nameOf(value);
                })
                .takingElements();
        Type<XmlName> anyName = ANY.prepared(Names::nameOf);

        catalog.define(
                        "localName",
                        "An element's name after its prefix. A document counts as its root element. An object that is"
                                + " no XML element has the name `\"\"`; anything else is an error.")
                .example("localName(" + ORDER + ")", "'Order'")
                .takes(element.as("element"))
                .returns(STRING, XmlName::local);

        catalog.define("qualifiedName", "As `localName`, but with the prefix that the document wrote, if any.")
                .example("qualifiedName(" + ORDER + ")", "'o:Order'")
                .takes(element.as("element"))
                .returns(STRING, XmlName::qualified);

        catalog.define(
                        "namespacePrefix",
                        "The prefix of an element, or of a document's root element. It is `\"\"` if there is none, or"
                                + " the value is no element.")
                .example("namespacePrefix(" + ORDER + ")", "'o'")
                .takes(anyName.as("element"))
                .returns(STRING, XmlName::prefix);

        catalog.define(
                        "namespaceUri",
                        "The namespace of an element, or of a document's root element, wherever it was declared. It"
                                + " is `\"\"` if there is none, or the value is no element.")
                .example("namespaceUri(" + ORDER + ")", "'urn:orders'")
                .takes(anyName.as("element"))
                .returns(STRING, XmlName::namespace);

        catalog.define(
                        "hasNamespace",
                        "Whether the value is an element in some namespace. With `uri`: whether the element is in"
                                + " that namespace or declares it itself.")
                .example("hasNamespace(" + ORDER + ".Order.Id)", "false")
                .takes(ANY.as("element"), STRING.optional("uri"))
                .returns(BOOLEAN, Names::hasNamespace);

        catalog.define(
                        "getNamespaces",
                        "What the element's own start tag declares, from prefix to URI; the default namespace has the"
                                + " key `\"\"`. A document counts as its root element, and other values give `{}`.")
                .example("getNamespaces(" + ORDER + ")", "{o: 'urn:orders'}")
                .takes(ANY.as("element"))
                .returns(OBJECT, value -> {
                    ObjectValue.Builder namespaces = ObjectValue.builder();
                    declarations(value).forEach(namespaces::put);
                    return namespaces.build();
                });

        declareQualifiedNames(catalog);
    }

    private static void declareQualifiedNames(Catalog catalog) {
        catalog.define("createQname", "Describes a name in a namespace, for `matchesQname`. The prefix is optional.")
                .example(
                        "createQname('Order', 'urn:orders', 'o')",
                        "{localName: 'Order', namespaceUri: 'urn:orders', prefix: 'o', qualifiedName: 'o:Order'}")
                .takes(STRING.as("localName"), STRING.as("namespaceUri"), STRING.optional("prefix", ""))
                .computes(
                        OBJECT,
                        (run, local, uri, prefix) -> ObjectValue.builder()
                                .put("localName", local)
                                .put("namespaceUri", uri)
                                .put("prefix", prefix)
                                .put(
                                        "qualifiedName",
                                        STRING.wrap(
                                                XmlName.of(prefix, local, uri).qualified(), run))
                                .build());

        catalog.define(
                        "resolveQname",
                        "Takes a name such as the value of `xsi:type` apart, and finds the namespace of its prefix"
                                + " among those in scope at an element, or in an object from prefix to URI. A name"
                                + " without a prefix is in the default namespace; an unknown prefix gives `\"\"`.")
                .alias("resolveQName")
                .example(
                        "resolveQname('o:Rush', {o: 'urn:orders'})",
                        "{localName: 'Rush', prefix: 'o', namespaceUri: 'urn:orders', qualifiedName: 'o:Rush'}")
                .takes(STRING.as("qname"), ANY.named("object | element").as("context"))
                .computes(
                        OBJECT,
                        (run, name, context) -> ObjectValue.builder()
                                .put("localName", STRING.wrap(name.substring(name.indexOf(':') + 1), run))
                                .put("prefix", STRING.wrap(XmlSyntax.prefixOf(name), run))
                                .put("namespaceUri", uriOf(XmlSyntax.prefixOf(name), context, run))
                                .put("qualifiedName", name)
                                .build());

        catalog.define(
                        "matchesQname",
                        "Whether the value is an element with this name. A string is compared with the name as"
                                + " written. An object from `createQname` is compared by `localName` and"
                                + " `namespaceUri`, so that the sender's choice of prefix does not matter.")
                .example("matchesQname(" + ORDER + ", createQname('Order', 'urn:orders'))", "true")
                .takes(ANY.as("element"), ANY.named("string | object").as("name"))
                .computes(BOOLEAN, Names::matches);
    }

    /** The element that a value is, or is the document of; edited or not. */
    private static Value rootOf(Value value) {
        if (value instanceof EditedElement edited && edited.source().isDocument() && edited.size() == 1) {
            return edited.value(0);
        }
        return value instanceof XmlElement element ? element.root() : value;
    }

    private static XmlName nameOf(Value value) {
        Value root = rootOf(value);
        if (root instanceof EditedElement edited) {
            return edited.name();
        }
        return root instanceof XmlElement element ? element.name() : NO_NAME;
    }

    private static Map<String, String> declarations(Value value) {
        Value root = rootOf(value);
        if (!(root instanceof EditedElement edited)) {
            return root instanceof XmlElement element ? element.declarations() : Map.of();
        }
        Map<String, String> declared = new LinkedHashMap<>();
        for (String key : edited.keys()) {
            if (Views.isDeclaration(key) && edited.get(key) instanceof StringValue uri) {
                declared.put(key.equals("@xmlns") ? "" : key.substring("@xmlns:".length()), uri.text());
            }
        }
        return declared;
    }

    private static boolean hasNamespace(Value value, Optional<String> uri) {
        String own = nameOf(value).namespace();
        return EditedElement.sourceOf(value) != null
                && uri.map(wanted -> wanted.equals(own) || declarations(value).containsValue(wanted))
                        .orElse(!own.isEmpty());
    }

    private static String uriOf(String prefix, Value context, Run run) {
        XmlElement element = EditedElement.sourceOf(rootOf(context));
        if (element == null || (context instanceof EditedElement edited && edited.has(prefix) && edited.isLiteral())) {
            return Types.SCALAR.convert(Views.members(context).get(prefix), run);
        }
        String inherited =
                prefix.equals("xml") ? XMLConstants.XML_NS_URI : element.scope().uriOf(prefix);
        return declarations(context).getOrDefault(prefix, Objects.requireNonNullElse(inherited, ""));
    }

    private static boolean matches(Run run, Value value, Value wanted) {
        XmlName name = nameOf(value);
        boolean same = wanted instanceof ObjectValue parts
                ? name.local().equals(Types.SCALAR.convert(parts.get("localName"), run))
                        && name.namespace().equals(Types.SCALAR.convert(parts.get("namespaceUri"), run))
                : name.qualified().equals(STRING.convert(wanted, run));
        return same && EditedElement.sourceOf(value) != null;
    }
}
