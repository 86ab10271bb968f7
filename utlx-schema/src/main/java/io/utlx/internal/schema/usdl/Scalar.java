package io.utlx.internal.schema.usdl;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in types of USDL, each with what XML Schema, proto, OData and Table Schema write for it. */
public enum Scalar {
    STRING("string", "xs:string", "string", "Edm.String", "string"),
    BOOLEAN("boolean", "xs:boolean", "bool", "Edm.Boolean", "boolean"),
    INTEGER("integer", "xs:integer", "int32", "Edm.Int32", "integer"),
    INTEGER_64("integer", "xs:integer", "int64", "Edm.Int64", "integer"),
    LONG("long", "xs:long", "int64", "Edm.Int64", "integer"),
    NUMBER("number", "xs:double", "double", "Edm.Decimal", "number"),
    NUMBER_64("number", "xs:double", "double", "Edm.Double", "number"),
    DOUBLE("double", "xs:double", "double", "Edm.Double", "number"),
    FLOAT("float", "xs:float", "float", "Edm.Single", "number"),
    DECIMAL("decimal", "xs:decimal", "string", "Edm.Decimal", "number"),
    BINARY("binary", "xs:base64Binary", "bytes", "Edm.Binary", "string"),
    DATE("date", "xs:date", "string", "Edm.Date", "date"),
    TIME("time", "xs:time", "string", "Edm.TimeOfDay", "time"),
    DATETIME("datetime", "xs:dateTime", "google.protobuf.Timestamp", "Edm.DateTimeOffset", "datetime"),
    NULL("null", "xs:anyType", "google.protobuf.Value", "Edm.String", "any"),
    ANY("any", "xs:anyType", "google.protobuf.Value", "Edm.String", "any"),
    OBJECT("object", "xs:anyType", "google.protobuf.Struct", "Edm.String", "object"),
    ARRAY("array", "xs:anyType", "google.protobuf.ListValue", "Edm.String", "array");

    static final int WIDE = 64;

    private static final Map<String, Scalar> BY_NAME = byName();

    final String word;
    final String xsd;
    final String proto;
    final String edm;
    final String table;

    Scalar(String word, String xsd, String proto, String edm, String table) {
        this.word = word;
        this.xsd = xsd;
        this.proto = proto;
        this.edm = edm;
        this.table = table;
    }

    private static Map<String, Scalar> byName() {
        Map<String, Scalar> names = new LinkedHashMap<>();
        for (Scalar scalar : values()) {
            names.putIfAbsent(scalar.word, scalar);
        }
        names.put("bool", BOOLEAN);
        names.put("int", INTEGER);
        names.put("int32", INTEGER);
        names.put("int64", LONG);
        names.put("bytes", BINARY);
        names.put("dateTime", DATETIME);
        names.put("date-time", DATETIME);
        return names;
    }

    static Set<String> names() {
        return BY_NAME.keySet();
    }

    static @Nullable Scalar named(String name) {
        return BY_NAME.get(name);
    }

    /** The type that a logical type of Avro stands for in the other formats, if any. */
    static @Nullable Scalar ofLogical(String logicalType) {
        if (logicalType.contains("timestamp-")) {
            return DATETIME;
        }
        if (logicalType.startsWith("time-")) {
            return TIME;
        }
        return logicalType.equals("date") ? DATE : logicalType.equals("decimal") ? DECIMAL : null;
    }

    Scalar widened() {
        return this == INTEGER ? INTEGER_64 : this == NUMBER ? NUMBER_64 : this;
    }

    boolean isWide() {
        return this == INTEGER_64 || this == NUMBER_64;
    }

    /** Its name in USDL. */
    public String word() {
        return word;
    }

    public boolean isInteger() {
        return this == INTEGER || this == INTEGER_64 || this == LONG;
    }

    public boolean isNumeric() {
        return isInteger() || this == NUMBER || this == NUMBER_64 || this == DOUBLE || this == FLOAT || this == DECIMAL;
    }

    public boolean isTemporal() {
        return this == DATE || this == TIME || this == DATETIME;
    }

    /** Whether its values may have parts. */
    public boolean isOpen() {
        return this == ANY || this == OBJECT || this == ARRAY;
    }

    /** Whether each of its values is a text, a number or a boolean. */
    public boolean isSimple() {
        return !isOpen() && this != NULL;
    }
}
