package io.utlx.internal.types;

import io.utlx.udm.Value;
import java.util.List;
import java.util.Optional;

/**
 * A simple type of a schema, or a scalar seen in a sample.
 *
 * @param name as the schema calls it, such as {@code Max35Text} or {@code integer}
 * @param kind what it means: a string, number, boolean, date, time or date-time, or any scalar
 * @param untyped whether it is the text of XML or CSV, which serves as a string and as the number that it spells; if
 *     not, a script gets a value of just that kind, so a JSON string with a date format is of the kind string
 * @param enumeration its only values, or empty
 */
public record ScalarType(
        String name, Basic kind, boolean untyped, List<Value> enumeration, Facets facets, Origin origin)
        implements ValueType {

    /** What a schema demands of a value beyond its enumeration. */
    public interface Facets {
        Facets NONE = constant -> Optional.empty();

        /** The rule that a constant breaks, in words that follow "it": {@code must have at most 35 characters}. */
        Optional<String> brokenBy(Value constant);
    }

    /** Text of which nothing more is known. */
    public static ScalarType text(Origin origin) {
        return new ScalarType("text", Basic.SCALAR, true, List.of(), Facets.NONE, origin);
    }

    @Override
    public String toString() {
        return name;
    }
}
