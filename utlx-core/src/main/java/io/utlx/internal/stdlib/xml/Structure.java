package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import java.util.List;
import java.util.Objects;

/** What an element holds, and where it stands. */
final class Structure implements Topic {
    private static final String ORDER = "parseXml('<Order id=\"7\"><Line>pen</Line><Line>ink</Line><Note/></Order>')";

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "nodeType",
                        "`\"element\"` for an element, a document, or an object with `@` members or made from an"
                                + " element; `\"unknown\"` for another object. Anything else is an error.")
                .example("nodeType(" + ORDER + ")", "'element'")
                .takes(ANY.named("element | object").as("node"))
                .computes(STRING, Structure::nodeType);

        catalog.define(
                        "textContent",
                        "All the text in an element or document, at any depth, as one string. White space that is"
                                + " only layout is left out. A string, number, boolean or null stays what it is, and"
                                + " anything else gives `\"\"`.")
                .example("textContent(" + ORDER + ")", "'penink'")
                .takes(ANY.as("element"))
                .computes(ANY, Structure::textContent);

        catalog.define(
                        "attributes",
                        "The attributes of an element, or of a document's root element, under their names as written."
                                + " Namespace declarations are none. Of an object, these are its `@` members; other"
                                + " values give `{}`.")
                .example("attributes(" + ORDER + ")", "{id: '7'}")
                .takes(ANY.as("element"))
                .computes(OBJECT, Structure::attributes);

        catalog.define("attribute", "The member `name` of `attributes(element)`: a string, or null if there is none.")
                .example("attribute(" + ORDER + ", 'id')", "'7'")
                .takes(ANY.as("element"), STRING.as("name"))
                .computes(
                        ANY.named("string | null"),
                        (run, value, name) -> attributes(run, value).get(name));

        catalog.define("hasAttribute", "Whether `attributes(element)` has the member `name`, even an empty one.")
                .example("hasAttribute(" + ORDER + ", 'status')", "false")
                .takes(ANY.as("element"), STRING.as("name"))
                .computes(BOOLEAN, (run, value, name) -> attributes(run, value).has(name));

        declareChildren(catalog);
    }

    private static void declareChildren(Catalog catalog) {
        catalog.define(
                        "childCount",
                        "How many child elements there are, repeated ones included; a document has one. For an object"
                                + " it is the number of keys, for an array its length, and otherwise 0.")
                .example("childCount(" + ORDER + ".Order)", "3")
                .takes(ANY.as("element"))
                .computes(INT, Structure::childCount);

        catalog.define(
                        "childNames",
                        "The names of the child elements as written, each once. For an object these are its keys;"
                                + " other values give `[]`.")
                .example("childNames(" + ORDER + ".Order)", "['Line', 'Note']")
                .takes(ANY.as("element"))
                .returns(
                        LIST,
                        value -> Views.isObjectLike(value)
                                ? Views.properties(value).keys().stream()
                                        .<Value>map(StringValue::of)
                                        .toList()
                                : List.of());

        catalog.define(
                        "parent",
                        "The element around this one in its document; null for the root element and for any other"
                                + " value. A script that calls it holds its whole input in memory.")
                .needsParents()
                .example("parent(" + ORDER + ".Order.Note).@id", "'7'")
                .takes(ANY.as("element"))
                .returns(
                        ANY.named("element | null"),
                        value -> Objects.requireNonNullElse(
                                value instanceof XmlElement element ? element.parent() : null, Value.NULL));

        catalog.define(
                        "elementPath",
                        "The names from the root element down to this one, each with its position from 1 if siblings"
                                + " have the same name. A document, and any other value, gives `\"/\"`. A script that"
                                + " calls it holds its whole input in memory.")
                .needsParents()
                .example("elementPath(" + ORDER + ".Order.Line[1])", "'/Order/Line[2]'")
                .takes(ANY.as("element"))
                .computes(
                        STRING,
                        (run, value) -> value instanceof XmlElement element && !element.isDocument()
                                ? run.state(ElementPaths.class, ElementPaths::new)
                                        .of(element, run.budget())
                                : "/");

        catalog.define(
                        "hasContent",
                        "Whether an element has a child element, or text that is more than white space. Of other"
                                + " values, only null, `\"\"`, `[]` and `{}` have no content.")
                .example("hasContent(" + ORDER + ".Order.Note)", "false")
                .takes(ANY.as("element"))
                .returns(BOOLEAN, Structure::hasContent);

        catalog.define("isEmptyElement", "The same as `!hasContent(element)`, so attributes make no difference.")
                .example("isEmptyElement(" + ORDER + ".Order.Note)", "true")
                .takes(ANY.as("element"))
                .returns(BOOLEAN, value -> !hasContent(value));
    }

    private static String nodeType(Run run, Value value) {
        if (value instanceof ObjectValue object) {
            return object.origin() == ObjectValue.Origin.XML
                            || object instanceof EditedElement
                            || attributes(run, object).size() > 0
                    ? "element"
                    : "unknown";
        }
        if (!(value instanceof XmlElement)) {
            throw Type.mismatch("an XML element or an object", value);
        }
        return "element";
    }

    private static Value textContent(Run run, Value value) {
        if (EditedElement.sourceOf(value) != null) {
            StringBuilder text = new StringBuilder();
            appendText(text, value, 0, run.budget());
            return STRING.wrap(text.toString(), run);
        }
        return switch (value.kind()) {
            case STRING, NUMBER, BOOLEAN, NULL -> value;
            default -> StringValue.EMPTY;
        };
    }

    private static void appendText(StringBuilder text, Value item, int depth, Budget budget) {
        if (!item.isScalar()) {
            budget.checkDepth(depth);
            for (Value inner : inside(item)) {
                appendText(text, inner, depth + 1, budget);
            }
        } else {
            budget.tick();
            Texts.append(text, item.text(), budget);
        }
    }

    private static List<Value> inside(Value value) {
        if (value instanceof EditedElement edited) {
            return edited.parts().stream().map(EditedElement.Part::value).toList();
        }
        if (value instanceof ObjectValue object) {
            return object.keys().stream()
                    .filter(key -> !key.startsWith("@"))
                    .map(object::get)
                    .toList();
        }
        if (value instanceof XmlElement element) {
            return element.content();
        }
        return value instanceof ArrayValue array ? array.asList() : List.of();
    }

    private static ObjectValue attributes(Run run, Value value) {
        if (value instanceof EditedElement edited && edited.source().isDocument() && edited.size() == 1) {
            return attributes(run, edited.value(0));
        }
        ObjectValue.Builder attributes = ObjectValue.builder();
        if (value instanceof XmlElement element) {
            for (XmlAttribute attribute : element.root().attributes()) {
                run.budget().tick();
                attributes.put(attribute.name().qualified(), attribute.value());
            }
        } else if (value instanceof ObjectValue object) {
            for (String key : object.keys()) {
                run.budget().tick();
                if (key.startsWith("@")
                        && XmlSyntax.declaredBy(key.substring(1)) == null
                        && !object.get(key).isNull()) {
                    Value member = object.get(key);
                    attributes.put(
                            key.substring(1),
                            member instanceof StringValue ? member : STRING.wrap(Texts.of(member, run.budget()), run));
                }
            }
        }
        return attributes.build();
    }

    private static int childCount(Run run, Value value) {
        if (value instanceof XmlElement element) {
            run.budget().tick(element.content().size());
            return element.children().size();
        }
        if (value instanceof EditedElement edited) {
            run.budget().tick(edited.parts().size());
            return edited.children().size();
        }
        if (value instanceof ArrayValue array) {
            return array.size();
        }
        return value instanceof ObjectValue object ? object.properties().size() : 0;
    }

    private static boolean hasText(Value value) {
        return !value.isScalar() || !XmlSyntax.isBlank(value.text());
    }

    private static boolean hasContent(Value value) {
        if (value instanceof XmlElement element) {
            return hasText(element);
        }
        if (value instanceof EditedElement edited) {
            return edited.parts().stream().anyMatch(part -> !part.isText() || hasText(part.value()));
        }
        if (value instanceof ObjectValue object) {
            return object.size() > 0;
        }
        if (value instanceof ArrayValue array) {
            return !array.isEmpty();
        }
        return !value.isNull()
                && !(value instanceof StringValue text && text.text().isEmpty());
    }
}
