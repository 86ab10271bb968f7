package io.utlx.internal.schema.usdl;

import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values inside a schema: defaults, bounds and the members of enumerations. */
public final class Literals {
    /** Bounded, so that no literal is costly to compare or to print. */
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,200}(\\.\\d{0,200})?|\\.\\d{1,200})([eE][+-]?\\d{1,3})?");

    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]*+={0,2}");

    private Literals() {}

    /** The value, with text turned into the number or boolean that the type needs. */
    public static Value typed(Value given, Scalar scalar) {
        Value value = given.unwrap();
        if (!value.isScalar() || value.isNull()) {
            return value;
        }
        String text = value.text().strip();
        if (scalar.isNumeric() && value.kind() != Kind.BOOLEAN) {
            return value instanceof NumberValue number ? number.typed() : number(value.text());
        }
        if (scalar == Scalar.BOOLEAN && text.matches("true|false|1|0")) {
            return BooleanValue.of(text.equals("true") || text.equals("1"));
        }
        boolean keepsKind = value.kind() == Kind.NUMBER || value.kind() == Kind.BOOLEAN;
        return keepsKind && !(value.isUntyped() && scalar.isSimple()) ? value : StringValue.of(value.text());
    }

    /** A member of an enumeration of that type, in which even a number is a text if the type says so. */
    public static Value member(Value value, Scalar scalar) {
        return scalar == Scalar.STRING && value.isScalar() && !value.isNull()
                ? StringValue.of(value.text())
                : typed(value, scalar);
    }

    /** The number that the text spells, or else the text. */
    public static Value number(String text) {
        String digits = text.strip();
        return NUMBER.matcher(digits).matches()
                ? NumberValue.spelled(new BigDecimal(digits).toPlainString())
                : StringValue.of(text);
    }

    /** The value as an int, if it is or spells one. */
    public static @Nullable Integer wholeNumber(Value value) {
        return typed(value, Scalar.INTEGER) instanceof NumberValue number
                        && number.isLong()
                        && number.longValue() == (int) number.longValue()
                ? (int) number.longValue()
                : null;
    }

    /** The text of a scalar; a number has no exponent. */
    public static String plain(Value value) {
        return value instanceof NumberValue number ? number.decimalValue().toPlainString() : value.text();
    }

    public static boolean isWhole(Value value) {
        return value instanceof NumberValue number
                && number.decimalValue().stripTrailingZeros().scale() <= 0;
    }

    /** The type that all the values have. */
    public static Scalar commonType(List<Value> values) {
        for (Scalar scalar : List.of(Scalar.STRING, Scalar.BOOLEAN, Scalar.INTEGER_64, Scalar.NUMBER_64)) {
            if (values.stream().allMatch(value -> hasType(value, scalar))) {
                return scalar;
            }
        }
        return Scalar.ANY;
    }

    /** Whether a {@linkplain #typed typed} value is one of the type's, in the spelling of XML and JSON. */
    public static boolean hasType(Value value, Scalar scalar) {
        boolean text = value.kind() == Kind.STRING;
        return switch (scalar) {
            case STRING -> text;
            case BOOLEAN -> value.kind() == Kind.BOOLEAN;
            case INTEGER, INTEGER_64, LONG -> isWhole(value);
            case NUMBER, NUMBER_64, DOUBLE, FLOAT, DECIMAL -> value.kind() == Kind.NUMBER;
            case BINARY ->
                text
                        && value.text().length() % 4 == 0
                        && BASE64.matcher(value.text()).matches();
            case DATE -> text && parses(value.text(), DateTimeFormatter.ISO_DATE, "[^T]*");
            case TIME -> text && parses(value.text(), DateTimeFormatter.ISO_TIME, "..:..:.*");
            case DATETIME -> text && parses(value.text(), DateTimeFormatter.ISO_DATE_TIME, ".*T..:..:[^\\[]*");
            case NULL -> value.isNull();
            case ANY -> true;
            case OBJECT -> value.kind() == Kind.OBJECT;
            case ARRAY -> value.kind() == Kind.ARRAY;
        };
    }

    private static boolean parses(String text, DateTimeFormatter format, String outline) {
        try {
            return format.parse(text) != null && text.matches(outline);
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    /** The field's default if it is one simple value of the field's type; any other is skipped with a warning. */
    public static @Nullable Value simpleDefault(Field field, Schema schema) {
        if (field.defaultValue == null || field.defaultValue.isNull()) {
            return null;
        }
        Resolved type = schema.resolve(field.type);
        Value value = member(field.defaultValue, type.scalar());
        boolean simple = field.isSingle()
                && value.isScalar()
                && !(type.definition() instanceof Union)
                && hasType(value, type.scalar());
        if (simple && isAllowed(value, type.allowedValues())) {
            return value;
        }
        schema.conversion.warn(field.path, "the default is left out, since it is no simple value of the field's type");
        return null;
    }

    private static boolean isAllowed(Value value, List<Value> allowed) {
        return allowed.isEmpty()
                || allowed.stream()
                        .anyMatch(each -> each.isScalar() && each.text().equals(value.text()));
    }
}
