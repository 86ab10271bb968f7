package io.utlx.internal.eval;

import io.utlx.internal.base.Fault;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.LoneValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;

/** A value seen as the array or object that an operation needs. A value that cannot be is a {@link Fault}. */
public final class Views {
    private Views() {}

    /** Whether the value is an XML element or a changed copy of one, and no object literal that one was spread into. */
    public static boolean isElement(Value value) {
        return value instanceof XmlElement || (value instanceof EditedElement edited && !edited.isLiteral());
    }

    /** For an XML element to which an edit has given a scalar with a type of its own, that scalar; else the value. */
    public static Value typed(Value value) {
        return value instanceof XmlElement element && element.isScalar() && !element.isUntyped() && !element.isNull()
                ? element.ownText()
                : value;
    }

    /** Whether {@link #array} accepts the value. */
    public static boolean isArrayLike(Value value) {
        return value instanceof ArrayValue
                || value instanceof XmlElement
                || value instanceof EditedElement
                || value.isNull()
                || (value instanceof StringValue text && text.isXmlNode())
                || (value instanceof NumberValue number && number.isXmlNode());
    }

    /** An array; null as no elements; a single XML element, attribute or text as an array of itself. */
    public static ArrayValue array(Value value) {
        if (value instanceof ArrayValue array) {
            return array;
        }
        if (!isArrayLike(value)) {
            throw new Fault(
                    "Expected an array, but got " + value,
                    value instanceof ObjectValue ? "values() and entries() make an array of an object" : null);
        }
        return value.isNull() ? ArrayValue.EMPTY : ArrayInternals.wrap(new Value[] {value});
    }

    /** Whether {@link #members} accepts the value. Any XML element that is not nil has members, if only none. */
    public static boolean isObjectLike(Value given) {
        Value value = LoneValue.only(given);
        return value instanceof ObjectValue || (value instanceof XmlElement && !value.isNull());
    }

    /** The members that {@code keys} sees: no XML attributes or text, and no OData annotations. */
    public static ObjectValue properties(Value given) {
        Value value = LoneValue.only(given);
        return value instanceof XmlElement element && !element.isNull()
                ? element.properties()
                : members(value).properties();
    }

    /** All members; an XML element's attributes are {@code @name} and its text is {@code #text}. */
    public static ObjectValue members(Value given) {
        Value value = LoneValue.only(given);
        if (!isObjectLike(value)) {
            throw new Fault("Expected an object, but got " + value);
        }
        return value instanceof XmlElement element ? element.members() : (ObjectValue) value;
    }

    /** Whether a member with this key is a namespace declaration. */
    public static boolean isDeclaration(String key) {
        return key.equals("@xmlns") || key.startsWith("@xmlns:");
    }
}
