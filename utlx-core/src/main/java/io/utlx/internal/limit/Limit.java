package io.utlx.internal.limit;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;

/** The limits by name, and the one wording of exceeding them. */
public enum Limit {
    INPUT_BYTES("maxInputBytes", "bytes", Limits::maxInputBytes),
    INPUT_VALUES("maxInputValues", "values", Limits::maxInputValues),
    DEPTH("maxDepth", "levels of nesting", Limits::maxDepth),
    NUMBER_DIGITS("maxNumberDigits", "digits", Limits::maxNumberDigits),
    NUMBER_EXPONENT("maxNumberExponent", "as its exponent", Limits::maxNumberExponent),
    ENTITY_EXPANSIONS("maxEntityExpansions", "entity expansions", Limits::maxEntityExpansions),
    RECURSION("maxRecursion", "nested calls", Limits::maxRecursion),
    BUILT_BYTES("maxBuiltBytes", "bytes", Limits::maxBuiltBytes),
    SPOOL_BYTES("maxSpoolBytes", "bytes", Limits::maxSpoolBytes),
    TIME("timeout", "ms", limits -> limits.timeout().toMillis());

    private final String option;
    private final String unit;

    @SuppressWarnings("ImmutableEnumChecker") // The getters hold no state.
    private final ToLongFunction<Limits> amount;

    Limit(String option, String unit, ToLongFunction<Limits> amount) {
        this.option = option;
        this.unit = unit;
        this.amount = amount;
    }

    public String option() {
        return option;
    }

    /** The error for a subject such as "$input" or "The result". */
    public LimitException exceeded(String subject, Limits limits) {
        return new LimitException(
                option,
                subject + " exceeds the limit of " + amount.applyAsLong(limits) + " " + unit + "; the option " + option
                        + " raises it");
    }

    /** The most characters that a parser may gather for one token. A lower limit on the input does not lower it. */
    public static long longestToken(Limits limits) {
        return Math.max(limits.maxInputBytes(), Limits.defaults().maxInputBytes()) / 4;
    }

    /** Fails unless a text that a reader must hold twice fits: a character beyond Latin-1 doubles its size. */
    public static void checkCopy(String subject, String text, Limits limits) {
        checkCopy(subject, text.length(), () -> bytesOf(text) > text.length(), limits);
    }

    public static void checkCopy(String subject, long length, BooleanSupplier isWide, Limits limits) {
        if (length > 2 * longestToken(limits) && isWide.getAsBoolean()) {
            throw INPUT_BYTES.exceeded(subject + ", at 2 bytes a character,", limits);
        }
    }

    /** What a string's characters take. */
    public static long bytesOf(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return 2L * text.length();
            }
        }
        return text.length();
    }

    /** Fails if the pieces of one value take a quarter more than the largest input, as only wide text does. */
    public static void checkPieces(long bytes, Limits limits) {
        if (bytes > 5 * longestToken(limits)) {
            throw INPUT_BYTES.exceeded("A text with characters beyond Latin-1, at 2 bytes a character,", limits);
        }
    }

    /** The error for more than {@link #longestToken}. */
    public static LimitException tokenTooLong(String subject, Limits limits) {
        return new LimitException(
                INPUT_BYTES.option,
                subject + " exceeds the limit of " + longestToken(limits) + " characters; the option "
                        + INPUT_BYTES.option + " raises it, to a quarter of its value");
    }

    /** The error for an output that is within its limit, but finds no room beside the data that it is made from. */
    public static LimitException heapExhausted() {
        return new LimitException(
                BUILT_BYTES.option,
                "The output exceeds the limit of the free heap; write it to a stream, or else a larger heap (-Xmx) "
                        + "raises it, as far as maxBuiltBytes allows. It may be tried again",
                true);
    }

    /** The error for a run whose time is over after it had to wait for memory. */
    static LimitException waitedTooLong(Limits limits) {
        return new LimitException(
                TIME.option,
                "The run exceeds the limit of " + limits.timeout().toMillis() + " ms, having waited for memory that "
                        + "other runs hold. It may be tried again; the option timeout lets it wait longer",
                true);
    }

    /** The error for a run that gives up its memory since all that hold some wait for more. */
    static LimitException turnedAway() {
        return new LimitException(
                TIME.option,
                "The run has given way before its timeout to other runs, since the heap has no room for them all. "
                        + "It may be tried again",
                true);
    }

    /** The error for an input whose values fill the heap before they reach their limit. */
    static LimitException noRoomForValues(String subject) {
        return new LimitException(
                INPUT_VALUES.option,
                subject + " exceeds the limit of the free heap. It may be tried again; a larger heap (-Xmx) raises "
                        + "it, as far as maxInputValues allows",
                true);
    }

    /** The error for a row of CSV that finds no room in the heap before it reaches its limit. */
    public static LimitException noRoomForRow() {
        return new LimitException(
                INPUT_BYTES.option,
                "A row of CSV exceeds the limit of the free heap; is a quote never closed? A larger heap (-Xmx) "
                        + "raises it, as far as maxInputBytes allows");
    }

    /** The error for a thread stack that ran out before a count did. */
    public static LimitException stackExhausted() {
        return new LimitException(
                DEPTH.option,
                "The nesting of the script, its calls, its data or a regular expression exceeds the limit of this "
                        + "thread's stack; a larger stack (-Xss) raises it, as far as maxDepth and maxRecursion allow");
    }
}
