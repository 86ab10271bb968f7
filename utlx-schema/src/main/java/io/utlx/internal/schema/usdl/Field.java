package io.utlx.internal.schema.usdl;

import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A field of a structure. Readers also use one without a name for any type with its list, map and null around it. */
public final class Field {
    public String name;
    public TypeRef type;

    /** Where it stands in the USDL, for messages. */
    public String path = "";

    /** Null where the directive is absent, which the formats take differently. */
    public @Nullable Boolean required;

    public boolean nullable;
    public @Nullable Value defaultValue;
    public boolean array;
    public @Nullable Integer minItems;
    public @Nullable Integer maxItems;

    /** With {@link #array}, a map of lists. */
    public boolean map;

    public @Nullable TypeRef keyType;
    public @Nullable String oneof;
    public boolean attribute;
    public boolean key;
    public @Nullable Integer number;
    public List<String> aliases = List.of();
    public @Nullable String documentation;

    public Field(String name, TypeRef type) {
        this.name = name;
        this.type = type;
    }

    public static Field unnamed(TypeRef type) {
        return new Field("", type);
    }

    /** Whether it must be present, in the formats where a field is optional unless it says otherwise. */
    public boolean isRequired() {
        return Boolean.TRUE.equals(required) && oneof == null;
    }

    /** Whether it says that it can be absent or null. */
    public boolean isStatedOptional() {
        return Boolean.FALSE.equals(required) || nullable || oneof != null;
    }

    public boolean isSingle() {
        return !array && !map;
    }
}
