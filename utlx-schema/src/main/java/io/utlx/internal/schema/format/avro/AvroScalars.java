package io.utlx.internal.schema.format.avro;

import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The built-in and logical types in Avro. */
final class AvroScalars {
    static final String DURATION = "duration";

    private AvroScalars() {}

    /** The logical type that is written, if any. */
    static @Nullable String logicalType(Resolved type) {
        if (type.logicalType() != null) {
            return type.logicalType();
        }
        return switch (type.scalar()) {
            case DATE -> "date";
            case TIME -> "time-millis";
            case DATETIME -> "timestamp-millis";
            case DECIMAL -> type.count(Constraint.PRECISION) == null ? null : "decimal";
            default -> null;
        };
    }

    /** The primitive type that holds the values. */
    static String primitive(Resolved type) {
        String logicalType = Objects.requireNonNullElse(logicalType(type), "");
        return logicalType.equals("uuid")
                ? "string"
                : switch (type.scalar()) {
                    case NULL -> "null";
                    case BOOLEAN -> "boolean";
                    case INTEGER, DATE -> "int";
                    case INTEGER_64, LONG, DATETIME -> "long";
                    case TIME -> logicalType.equals("time-millis") ? "int" : "long";
                    case NUMBER, FLOAT -> "float";
                    case NUMBER_64, DOUBLE -> "double";
                    case BINARY -> "bytes";
                    case DECIMAL -> logicalType.equals("decimal") ? "bytes" : "string";
                    case STRING, ANY, OBJECT, ARRAY -> "string";
                };
    }

    /** Adds the logical type, with what it needs. */
    static Members withLogicalType(Members members, Resolved type, String path, Conversion conversion) {
        String logicalType = logicalType(type);
        members.put("logicalType", logicalType);
        if (!"decimal".equals(logicalType)) {
            return members;
        }
        Integer precision = type.count(Constraint.PRECISION);
        Integer scale = type.count(Constraint.SCALE);
        if (precision == null || precision == 0 || (scale != null && scale > precision)) {
            throw Conversion.error(path, "a decimal needs a %precision above 0, and not below its %scale");
        }
        if (scale == null && type.logicalType() == null) {
            conversion.warn(path, "the decimal has no %scale, so in Avro it holds only whole numbers");
        }
        return members.put("precision", precision).put("scale", scale);
    }

    /** The default as Avro spells it; null, with a warning, if it cannot. */
    static @Nullable Value defaultOf(Field field, Value given, Resolved type, Conversion conversion) {
        if (type.definition() instanceof Enumeration) {
            return symbols(given);
        }
        boolean open = type.definition() == null && type.scalar().isOpen();
        if (!field.isSingle() || !given.isScalar()) {
            return open && !(given instanceof ArrayValue list && list.isEmpty() && field.array)
                    ? skipped(field, conversion)
                    : given;
        }
        if (logicalType(type) == null && (open || type.scalar() == Scalar.DECIMAL)) {
            return StringValue.of(given.text());
        }
        Value value = Literals.typed(given, type.scalar().isTemporal() ? Scalar.LONG : type.scalar());
        if (Literals.isWhole(value) && type.scalar().isInteger()) {
            return Literals.number(
                    ((NumberValue) value).decimalValue().toBigInteger().toString());
        }
        boolean usualSpelling = type.scalar() == Scalar.DECIMAL
                ? value instanceof NumberValue
                : type.scalar().isTemporal() && value instanceof StringValue;
        return usualSpelling ? skipped(field, conversion) : value;
    }

    private static Value symbols(Value given) {
        if (given instanceof ArrayValue list) {
            return ArrayValue.copyOf(
                    list.asList().stream().map(AvroScalars::symbols).toList());
        }
        return given.isScalar() ? StringValue.of(Names.identifier(given.text())) : given;
    }

    private static @Nullable Value skipped(Field field, Conversion conversion) {
        conversion.warn(field.path, "the default is left out, since Avro spells such values differently");
        return null;
    }
}
