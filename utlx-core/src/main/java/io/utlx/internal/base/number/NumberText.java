package io.utlx.internal.base.number;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.LongStream;

/** How numbers are spelled and printed. */
public final class NumberText {
    /** Room for any text that {@link #writeScaled} writes. */
    public static final int SCALED_LENGTH = 24;

    /** A decimal that is written with up to so many digits is held as those in a {@code long}, and a scale. */
    public static final int SCALED_DIGITS = 18;

    public static final int SMALLEST_PLAIN_EXPONENT = -7;

    private static final int LARGEST_PLAIN_EXPONENT = 20;
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(19).toArray();

    private NumberText() {}

    /** Whether XML and CSV take the text for a number: no plus sign, leading zero or exponent. */
    public static boolean isCanonical(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = skipDigits(text, start);
        if (end == start || (text.charAt(start) == '0' && end > start + 1)) {
            return false;
        }
        return end == text.length()
                || (text.charAt(end) == '.' && end + 1 < text.length() && skipDigits(text, end + 1) == text.length());
    }

    /** Whether the text is a decimal number in the wide sense, such as {@code 007}, {@code +.5} or {@code 1e3}. */
    public static boolean isDecimal(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            int fractionEnd = skipDigits(text, end + 1);
            digits += fractionEnd - end - 1;
            end = fractionEnd;
        }
        if (digits == 0 || end == text.length()) {
            return digits > 0;
        }
        int exponent = skipSign(text, end + 1);
        return (text.charAt(end) == 'e' || text.charAt(end) == 'E')
                && exponent < text.length()
                && skipDigits(text, exponent) == text.length();
    }

    /** The exponent written after the {@code e} of a decimal number, without sign; huge ones as the largest int. */
    public static int exponentSize(String decimal) {
        int mark = Math.max(decimal.indexOf('e'), decimal.indexOf('E'));
        long size = 0;
        for (int i = mark < 0 ? decimal.length() : skipSign(decimal, mark + 1); i < decimal.length(); i++) {
            size = Math.min(Integer.MAX_VALUE, size * 10 + (decimal.charAt(i) - '0'));
        }
        return (int) size;
    }

    static int skipSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    /** The shortest text that reads back as this double. */
    public static String of(double number) {
        // Before JDK 19, Double.toString sometimes gives a digit too many; Jackson's Schubfach does not.
        String text = NumberOutput.toString(number, true);
        if (text.indexOf('E') < 0) {
            return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
        }
        BigDecimal decimal = new BigDecimal(text);
        // Java's form has two digits at least, which among the subnormal numbers can be one too many.
        BigDecimal oneDigit = decimal.round(new MathContext(1));
        return of(decimal.precision() == 2 && oneDigit.doubleValue() == number ? oneDigit : decimal);
    }

    /** The text without trailing zeros, and without an exponent from 1e-7 up to 1e21 or where that saves nothing. */
    public static String of(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        long exponent = (long) stripped.precision() - stripped.scale() - 1;
        if (exponent >= SMALLEST_PLAIN_EXPONENT && (exponent <= LARGEST_PLAIN_EXPONENT || stripped.scale() >= 0)) {
            return stripped.toPlainString();
        }
        String digits = stripped.unscaledValue().abs().toString();
        return (stripped.signum() < 0 ? "-" : "")
                + digits.charAt(0)
                + (digits.length() > 1 ? "." + digits.substring(1) : "")
                + (exponent < 0 ? "e" : "e+")
                + exponent;
    }

    /** As {@link #writeScaled}, without trailing zeros among the decimals. */
    public static int writeStripped(long unscaled, int scale, byte[] buffer, int from) {
        long digits = unscaled;
        int decimals = scale;
        for (; decimals > 0 && digits % 10 == 0; decimals--) {
            digits /= 10;
        }
        return writeScaled(digits, decimals, buffer, from);
    }

    /** Writes {@code unscaled / 10^scale} with all its decimals as ASCII, and gives where it ends. */
    public static int writeScaled(long unscaled, int scale, byte[] buffer, int from) {
        int start = from;
        if (unscaled < 0) {
            buffer[start++] = '-';
        }
        long rest = Math.abs(unscaled);
        int end = start + (scale == 0 ? digitCount(rest) : Math.max(digitCount(rest), scale + 1) + 1);
        int point = scale == 0 ? -1 : end - scale - 1;
        int at = end - 1;
        while (at > start) {
            long tens = rest / 10;
            buffer[at--] = (byte) ('0' + (rest - tens * 10));
            rest = tens;
            if (at == point) {
                buffer[at--] = '.';
            }
        }
        buffer[start] = (byte) ('0' + rest);
        return end;
    }

    private static int digitCount(long number) {
        // 1233 / 4096 is just under the logarithm of 2, so the guess is right or one too small.
        int guess = ((Long.SIZE - Long.numberOfLeadingZeros(number)) * 1233) >> 12;
        return guess == 0 || number >= POWERS_OF_TEN[guess] ? guess + 1 : guess;
    }

    /** Ten to a power from 0 to 18. */
    public static long powerOfTen(int exponent) {
        return POWERS_OF_TEN[exponent];
    }
}
