package io.utlx.udm;

import com.fasterxml.jackson.core.io.NumberInput;
import io.utlx.internal.base.Internal;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.base.shape.Provenance;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A number. One that was read from an input keeps its spelling ({@code 10.50}) and compares by that exact value; a
 * computed one prints in its shortest form. It is never NaN or infinite.
 */
public sealed class NumberValue extends Value implements Comparable<NumberValue> {
    /** {@code bits} is the number. */
    private static final byte WHOLE = 0;
    /** {@code bits} holds the digits and {@code scale} the decimals: value and spelling without a string. */
    private static final byte SCALED = 1;
    /** {@code bits} is a double that is not a small whole number. */
    private static final byte DOUBLE = 2;
    /** {@code spelling} is all there is, and is parsed on demand. */
    private static final byte SPELLED = 3;

    /** A number and nothing else. */
    private static final byte TYPED = 0;
    /** A typed number that was computed in decimal mode. */
    private static final byte DECIMAL = 1;
    /** XML or CSV text. */
    private static final byte UNTYPED = 2;
    /** Untyped text whose spelling is no longer that of the cell, since a regional format has read it. */
    private static final byte REGIONAL = 3;

    /** Decimals whose digits are less than this are told apart by their nearest doubles. */
    private static final long SAFE_DIGITS = 1_000_000_000_000_000L;

    private static final int LONG_DIGITS = NumberText.SCALED_DIGITS;
    private static final NumberValue[] SMALL = new NumberValue[1024];

    static {
        Arrays.setAll(SMALL, i -> new NumberValue(WHOLE, i, 0, null, TYPED));
    }

    private final byte form;
    private final byte scale;
    private final byte origin;
    private final boolean xmlNode;
    private final long bits;
    private final @Nullable String spelling;
    // A race only parses twice: BigDecimal is immutable.
    private @Nullable BigDecimal decimal;

    private NumberValue(byte form, long bits, int scale, @Nullable String spelling, byte origin) {
        this(form, bits, scale, spelling, origin, false);
    }

    private NumberValue(byte form, long bits, int scale, @Nullable String spelling, byte origin, boolean xmlNode) {
        this.xmlNode = xmlNode;
        this.form = form;
        this.bits = bits;
        this.scale = (byte) scale;
        this.spelling = spelling;
        this.origin = origin;
    }

    /** A whole number. */
    public static NumberValue of(long number) {
        return number >= 0 && number < SMALL.length
                ? SMALL[(int) number]
                : new NumberValue(WHOLE, number, 0, null, TYPED);
    }

    /**
     * A computed number.
     *
     * @throws ArithmeticException for NaN and infinity
     */
    public static NumberValue of(double number) {
        if (Math.rint(number) == number && Math.abs(number) <= 0x1p53) {
            return of((long) number);
        }
        if (!Double.isFinite(number)) {
            throw new ArithmeticException(
                    Double.isNaN(number) ? "The result is not a number" : "The result is too large for a number");
        }
        return new NumberValue(DOUBLE, Double.doubleToRawLongBits(number), 0, null, TYPED);
    }

    /** A computed decimal, exactly; it prints without trailing zeros. */
    public static NumberValue of(BigDecimal number) {
        String text = NumberText.of(number);
        return spelled(text.toCharArray(), 0, text.length(), false);
    }

    /** As {@link #of(BigDecimal)}, for a result of decimal mode; see {@link #plainText}. */
    @Internal
    public static NumberValue decimal(BigDecimal number) {
        NumberValue shortest = of(number);
        return shortest.form == SPELLED ? shortest.from(DECIMAL) : shortest;
    }

    /** The number {@code digits / 10^decimals} with all its decimals; it has at most 18 digits when written out. */
    @Internal
    public static NumberValue scaled(long digits, int decimals) {
        return decimals == 0 ? of(digits) : new NumberValue(SCALED, digits, decimals, null, TYPED);
    }

    /** A cell that a regional format has read, in the spelling of JSON. */
    @Internal
    public static NumberValue regional(String text) {
        return untyped(text).from(REGIONAL);
    }

    /** A number that keeps its spelling, which must be one that JSON allows. */
    @Internal
    public static NumberValue spelled(String text) {
        return spelled(text.toCharArray(), 0, text.length(), false);
    }

    /** XML or CSV text that spells a number; see {@link NumberText#isCanonical}. */
    @Internal
    public static NumberValue untyped(String text) {
        return spelled(text.toCharArray(), 0, text.length(), true);
    }

    /** As {@link #spelled(String)}, straight from a parser's buffer. */
    @Internal
    public static NumberValue spelled(char[] text, int offset, int length, boolean untyped) {
        int end = offset + length;
        boolean negative = text[offset] == '-';
        int at = negative ? offset + 1 : offset;
        int digits = end - at;
        int scale = 0;
        long unscaled = 0;
        for (; at < end && digits <= LONG_DIGITS + 1; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                unscaled = unscaled * 10 + (c - '0');
            } else if (c == '.') {
                scale = end - at - 1;
            } else {
                break;
            }
        }
        byte origin = untyped ? UNTYPED : TYPED;
        if (at < end || (digits > LONG_DIGITS && scale == 0) || (negative && unscaled == 0)) {
            return new NumberValue(SPELLED, 0, 0, new String(text, offset, length), origin);
        }
        long signed = negative ? -unscaled : unscaled;
        return scale == 0 && !untyped
                ? of(signed)
                : new NumberValue(scale == 0 ? WHOLE : SCALED, signed, scale, null, origin);
    }

    /** The same number with the same spelling, which no longer adapts as untyped text does. */
    @Internal
    public NumberValue typed() {
        if (!isUntyped()) {
            return this;
        }
        return form == WHOLE ? of(bits) : from(TYPED);
    }

    /** All that tells this number from another with the same {@link #digits} or spelling. */
    @Internal
    public int traits() {
        return form | origin << 2 | (xmlNode ? 1 << 4 : 0) | scale << 5;
    }

    /** The number with these {@link #traits}, and its digits or, if it {@linkplain #isSpelledOut has one}, spelling. */
    @Internal
    public static NumberValue withTraits(int traits, long digits, @Nullable String spelling) {
        return new NumberValue(
                (byte) (traits & 3), digits, traits >> 5, spelling, (byte) (traits >> 2 & 3), (traits & 1 << 4) != 0);
    }

    private NumberValue from(byte other) {
        return new NumberValue(form, bits, scale, spelling, other);
    }

    /** Whether a regional format has read this number, so that its marks must not be read again. */
    @Internal
    public boolean isRegional() {
        return origin == REGIONAL;
    }

    /** The same number with the same spelling, as the text of an XML element. */
    @Internal
    public NumberValue asXmlNode() {
        return new NumberValue(form, bits, scale, spelling, origin, true);
    }

    /** Whether this is an XML element's text, which counts as an array of itself. */
    @Internal
    public boolean isXmlNode() {
        return xmlNode;
    }

    /** Whether this is a whole number that a {@code long} holds exactly. */
    public boolean isLong() {
        return switch (form) {
            case WHOLE -> true;
            case SCALED -> bits % 10 == 0 && bits % NumberText.powerOfTen(scale) == 0;
            case DOUBLE -> false;
            default -> fitsLong(decimalValue().stripTrailingZeros());
        };
    }

    private static boolean fitsLong(BigDecimal stripped) {
        return stripped.scale() <= 0
                && (long) stripped.precision() - stripped.scale() <= LONG_DIGITS + 1
                && stripped.toBigInteger().bitLength() < Long.SIZE;
    }

    /** The number without its fraction; beyond the range of {@code long}, the nearest end of that range. */
    public long longValue() {
        return switch (form) {
            case WHOLE -> bits;
            case SCALED -> bits / NumberText.powerOfTen(scale);
            default -> isLong() ? decimalValue().longValue() : (long) doubleValue();
        };
    }

    /** The nearest double, which is infinite for a spelling beyond the range of doubles. */
    public double doubleValue() {
        return switch (form) {
            case WHOLE -> (double) bits;
            // Where both operands are exact doubles, the quotient is correctly rounded.
            case SCALED ->
                Math.abs(bits) <= 1L << 53
                        ? (double) bits / (double) NumberText.powerOfTen(scale)
                        : NumberInput.parseDouble(text(), true);
            case DOUBLE -> Double.longBitsToDouble(bits);
            default -> NumberInput.parseDouble(text(), true);
        };
    }

    /** The exact value with the scale of its spelling; for a computed double, that of its shortest form. */
    public BigDecimal decimalValue() {
        if (form == WHOLE || form == SCALED) {
            return BigDecimal.valueOf(bits, scale);
        }
        BigDecimal known = decimal;
        if (known == null) {
            known = new BigDecimal(text());
            decimal = known;
        }
        return known;
    }

    /** Whether this has a spelling that is too long or odd to be held as digits and a scale. */
    @Internal
    public boolean isSpelledOut() {
        return form == SPELLED;
    }

    /** Whether this is held as {@link #digits} and {@link #decimals}. */
    @Internal
    public boolean isScaled() {
        return form <= SCALED;
    }

    /** The digits without their point, if {@link #isScaled}. */
    @Internal
    public long digits() {
        return bits;
    }

    /** How many decimals are written, trailing zeros included. */
    @Internal
    public int decimals() {
        return isScaled() ? scale : Math.max(0, decimalValue().scale());
    }

    /** Whether the nearest double identifies this number: it is that double's shortest form. */
    @Internal
    public boolean isDouble() {
        if (form == DOUBLE || (isScaled() && bits > -SAFE_DIGITS && bits < SAFE_DIGITS)) {
            return true;
        }
        double nearest = doubleValue();
        return Double.isFinite(nearest) && new BigDecimal(NumberText.of(nearest)).compareTo(decimalValue()) == 0;
    }

    /** Compares by exact value, so {@code 1.0} and {@code 1} are the same. */
    @Override
    public int compareTo(NumberValue other) {
        if (isScaled() && other.isScaled()) {
            return scale >= other.scale ? -other.compareToFiner(this) : compareToFiner(other);
        }
        double a = doubleValue();
        double b = other.doubleValue();
        if (a != b) {
            return a < b ? -1 : 1;
        }
        return isDouble() && other.isDouble() ? 0 : decimalValue().compareTo(other.decimalValue());
    }

    /** Compares in 128 bits with a number that has as many decimals or more. */
    private int compareToFiner(NumberValue other) {
        long factor = NumberText.powerOfTen(other.scale - scale);
        int high = Long.compare(Math.multiplyHigh(bits, factor), other.bits >> (Long.SIZE - 1));
        return high != 0 ? high : Long.compareUnsigned(bits * factor, other.bits);
    }

    /**
     * Writes the text as ASCII where there is room for {@link NumberText#SCALED_LENGTH} bytes, and gives its end; or
     * gives -1 for a number that needs {@link #text()}.
     */
    @Internal
    public int writeShort(byte[] buffer, int from) {
        if (form == SCALED || (form == WHOLE && bits != Long.MIN_VALUE)) {
            return NumberText.writeScaled(bits, scale, buffer, from);
        }
        double number = Double.longBitsToDouble(bits);
        if (form != DOUBLE || Math.abs(number) >= 1e9) {
            return -1;
        }
        // Most amounts have few decimals, and a decimal of up to 15 digits that reads back is the shortest form.
        long cents = (long) Math.rint(number * 100);
        if ((double) cents / 100 == number) {
            return NumberText.writeStripped(cents, 2, buffer, from);
        }
        long millionths = (long) Math.rint(number * 1e6);
        return (double) millionths / 1e6 == number ? NumberText.writeStripped(millionths, 6, buffer, from) : -1;
    }

    @Override
    public String text() {
        if (spelling != null) {
            return spelling;
        }
        if (form == WHOLE) {
            return Long.toString(bits);
        }
        byte[] buffer = new byte[NumberText.SCALED_LENGTH];
        int end = writeShort(buffer, 0);
        return end < 0 ? NumberText.of(doubleValue()) : new String(buffer, 0, end, StandardCharsets.ISO_8859_1);
    }

    @Internal
    @Override
    public String plainText() {
        return origin == DECIMAL ? decimalValue().toPlainString() : text();
    }

    @Override
    public Kind kind() {
        return Kind.NUMBER;
    }

    @Override
    public boolean isTruthy() {
        return form == SPELLED ? decimalValue().signum() != 0 : bits != 0;
    }

    @Override
    public boolean isUntyped() {
        return origin >= UNTYPED;
    }

    @Internal
    @Override
    public Value with(Provenance provenance) {
        return new Remembering(this, provenance);
    }

    // A subclass and no field, which would make every number a quarter larger.
    private static final class Remembering extends NumberValue {
        private final Provenance provenance;

        Remembering(NumberValue number, Provenance provenance) {
            super(number.form, number.bits, number.scale, number.spelling, number.origin);
            this.provenance = provenance;
        }

        @Override
        public Provenance provenance() {
            return provenance;
        }
    }
}
