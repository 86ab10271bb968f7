package io.utlx.internal.schema.format.proto;

import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The syntax tree of a {@code .proto} file, as far as the native form and the USDL need it. */
final class ProtoFile {
    /** Holds the top-level types as if it were a message. */
    final Message top = new Message("", null);

    final List<String> imports = new ArrayList<>();
    String syntax = "proto2";

    @Nullable
    String packageName;

    /** A message or an enum. */
    abstract static sealed class Declared {
        final String name;
        final @Nullable String comment;
        final List<Definition.Range> reserved = new ArrayList<>();
        final List<String> reservedNames = new ArrayList<>();

        Declared(String name, @Nullable String comment) {
            this.name = name;
            this.comment = comment;
        }
    }

    static final class Message extends Declared {
        final List<Member> fields = new ArrayList<>();
        final List<Message> messages = new ArrayList<>();
        final List<EnumType> enums = new ArrayList<>();

        Message(String name, @Nullable String comment) {
            super(name, comment);
        }
    }

    static final class EnumType extends Declared {
        final List<Enumeration.Symbol> values = new ArrayList<>();

        EnumType(String name, @Nullable String comment) {
            super(name, comment);
        }
    }

    /**
     * A field.
     *
     * @param type as written; for a map, that of its values
     * @param keyType null unless it is a map
     */
    record Member(
            String name,
            String type,
            @Nullable String keyType,
            int number,
            @Nullable String label,
            @Nullable String oneof,
            @Nullable String comment) {}
}
