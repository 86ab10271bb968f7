package io.utlx.internal.schema.usdl;

import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry of {@code %types}. */
public abstract sealed class Definition {
    public final String name;
    public @Nullable String documentation;
    public @Nullable String namespace;
    public List<String> aliases = List.of();
    public final List<Range> reserved = new ArrayList<>();
    public final List<String> reservedNames = new ArrayList<>();

    /** Numbers of proto, both ends included. */
    public record Range(int from, int to) {}

    private Definition(String name) {
        this.name = name;
    }

    /** Where it stands in the USDL, for messages. */
    public String path() {
        return pathOf(name);
    }

    static String pathOf(String name) {
        return "%types." + name;
    }

    /** The types that it names itself. */
    public abstract List<TypeRef> uses();

    /** Named fields. */
    public static final class Structure extends Definition {
        public final List<Field> fields = new ArrayList<>();
        public @Nullable String base;

        /** The key where it is stated on the structure; fields can say so too. */
        public List<String> key = List.of();

        public boolean choice;
        public boolean all;
        public boolean mixed;

        /** Whether it was an anonymous type in XML Schema, and of which element. */
        public boolean inline;

        public @Nullable String element;
        public @Nullable Boolean entityType;
        public boolean isAbstract;
        public final List<Navigation> navigation = new ArrayList<>();
        public @Nullable Value foreignKeys;

        public Structure(String name) {
            super(name);
        }

        @Override
        public List<TypeRef> uses() {
            List<TypeRef> uses = new ArrayList<>();
            if (base != null) {
                uses.add(TypeRef.named(base));
            }
            fields.forEach(field -> uses.add(field.type));
            return uses;
        }
    }

    /** A list of values. */
    public static final class Enumeration extends Definition {
        public final List<Symbol> symbols = new ArrayList<>();

        /** Null where the values decide. */
        public @Nullable TypeRef type;

        public @Nullable String underlyingType;
        public boolean flags;

        /** One of the values. */
        public record Symbol(
                Value value,
                @Nullable Integer ordinal,
                @Nullable String documentation) {
            public static Symbol of(Value value) {
                return new Symbol(value, null, null);
            }
        }

        public Enumeration(String name) {
            super(name);
        }

        public List<Value> values() {
            return symbols.stream().map(Symbol::value).toList();
        }

        @Override
        public List<TypeRef> uses() {
            return type == null ? List.of() : List.of(type);
        }
    }

    /** Another type, narrowed. */
    public static final class Primitive extends Definition {
        public final TypeRef base;

        public Primitive(String name, TypeRef base) {
            super(name);
            this.base = base;
        }

        @Override
        public List<TypeRef> uses() {
            return List.of(base);
        }
    }

    /** A binary of one length. */
    public static final class Fixed extends Definition {
        public final int size;

        /** Holds the logical type, if there is one. */
        public final TypeRef binary = TypeRef.of(Scalar.BINARY);

        public Fixed(String name, int size) {
            super(name);
            this.size = size;
        }

        @Override
        public List<TypeRef> uses() {
            return List.of();
        }
    }

    /** An array or a map. */
    public static final class Container extends Definition {
        /** The field that is just this list or map. */
        public final Field item;

        public Container(String name, TypeRef itemType, boolean map) {
            super(name);
            item = new Field("item", itemType);
            item.path = path();
            item.map = map;
            item.array = !map;
        }

        @Override
        public List<TypeRef> uses() {
            return List.of(item.type);
        }
    }

    /** Any one of several types. */
    public static final class Union extends Definition {
        public final List<TypeRef> options;

        public Union(String name, List<TypeRef> options) {
            super(name);
            this.options = List.copyOf(options);
        }

        @Override
        public List<TypeRef> uses() {
            return options;
        }
    }
}
