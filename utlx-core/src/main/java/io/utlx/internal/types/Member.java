package io.utlx.internal.types;

/**
 * A member of an object, a column of a table, or an attribute of an XML element.
 *
 * @param name as a script writes it; an attribute has its {@code @}, and no prefix but {@code xml:}
 * @param description what the schema says of it, or empty
 */
public record Member(String name, ValueType type, boolean required, String description) {
    public static Member required(String name, ValueType type) {
        return new Member(name, type, true, "");
    }

    public static Member optional(String name, ValueType type) {
        return new Member(name, type, false, "");
    }
}
