package io.utlx.internal.schema.usdl;

import io.utlx.udm.BooleanValue;
import io.utlx.udm.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A use of a type: a key of {@code %types} or a built-in type, and what refines it there. */
public final class TypeRef {
    public final String name;

    /** Null if the name is a key of {@code %types}. */
    public final @Nullable Scalar builtIn;

    public final Map<Constraint, Value> constraints = new EnumMap<>(Constraint.class);
    public @Nullable Integer size;
    public @Nullable String logicalType;
    public @Nullable String schemaType;

    TypeRef(String name, @Nullable Scalar builtIn) {
        this.name = name;
        this.builtIn = builtIn;
    }

    public static TypeRef named(String name) {
        return new TypeRef(name, null);
    }

    public static TypeRef of(Scalar scalar) {
        TypeRef type = new TypeRef(scalar.word, scalar);
        type.size = scalar.isWide() ? Scalar.WIDE : null;
        return type;
    }

    /** A type from another file. */
    public static TypeRef foreign(String name) {
        TypeRef type = of(Scalar.ANY);
        type.schemaType = name;
        return type;
    }

    /** A type from another file, with the warning that says so. */
    public static TypeRef foreign(String name, String place, Conversion conversion) {
        conversion.warn(place, name + " is not defined in this file, and is read as any");
        return foreign(name);
    }

    /** Whether there is more to it than its name. */
    public boolean isRefined() {
        return size != null || logicalType != null || schemaType != null || !constraints.isEmpty();
    }

    /** Makes a plain bound exclusive where the exclusive one is just {@code true}. */
    public void settleExclusiveFlags() {
        for (Constraint exclusive : List.of(Constraint.EXCLUSIVE_MINIMUM, Constraint.EXCLUSIVE_MAXIMUM)) {
            if (constraints.get(exclusive) instanceof BooleanValue flag) {
                constraints.remove(exclusive);
                Value bound = flag.value() ? constraints.remove(exclusive.inclusive()) : null;
                if (bound != null) {
                    constraints.put(exclusive, bound);
                }
            }
        }
    }
}
