package io.utlx.internal.eval;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.Annotation;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.Kind;
import io.utlx.udm.LoneValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The steps from a value to its parts. A step that cannot be taken gives Java's null, which the caller turns into an
 * error that names the path, or for {@code ?.} into the language's null.
 */
public final class Navigation {
    private Navigation() {}

    /** {@code x.name} and {@code x.@name}. */
    public static @Nullable Value member(Value target, String name, boolean safe, Budget budget) {
        if (target instanceof EditedElement edited) {
            return edited.member(name);
        }
        if (target instanceof ObjectValue object) {
            boolean text = object.origin() == ObjectValue.Origin.XML && name.equals("_text");
            int position = object.shape().find(text ? XmlElement.TEXT_KEY : name);
            if (position >= 0) {
                return object.value(position);
            }
            checkColumn(object, name, safe);
            return Value.NULL;
        }
        if (target instanceof XmlElement element) {
            return ofElement(element, name);
        }
        if (target instanceof LoneValue lone) {
            Value part = member(LoneValue.only(lone), name, safe, budget);
            return part == null || part.isNull() || part instanceof ArrayValue ? part : new LoneValue(part);
        }
        if (target instanceof ArrayValue array) {
            if (array.isStreamed() || array.isEmpty()) {
                // No row may come to raise the error, which must not wait for a message that has any.
                checkColumn(array, name, safe);
            }
            return onEach(array, element -> member(element, name, safe, budget), name, safe, budget);
        }
        return null;
    }

    /** Fails if this is a CSV row or table on which a step with that name must find a column, and finds none. */
    public static void checkColumn(Value rowOrTable, String name, boolean safe) {
        if (!safe && rowOrTable.provenance() instanceof Heading heading) {
            heading.checkStep(name);
        }
    }

    /** Whether the name reads an XML element's children, and not an attribute or its text. */
    public static boolean namesChildren(String name) {
        return XmlElement.isChildKey(name);
    }

    private static Value ofElement(XmlElement element, String name) {
        if (namesChildren(name)) {
            return element.child(name);
        }
        if (Views.isDeclaration(name)) {
            return element.members().get(name);
        }
        return name.startsWith("@") ? element.attribute(name.substring(1)) : textNode(element.ownText());
    }

    /** The text of one element must serve where the texts of several would, as in {@code sum(order.Price._text)}. */
    private static Value textNode(Value text) {
        if (text instanceof NumberValue number) {
            return number.asXmlNode();
        }
        return text instanceof StringValue string && string.isUntyped() ? StringInternals.asXmlNode(string) : text;
    }

    /** {@code x[key]}. */
    public static @Nullable Value index(Value target, Value key, boolean safe, Budget budget) {
        if (!key.isScalar() || key.isNull()) {
            return orFail(safe, "An index must be a number or a string, but is " + key, null);
        }
        boolean positional = !isKeyed(target, key) && (key.kind() == Kind.NUMBER || key.isUntyped());
        NumberValue position = positional ? Equality.anyNumber(key.unwrap(), budget) : null;
        if (position == null) {
            return member(target, key.text(), safe, budget);
        }
        if (!Views.isArrayLike(target) || (target.isNull() && !(target instanceof XmlElement))) {
            return null;
        }
        ArrayValue array = target instanceof ArrayValue elements ? elements : ArrayValue.of(target);
        if (position.isLong() && position.longValue() >= 0 && position.longValue() < array.size()) {
            return array.get((int) position.longValue());
        }
        return orFail(
                safe,
                "There is no index " + Wording.clip(position.text()) + " in an array of "
                        + Wording.count(array.size(), "element"),
                position.doubleValue() < 0
                        ? "last() gives the last element"
                        : "indexes are whole numbers from 0; ?[i] gives null where there is no element");
    }

    /** Whether a number is a key here. A copy of an XML element is its own 0, unless it was given such a member. */
    private static boolean isKeyed(Value target, Value key) {
        return target instanceof EditedElement edited
                ? edited.has(key.text()) || (edited.isLiteral() && !key.text().equals("0"))
                : target instanceof ObjectValue;
    }

    /** {@code x.*}. */
    public static @Nullable Value children(Value target) {
        if (target instanceof XmlElement element) {
            return ArrayValue.copyOf(element.children());
        }
        if (target instanceof EditedElement edited && !edited.isLiteral()) {
            return ArrayValue.copyOf(
                    edited.children().stream().map(EditedElement.Part::value).toList());
        }
        if (target instanceof ObjectValue object) {
            return values(object, object.origin()::isProperty);
        }
        return target instanceof ArrayValue ? target : null;
    }

    /** {@code x.@*}. */
    public static @Nullable Value attributes(Value target, boolean safe, Budget budget) {
        if (target instanceof XmlElement element) {
            return ArrayValue.copyOf(
                    element.attributes().stream().map(XmlAttribute::value).toList());
        }
        if (target instanceof ObjectValue object) {
            return values(object, key -> key.startsWith("@") && !Views.isDeclaration(key));
        }
        if (target instanceof ArrayValue array) {
            return onEach(array, element -> attributes(element, safe, budget), "@*", safe, budget);
        }
        return null;
    }

    /** {@code x.^key}. */
    public static Value metadata(Value target, String key) {
        String annotated = Annotation.on(target).metadata().get(key);
        if (annotated != null) {
            return StringValue.of(annotated);
        }
        XmlElement element = EditedElement.sourceOf(target);
        if (element == null) {
            return Value.NULL;
        }
        XmlName name = target instanceof EditedElement edited ? edited.name() : element.name();
        String found = switch (key) {
            case "xmlEncoding" -> element.declaredEncoding();
            case "name" -> element.isDocument() ? null : name.qualified();
            case "namespace" -> name.namespace().isEmpty() ? null : name.namespace();
            default -> null;
        };
        return found == null ? Value.NULL : StringValue.of(found);
    }

    /** {@code x..name}. */
    public static Value descendants(Value target, String name, Budget budget) {
        List<Value> found = new ArrayList<>();
        collect(target, name, found, 1, budget);
        return budget.charge(ArrayValue.copyOf(found));
    }

    private static void collect(Value value, String name, List<Value> found, int depth, Budget budget) {
        if (value instanceof XmlElement element) {
            collectInElement(element, name, found, element.isDocument() ? depth - 1 : depth, budget);
        } else if (value instanceof EditedElement edited) {
            collectInEdited(edited, name, found, edited.source().isDocument() ? depth - 1 : depth, budget);
        } else if (value instanceof ArrayValue array) {
            budget.checkDepth(depth);
            for (Value element : array) {
                collect(element, name, found, depth + 1, budget);
            }
        } else if (value instanceof ObjectValue object) {
            budget.checkDepth(depth);
            int column = object.provenance() instanceof Heading ? object.shape().find(name) : -1;
            for (int i = 0; i < object.size(); i++) {
                if (i == column || object.key(i).equals(name)) {
                    found.add(object.value(i));
                }
                collect(object.value(i), name, found, depth + 1, budget);
            }
        }
        budget.tick();
        budget.reserve(Sizes.ofContainer(found.size()));
    }

    private static void collectInElement(XmlElement element, String name, List<Value> found, int depth, Budget budget) {
        budget.checkDepth(depth);
        Value own = namesChildren(name) ? Value.NULL : ofElement(element, name);
        if (!own.isNull()) {
            found.add(own);
        }
        List<XmlElement> children = element.hasChildren() ? element.children() : List.of();
        boolean asWritten =
                children.stream().anyMatch(child -> child.name().qualified().equals(name));
        for (XmlElement child : children) {
            if (name.equals(asWritten ? child.name().qualified() : child.name().local())) {
                found.add(child);
            }
            collect(child, name, found, depth + 1, budget);
        }
    }

    private static void collectInEdited(
            EditedElement edited, String name, List<Value> found, int depth, Budget budget) {
        budget.checkDepth(depth);
        Value own = namesChildren(name) ? Value.NULL : edited.member(name);
        if (!own.isNull()) {
            found.add(own);
        }
        List<String> keys = edited.has(name) ? List.of(name) : edited.prefixedKeys(name);
        for (EditedElement.Part child : edited.children()) {
            if (keys.contains(child.key())) {
                found.add(child.value());
            }
            collect(child.value(), name, found, depth + 1, budget);
        }
    }

    private interface StepOnElement {
        @Nullable
        Value apply(Value element);
    }

    private static Value onEach(ArrayValue array, StepOnElement step, String name, boolean safe, Budget budget) {
        Sequences.Expansion splice = (element, index) -> {
            Value result = element.isNull() && !(element instanceof XmlElement) ? element : step.apply(element);
            if (result == null && !safe) {
                throw new Fault(
                        "Cannot read " + Wording.quote(name) + " of element " + index + ", which is " + element,
                        hintForStepOnEach(name));
            }
            return result == null || result.isNull() ? null : result;
        };
        return budget.charge(Sequences.splice(array, splice, budget));
    }

    private static String hintForStepOnEach(String name) {
        return switch (name) {
            case "length", "size", "count" -> "count(xs) gives the number of elements";
            case "map", "filter", "reduce", "find", "join", "includes" ->
                "an array has no methods; write xs |> " + name + "(...)";
            default ->
                NumberText.isCanonical(name)
                        ? "a string names a member; toNumber() makes an index of it"
                        : "?. leaves out the elements that have no members";
        };
    }

    private static Value values(ObjectValue object, Predicate<String> wanted) {
        List<Value> values = new ArrayList<>(object.size());
        for (int i = 0; i < object.size(); i++) {
            if (wanted.test(object.key(i))) {
                values.add(object.value(i));
            }
        }
        return ArrayValue.copyOf(values);
    }

    private static Value orFail(boolean safe, String reason, @Nullable String hint) {
        if (!safe) {
            throw new Fault(reason, hint);
        }
        return Value.NULL;
    }
}
