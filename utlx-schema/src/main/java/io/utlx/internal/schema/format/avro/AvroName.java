package io.utlx.internal.schema.format.avro;

import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.udm.ObjectValue;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The name of a record, an enum or a fixed.
 *
 * @param namespace empty if there is none
 */
record AvroName(String namespace, String simple) {

    /** The name that a definition gives itself. */
    static AvroName of(ObjectValue definition, String enclosing) {
        return of(
                Objects.requireNonNullElse(JsonSyntax.text(definition, "name"), ""),
                Objects.requireNonNullElse(JsonSyntax.text(definition, "namespace"), enclosing));
    }

    static AvroName of(String name, String enclosing) {
        int dot = name.lastIndexOf('.');
        return new AvroName(dot < 0 ? enclosing : name.substring(0, dot), name.substring(dot + 1));
    }

    /** What a reference names: a type of the enclosing namespace, or else one without a namespace. */
    static <T> @Nullable T find(String reference, String enclosing, Map<AvroName, T> defined) {
        T found = defined.get(of(reference, enclosing));
        return found != null ? found : defined.get(of(reference, ""));
    }

    String full() {
        return namespace.isEmpty() ? simple : namespace + "." + simple;
    }
}
