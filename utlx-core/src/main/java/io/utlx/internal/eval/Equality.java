package io.utlx.internal.eval;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.Kind;
import io.utlx.udm.LoneValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operator {@code ==}, and the looser ways in which keys match. {@link ValueHash} agrees with all of them. */
public final class Equality {
    /** When two scalars count as the same. Arrays and objects do if all their parts do. */
    public enum Sameness {
        /** As {@code ==} says. */
        EQUAL,
        /** They have the same text, or are equal numbers of a format that has types. */
        TEXT,
        /** Either of those. */
        EQUAL_OR_TEXT
    }

    private Equality() {}

    public static boolean equal(Value a, Value b, Budget budget) {
        if (a instanceof StringValue x && b instanceof StringValue y && !x.isUntyped()) {
            return sameText(x, y, budget);
        }
        return same(LoneValue.only(a), LoneValue.only(b), Sameness.EQUAL, budget);
    }

    public static boolean same(Value left, Value right, Sameness sameness, Budget budget) {
        Value a = left.unwrap();
        Value b = right.unwrap();
        // Two elements with only attributes are objects, and one beside a scalar is "".
        return (a.isScalar() && b.isScalar() && !(a instanceof XmlElement && b instanceof XmlElement))
                ? sameScalars(a, b, sameness, budget)
                : new Walk(sameness, budget).same(a, b, 1, false);
    }

    /** Compares what has parts. */
    private record Walk(Sameness sameness, Budget budget) {
        /** Children of two elements differ if their attributes do; elsewhere a childless element is only its text. */
        boolean same(Value left, Value right, int depth, boolean areChildren) {
            Value a = left.unwrap();
            Value b = right.unwrap();
            if (a.kind() == Kind.OBJECT && b.kind() == Kind.OBJECT) {
                budget.checkDepth(depth);
                return sameMembers(compared(a), compared(b), depth);
            }
            if (a instanceof ArrayValue x && b instanceof ArrayValue y) {
                budget.checkDepth(depth);
                return sameElements(x, y, depth, areChildren);
            }
            // Inside an array or object, an element with only attributes is the object that it is written as, not "".
            if (!a.isScalar() || !b.isScalar() || hasOnlyAttributes(a) || hasOnlyAttributes(b)) {
                return a.equals(b);
            }
            return sameScalars(a, b, sameness, budget) && (!areChildren || sameAttributes(left, right, depth));
        }

        private boolean sameElements(ArrayValue a, ArrayValue b, int depth, boolean areChildren) {
            boolean same = a.size() == b.size();
            for (int i = 0; same && i < a.size(); i++) {
                budget.tick();
                same = same(a.get(i), b.get(i), depth + 1, areChildren);
            }
            return same;
        }

        private boolean sameMembers(ObjectValue a, ObjectValue b, int depth) {
            boolean areChildren = isOfElement(a) && isOfElement(b);
            boolean same = a.size() == b.size();
            for (int i = 0; same && i < a.size(); i++) {
                budget.tick();
                int position = b.shape().indexOf(a.key(i));
                same = position >= 0 && same(a.value(i), b.value(position), depth + 1, areChildren);
            }
            return same;
        }

        private boolean sameAttributes(Value a, Value b, int depth) {
            return sameMembers(countedAttributes(a), countedAttributes(b), depth);
        }
    }

    private static boolean sameScalars(Value a, Value b, Sameness sameness, Budget budget) {
        if (sameness == Sameness.TEXT) {
            return (a instanceof NumberValue x && b instanceof NumberValue y && !x.isUntyped() && !y.isUntyped())
                    ? x.compareTo(y) == 0
                    : sameText(a, b, budget);
        }
        return scalarsEqual(a, b, budget) || (sameness == Sameness.EQUAL_OR_TEXT && sameText(a, b, budget));
    }

    private static boolean scalarsEqual(Value a, Value b, Budget budget) {
        if (a.isNull() || b.isNull()) {
            return a.isNull() && b.isNull();
        }
        if (a.isUntyped() != b.isUntyped()) {
            return a.isUntyped() ? adapts(a, b, budget) : adapts(b, a, budget);
        }
        if (a.isUntyped()) {
            return untypedEqual(a, b, budget);
        }
        return a.kind() == b.kind() && typedEqual(a, b, budget);
    }

    private static boolean typedEqual(Value a, Value b, Budget budget) {
        if (a instanceof NumberValue x) {
            return x.compareTo((NumberValue) b) == 0;
        }
        if (a instanceof BinaryValue x) {
            budget.tick(x.size() >> 6);
            return Arrays.equals(ValueInternals.bytes(x), ValueInternals.bytes(((BinaryValue) b)));
        }
        return a instanceof TemporalValue x ? x.value().equals(((TemporalValue) b).value()) : sameText(a, b, budget);
    }

    private static boolean untypedEqual(Value a, Value b, Budget budget) {
        if (a instanceof BooleanValue x && b instanceof BooleanValue y) {
            return x.value() == y.value();
        }
        if (a instanceof StringValue x && b instanceof StringValue y && (x.isVerbatim() || y.isVerbatim())) {
            return sameText(a, b, budget);
        }
        NumberValue x = canonicalNumber(a, budget);
        NumberValue y = x == null ? null : canonicalNumber(b, budget);
        return (x != null && y != null) ? (x.compareTo(y) == 0) : sameText(a, b, budget);
    }

    /** The number of untyped text that matches the formats' number pattern; else null. */
    static @Nullable NumberValue canonicalNumber(Value untyped, Budget budget) {
        if (untyped instanceof NumberValue number) {
            return number;
        }
        return NumberText.isCanonical(untyped.text()) ? Numbers.spelledBy(untyped.text(), budget) : null;
    }

    /** The number that untyped text spells in the wide sense; else null. */
    static @Nullable NumberValue anyNumber(Value scalar, Budget budget) {
        return scalar instanceof NumberValue number
                ? number
                : Numbers.spelledBy(scalar.text().strip(), budget);
    }

    private static boolean adapts(Value untyped, Value typed, Budget budget) {
        if (typed instanceof NumberValue number) {
            NumberValue spelled = anyNumber(untyped, budget);
            return spelled != null && spelled.compareTo(number) == 0;
        }
        if (typed instanceof BooleanValue flag) {
            BooleanValue spelled = asBoolean(untyped);
            return spelled != null && spelled.value() == flag.value();
        }
        return typed instanceof StringValue && sameText(untyped, typed, budget);
    }

    /** The boolean that a value is, or that untyped text spells as true, 1, false or 0; else null. */
    public static @Nullable BooleanValue asBoolean(Value value) {
        if (value instanceof BooleanValue flag) {
            return flag;
        }
        return switch (value.isUntyped() ? value.text() : "") {
            case "true", "1" -> BooleanValue.TRUE;
            case "false", "0" -> BooleanValue.FALSE;
            default -> null;
        };
    }

    private static boolean sameText(Value a, Value b, Budget budget) {
        String text = a.text();
        budget.tick(text.length() >> 6);
        return text.equals(b.text());
    }

    /** Where a namespace is declared makes no difference to an element, or to an object derived from one. */
    static ObjectValue compared(Value object) {
        ObjectValue members = Views.members(object);
        if (!isOfElement(members) || members.keys().stream().noneMatch(Views::isDeclaration)) {
            return members;
        }
        ObjectValue.Builder rest = ObjectValue.builder();
        for (int i = 0; i < members.size(); i++) {
            if (!Views.isDeclaration(members.key(i))) {
                rest.put(members.key(i), members.value(i));
            }
        }
        return ObjectInternals.build(rest, ObjectValue.Origin.XML);
    }

    /** Whether these are the members of an XML element, or of a changed copy of one. */
    public static boolean isOfElement(ObjectValue members) {
        return members.origin() == ObjectValue.Origin.XML || members instanceof EditedElement;
    }

    /** The attributes of an element that acts as its scalar, whatever their prefixes; none for any other value. */
    public static ObjectValue countedAttributes(Value scalar) {
        if (!(scalar instanceof XmlElement element) || element.attributes().isEmpty()) {
            return ObjectValue.EMPTY;
        }
        ObjectValue.Builder counted = ObjectValue.builder();
        for (XmlAttribute attribute : element.attributes()) {
            XmlName name = attribute.name();
            // That attribute is the element's value, not something beside it.
            boolean nil = name.local().equals("nil") && name.namespace().equals(W3C_XML_SCHEMA_INSTANCE_NS_URI);
            if (!nil) {
                counted.put(
                        name.namespace().isEmpty() ? name.local() : name.namespace() + " " + name.local(),
                        attribute.value());
            }
        }
        return counted.build();
    }

    /** Whether the value is an element with only attributes, which equals "" but is hashed as the object it is. */
    public static boolean hasOnlyAttributes(Value value) {
        return value.isScalar() && value.kind() == Kind.OBJECT;
    }
}
