package io.utlx.internal.schema.format.jsch;

import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The built-in types in JSON Schema. */
final class JschTypes {
    private static final Map<Scalar, String> FORMATS =
            Map.of(Scalar.DECIMAL, "decimal", Scalar.DATE, "date", Scalar.TIME, "time", Scalar.DATETIME, "date-time");

    private JschTypes() {}

    /** The {@code type} keyword; null for any value. */
    static @Nullable String type(Scalar scalar) {
        return switch (scalar) {
            case STRING, DECIMAL, BINARY, DATE, TIME, DATETIME -> "string";
            case INTEGER, INTEGER_64, LONG -> "integer";
            case NUMBER, NUMBER_64, DOUBLE, FLOAT -> "number";
            case BOOLEAN, NULL, OBJECT, ARRAY -> scalar.word();
            case ANY -> null;
        };
    }

    static @Nullable String format(Scalar scalar) {
        return FORMATS.get(scalar);
    }

    /** What a string with these keywords is. */
    static Scalar ofString(ObjectValue keywords) {
        if ("base64".equals(JsonSyntax.text(keywords, "contentEncoding"))) {
            return Scalar.BINARY;
        }
        String format = JsonSyntax.text(keywords, "format");
        return FORMATS.entrySet().stream()
                .filter(each -> each.getValue().equals(format))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Scalar.STRING);
    }

    /** A value of the type as JSON Schema has it, where a decimal is a string. */
    static Value literal(Value value, Scalar scalar) {
        return Literals.member(value, scalar == Scalar.DECIMAL ? Scalar.STRING : scalar);
    }
}
