package io.utlx.internal.schema.usdl;

import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a use of a type comes to, through any primitives.
 *
 * @param definition the entry at the end, which is no primitive; null for a built-in type
 * @param scalar the built-in type, or the one that the entry's values have
 * @param constraints the narrowest of all that were met on the way
 */
public record Resolved(
        @Nullable Definition definition,
        Scalar scalar,
        @Nullable String logicalType,
        @Nullable String schemaType,
        Map<Constraint, Value> constraints) {

    static Resolved of(@Nullable Definition definition, Scalar scalar) {
        return new Resolved(definition, scalar, null, null, Map.of());
    }

    Resolved refinedBy(TypeRef use) {
        if (!use.isRefined()) {
            return this;
        }
        Map<Constraint, Value> narrowed = new EnumMap<>(Constraint.class);
        narrowed.putAll(constraints);
        use.constraints.forEach((constraint, value) -> narrowed.merge(constraint, value, constraint::narrower));
        boolean wide = Objects.equals(use.size, Scalar.WIDE) || Vocabulary.isUnsigned32(use.schemaType);
        Scalar logical = use.logicalType == null || !scalar.isSimple() ? null : Scalar.ofLogical(use.logicalType);
        return new Resolved(
                definition,
                logical != null ? logical : wide ? scalar.widened() : scalar,
                use.logicalType != null ? use.logicalType : logicalType,
                use.schemaType != null ? use.schemaType : schemaType,
                narrowed);
    }

    /** A constraint that is a count, such as a length. */
    public @Nullable Integer count(Constraint constraint) {
        return Literals.wholeNumber(constraints.getOrDefault(constraint, Value.NULL));
    }

    /** The values that it is limited to; none if it is not limited. */
    public List<Value> allowedValues() {
        List<Value> values = constraints.get(Constraint.ENUM) instanceof ArrayValue listed
                ? listed.asList()
                : definition instanceof Enumeration enumeration ? enumeration.values() : List.of();
        return values.stream().map(value -> Literals.member(value, scalar)).toList();
    }
}
