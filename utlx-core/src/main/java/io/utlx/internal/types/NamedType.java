package io.utlx.internal.types;

import java.util.function.Supplier;

/** A schema's definition, which is read when first needed and may contain itself. Make one for each definition. */
public final class NamedType implements ValueType {
    private final String name;
    private final Lazy<ValueType> meaning;

    /** The supplier must not ask for the meaning of this very type. */
    public NamedType(String name, Supplier<ValueType> meaning) {
        this.name = name;
        this.meaning = new Lazy<>(meaning);
    }

    public String name() {
        return name;
    }

    public ValueType meaning() {
        return meaning.get();
    }

    @Override
    public String toString() {
        return name;
    }
}
