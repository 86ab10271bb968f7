package io.utlx.config;

import java.time.Duration;
import java.util.function.Consumer;

/**
 * What one script and one message may use. Immutable: each {@code with} method gives a changed copy. Exceeding a limit
 * raises a {@code LimitException} that names it.
 */
public final class Limits {
    private static final Limits DEFAULTS = new Limits(new Settings());

    private final Settings settings;

    private Limits(Settings settings) {
        this.settings = settings;
    }

    /** The default limits; those on size follow the maximum heap of this JVM. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** The size of a document held in memory, or of one record where it streams. Default: an eighth of the heap. */
    public long maxInputBytes() {
        return settings.maxInputBytes;
    }

    /** The values of such a document or record, and what YAML aliases expand to. Default: one per 112 heap bytes. */
    public long maxInputValues() {
        return settings.maxInputValues;
    }

    /** How deep scripts, inputs and results nest. Default: 1,000. */
    public int maxDepth() {
        return settings.maxDepth;
    }

    /** The digits of a number that is read or computed. Default: 1,000. */
    public int maxNumberDigits() {
        return settings.maxNumberDigits;
    }

    /** The decimal exponent, up or down, of a number that is read or computed. Default: 10,000. */
    public int maxNumberExponent() {
        return settings.maxNumberExponent;
    }

    /** How many entity references one XML document may expand. Default: 100,000. */
    public int maxEntityExpansions() {
        return settings.maxEntityExpansions;
    }

    /** How deep function calls nest. Default: 1,000. */
    public int maxRecursion() {
        return settings.maxRecursion;
    }

    /** The estimated size of what a run has built and holds, and of its output. Default: a quarter of the heap. */
    public long maxBuiltBytes() {
        return settings.maxBuiltBytes;
    }

    /** The temporary file in which the records of a run that streams may have to wait. Default: 16 GB. */
    public long maxSpoolBytes() {
        return settings.maxSpoolBytes;
    }

    /** How long a run may take, not counting the time it waits for a stream. Default: 60 seconds. */
    public Duration timeout() {
        return settings.timeout;
    }

    /** A copy with another {@link #maxInputBytes()}. */
    public Limits withMaxInputBytes(long bytes) {
        return with("maxInputBytes", bytes, copy -> copy.maxInputBytes = bytes);
    }

    /** A copy with another {@link #maxInputValues()}. */
    public Limits withMaxInputValues(long values) {
        return with("maxInputValues", values, copy -> copy.maxInputValues = values);
    }

    /** A copy with another {@link #maxDepth()}. */
    public Limits withMaxDepth(int depth) {
        return with("maxDepth", depth, copy -> copy.maxDepth = depth);
    }

    /** A copy with another {@link #maxNumberDigits()}. */
    public Limits withMaxNumberDigits(int digits) {
        return with("maxNumberDigits", digits, copy -> copy.maxNumberDigits = digits);
    }

    /** A copy with another {@link #maxNumberExponent()}. */
    public Limits withMaxNumberExponent(int exponent) {
        return with("maxNumberExponent", exponent, copy -> copy.maxNumberExponent = exponent);
    }

    /** A copy with another {@link #maxEntityExpansions()}. */
    public Limits withMaxEntityExpansions(int expansions) {
        return with("maxEntityExpansions", expansions, copy -> copy.maxEntityExpansions = expansions);
    }

    /** A copy with another {@link #maxRecursion()}. */
    public Limits withMaxRecursion(int calls) {
        return with("maxRecursion", calls, copy -> copy.maxRecursion = calls);
    }

    /** A copy with another {@link #maxBuiltBytes()}. */
    public Limits withMaxBuiltBytes(long bytes) {
        return with("maxBuiltBytes", bytes, copy -> copy.maxBuiltBytes = bytes);
    }

    /** A copy with another {@link #maxSpoolBytes()}. */
    public Limits withMaxSpoolBytes(long bytes) {
        return with("maxSpoolBytes", bytes, copy -> copy.maxSpoolBytes = bytes);
    }

    /** A copy with another {@link #timeout()}. */
    public Limits withTimeout(Duration timeout) {
        return with("timeout", timeout.compareTo(Duration.ZERO), copy -> copy.timeout = timeout);
    }

    private Limits with(String option, long amount, Consumer<Settings> change) {
        if (amount <= 0) {
            throw new IllegalArgumentException(option + " must be greater than zero");
        }
        Settings copy = settings.copy();
        change.accept(copy);
        return new Limits(copy);
    }

    /** Changed only before it is handed to a Limits, whose final field then publishes it safely. */
    private static final class Settings {
        private static final long HEAP = Runtime.getRuntime().maxMemory();
        private static final long LARGEST_ARRAY = 2_000_000_000L;

        long maxInputBytes = Math.min(HEAP / 8, LARGEST_ARRAY);
        long maxInputValues = Math.min(HEAP / 112, LARGEST_ARRAY);
        int maxDepth = 1_000;
        int maxNumberDigits = 1_000;
        int maxNumberExponent = 10_000;
        int maxEntityExpansions = 100_000;
        int maxRecursion = 1_000;
        long maxBuiltBytes = Math.min(HEAP / 4, LARGEST_ARRAY / 2);
        long maxSpoolBytes = 16_000_000_000L;
        Duration timeout = Duration.ofSeconds(60);

        Settings copy() {
            Settings copy = new Settings();
            copy.maxInputBytes = maxInputBytes;
            copy.maxInputValues = maxInputValues;
            copy.maxDepth = maxDepth;
            copy.maxNumberDigits = maxNumberDigits;
            copy.maxNumberExponent = maxNumberExponent;
            copy.maxEntityExpansions = maxEntityExpansions;
            copy.maxRecursion = maxRecursion;
            copy.maxBuiltBytes = maxBuiltBytes;
            copy.maxSpoolBytes = maxSpoolBytes;
            copy.timeout = timeout;
            return copy;
        }
    }
}
