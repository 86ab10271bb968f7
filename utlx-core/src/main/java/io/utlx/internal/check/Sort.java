package io.utlx.internal.check;

import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ElementType.Content;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.Particle;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Callable;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;

/** What one alternative of a type acts as, which is all that an operator or a parameter asks. */
enum Sort {
    UNKNOWN("a value"),
    NULL("null"),
    BOOLEAN("a boolean"),
    NUMBER("a number"),
    STRING("a string"),
    TEMPORAL("a date or time"),
    BINARY("a binary"),
    /** Text of XML or CSV, or a scalar of which no more is known. */
    TEXT("text"),
    /** An XML element that can act as its text. */
    LEAF("an element with text"),
    /** An XML element that holds only elements. */
    BRANCH("an element with children"),
    REPEATED("an element that may repeat"),
    ARRAY("an array"),
    OBJECT("an object"),
    FUNCTION("a function");

    private final String phrase;

    Sort(String phrase) {
        this.phrase = phrase;
    }

    /** The sort of one of the {@link Unions#options} of a type. */
    static Sort of(ValueType option) {
        if (option instanceof Basic basic) {
            return of(basic);
        } else if (option instanceof Constant constant) {
            return of(kindOf(constant.value()));
        } else if (option instanceof ScalarType scalar) {
            return scalar.untyped() ? TEXT : of(scalar.kind());
        } else if (option instanceof ElementType element) {
            return holdsText(element.content()) ? LEAF : BRANCH;
        } else if (option instanceof ObjectType object) {
            return object.isCopyOfElement() ? UNKNOWN : OBJECT;
        } else if (option instanceof ObjectOf object) {
            // What a built-in declares as just an object may be an XML element.
            return object.value() == Basic.ANY ? UNKNOWN : OBJECT;
        } else if (option instanceof ArrayOf || option instanceof Tuple) {
            return ARRAY;
        } else if (option instanceof Repeated) {
            return REPEATED;
        }
        return option instanceof Arrow || option instanceof Callable ? FUNCTION : UNKNOWN;
    }

    private static Sort of(Basic basic) {
        if (basic == Basic.STRING) {
            return STRING;
        } else if (basic == Basic.NUMBER) {
            return NUMBER;
        } else if (basic == Basic.BOOLEAN) {
            return BOOLEAN;
        } else if (basic == Basic.NULL) {
            return NULL;
        } else if (basic == Basic.BINARY) {
            return BINARY;
        } else if (basic == Basic.FUNCTION) {
            return FUNCTION;
        } else if (basic == Basic.SCALAR || basic == Basic.MOMENT) {
            return TEXT;
        }
        return basic == Basic.ANY || basic == Basic.NEVER || basic == Basic.ELEMENT ? UNKNOWN : TEMPORAL;
    }

    static Basic kindOf(Value scalar) {
        if (scalar.kind() == Kind.STRING) {
            return Basic.STRING;
        } else if (scalar.kind() == Kind.NUMBER) {
            return Basic.NUMBER;
        }
        return scalar.kind() == Kind.BOOLEAN ? Basic.BOOLEAN : Basic.SCALAR;
    }

    private static boolean holdsText(Content content) {
        for (Content derived : content.derived()) {
            if (derived.text() != null) {
                return true;
            }
        }
        return content.text() != null
                || (content.children() instanceof Particle.Group group
                        && group.parts().isEmpty());
    }

    /** Whether some alternative of the type is of this sort. */
    boolean isIn(ValueType type) {
        for (ValueType option : Unions.options(type)) {
            if (of(option) == this) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is a scalar that has no members, and is no XML element. */
    boolean isPlainScalar() {
        return compareTo(BOOLEAN) >= 0 && compareTo(TEXT) <= 0;
    }

    boolean isStructure() {
        return this == BRANCH || this == ARRAY || this == OBJECT || this == FUNCTION;
    }

    String phrase() {
        return phrase;
    }
}
