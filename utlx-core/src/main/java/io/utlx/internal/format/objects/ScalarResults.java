package io.utlx.internal.format.objects;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Scalar values as Java's own types. */
final class ScalarResults {
    private static final Map<Class<?>, Function<BigDecimal, Object>> NUMBERS = Map.of(
            BigDecimal.class, number -> number,
            BigInteger.class, BigDecimal::toBigIntegerExact,
            Long.class, BigDecimal::longValueExact,
            Integer.class, BigDecimal::intValueExact,
            Short.class, BigDecimal::shortValueExact,
            Byte.class, BigDecimal::byteValueExact,
            Double.class, number -> finite(number.doubleValue()),
            Float.class, number -> finite(number.floatValue()));

    private ScalarResults() {}

    /** The Java value that stands for a scalar where no type is asked for. */
    static @Nullable Object plain(Value scalar) {
        if (scalar instanceof NumberValue number) {
            return number(number);
        }
        if (scalar instanceof BooleanValue flag) {
            return flag.value();
        }
        if (scalar instanceof TemporalValue temporal) {
            return Objects.requireNonNullElse(temporal.atKeptOffset(), temporal.value());
        }
        if (scalar instanceof BinaryValue binary) {
            return binary.toByteArray();
        }
        return scalar.isNull() ? null : scalar.text();
    }

    /** The simplest type that prints the number as it is spelled. */
    private static Number number(NumberValue number) {
        String text = number.text();
        if (number.isLong()) {
            long whole = number.longValue();
            if (!Long.toString(whole).equals(text)) {
                return number.decimalValue();
            }
            return whole == (int) whole ? (Number) (int) whole : (Number) whole;
        }
        double nearest = number.doubleValue();
        // Outside this range, a Double prints with an exponent.
        boolean plain = Math.abs(nearest) >= 1e-3 && Math.abs(nearest) < 1e7;
        return plain && NumberText.of(nearest).equals(text) ? (Number) nearest : number.decimalValue();
    }

    /** The value as the type, or null if that is no scalar type known here. */
    static @Nullable Object as(Value value, Class<?> type, Budget budget) {
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        Function<String, @Nullable Object> parser = parser(boxed, budget);
        if (parser == null) {
            Object plain = value.isScalar() ? plain(value.unwrap()) : null;
            return boxed.isInstance(plain) ? plain : null;
        }
        try {
            Object result = value.isScalar() ? parser.apply(value.text()) : null;
            if (result == null) {
                throw JavaValues.mismatch(value, type);
            }
            return result;
        } catch (ArithmeticException | DateTimeException e) {
            throw JavaValues.mismatch(value, type);
        }
    }

    private static @Nullable Function<String, @Nullable Object> parser(Class<?> type, Budget budget) {
        if (type == String.class) {
            return text -> text;
        }
        if (type == Boolean.class) {
            return ScalarResults::flag;
        }
        Function<BigDecimal, Object> exact = NUMBERS.get(type);
        if (exact != null) {
            return text -> NumberText.isDecimal(text) ? exact.apply(decimal(text, budget)) : null;
        }
        return JavaTimes.canParse(type) ? text -> JavaTimes.parse(text, type) : null;
    }

    /** The spellings of XML Schema, in any letter case. */
    private static @Nullable Boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> Boolean.TRUE;
            case "false", "0" -> Boolean.FALSE;
            default -> null;
        };
    }

    private static BigDecimal decimal(String text, Budget budget) {
        budget.checkNumber(text);
        return new BigDecimal(text);
    }

    private static Number finite(Number number) {
        if (Double.isInfinite(number.doubleValue())) {
            throw new ArithmeticException("Overflow");
        }
        return number;
    }
}
