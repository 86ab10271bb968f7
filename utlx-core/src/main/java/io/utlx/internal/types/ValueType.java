package io.utlx.internal.types;

import io.utlx.internal.base.Wording;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What is known of a value before a run: from a declaration, a schema, a sample or the script itself. Types are
 * immutable and may be shared between threads. Those of declarations print as {@link TypeNotation} reads them.
 */
public sealed interface ValueType
        permits ValueType.Basic,
                ValueType.Variable,
                ValueType.Alias,
                ValueType.ArrayOf,
                ValueType.Repeated,
                ValueType.Tuple,
                ValueType.ObjectOf,
                ValueType.Constant,
                ValueType.Arrow,
                ValueType.Callable,
                ValueType.Union,
                NamedType,
                ScalarType,
                ObjectType,
                ElementType {

    /** A type without parts. */
    enum Basic implements ValueType {
        ANY,
        /** The result of a function that always fails. */
        NEVER,
        NULL,
        BOOLEAN,
        NUMBER,
        STRING,
        BINARY,
        DATE,
        TIME,
        DATETIME,
        LOCALDATETIME,
        /** A date, with or without a time; as an argument also its text. */
        MOMENT,
        /** Anything but an array, an object or a function. */
        SCALAR,
        /** An XML element. */
        ELEMENT,
        /** A function of which no more is known. */
        FUNCTION;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One type throughout a signature, which each call chooses anew: {@code T}. */
    record Variable(char name) implements ValueType {
        @Override
        public String toString() {
            return String.valueOf(name);
        }
    }

    /** Another name for a type, which tells a reader more: {@code lat}. */
    record Alias(String name, ValueType meaning) implements ValueType {
        @Override
        public String toString() {
            return name;
        }
    }

    /** An array of any length: {@code array<T>}. */
    record ArrayOf(ValueType element) implements ValueType {
        @Override
        public String toString() {
            return element == Basic.ANY ? "array" : "array<" + element + ">";
        }
    }

    /** An array with a type for each position: {@code [string, V]}. */
    record Tuple(List<ValueType> elements) implements ValueType {
        @Override
        public String toString() {
            return "[" + listed(elements, ", ") + "]";
        }
    }

    /** An object with any names, by the type of its values: {@code object<V>}. */
    record ObjectOf(ValueType value) implements ValueType {
        @Override
        public String toString() {
            return value == Basic.ANY ? "object" : "object<" + value + ">";
        }
    }

    /** What a step gives for an XML element that may repeat: one value, or an array. The name is of that element. */
    record Repeated(ValueType element, String name) implements ValueType {
        @Override
        public String toString() {
            return element + "+";
        }
    }

    /** Just this string, number or boolean. */
    record Constant(Value value) implements ValueType {
        @Override
        public String toString() {
            return value.kind() == Kind.STRING ? Wording.quote(value.text()) : Wording.clip(value.text());
        }
    }

    /** A particular function, whose result the checker works out for each call. */
    non-sealed interface Callable extends ValueType {}

    /** A function: {@code (T, number) -> U}. A callback may declare fewer parameters than it is passed. */
    record Arrow(List<ValueType> parameters, ValueType result) implements ValueType {
        @Override
        public String toString() {
            return "(" + listed(parameters, ", ") + ") -> " + result;
        }
    }

    /** One of several: {@code T | null}. An arrow stands last, since its result reaches to the end. */
    record Union(List<ValueType> options) implements ValueType {
        @Override
        public String toString() {
            return listed(options, " | ");
        }
    }

    /** Whether it calls for a function, or for an array of them. A type that merely allows anything does not. */
    default boolean namesFunction() {
        if (this instanceof Union union) {
            for (ValueType option : union.options()) {
                if (option.namesFunction()) {
                    return true;
                }
            }
        }
        return this == Basic.FUNCTION
                || this instanceof Arrow
                || (this instanceof ArrayOf array && array.element().namesFunction());
    }

    private static String listed(List<ValueType> types, String separator) {
        return types.stream().map(ValueType::toString).collect(Collectors.joining(separator));
    }
}
