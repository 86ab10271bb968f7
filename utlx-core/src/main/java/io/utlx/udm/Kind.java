package io.utlx.udm;

/** What a value acts as in a script. An XML element acts as an object, or as its text if it has no child elements. */
public enum Kind {
    /** No value. */
    NULL("null"),
    /** True or false. */
    BOOLEAN("boolean"),
    /** A number. */
    NUMBER("number"),
    /** A text. */
    STRING("string"),
    /** Values in order. */
    ARRAY("array"),
    /** Named members in order. */
    OBJECT("object"),
    /** A calendar date. */
    DATE("date"),
    /** A time of day. */
    TIME("time"),
    /** A date and time without a zone. */
    LOCAL_DATE_TIME("localdatetime"),
    /** An instant. */
    DATE_TIME("datetime"),
    /** Bytes. */
    BINARY("binary"),
    /** A function. */
    FUNCTION("function");

    private final String typeName;

    Kind(String typeName) {
        this.typeName = typeName;
    }

    /** The name that the built-in {@code getType} gives. */
    public String typeName() {
        return typeName;
    }
}
