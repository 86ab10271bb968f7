package io.utlx.internal.limit;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one run has used of its time, memory and call depth. Whatever can run long calls {@link #tick}, and whatever
 * can grow is charged. It belongs to one thread.
 *
 * <p>A {@linkplain #shared shared} budget takes a {@link Share} of the JVM's {@link Allowance} once the run is large,
 * and so whatever charges it may wait.
 */
public final class Budget implements AutoCloseable {
    private static final int TICKS_BETWEEN_CHECKS = 4096;
    /** A call that built less than this is not worth measuring. */
    private static final long MEASURED_FROM = 2048;

    /** Nor is any call of a run that has built less than this in all, or less than its inputs take. */
    private static final long SMALL_RUN = 128 << 10;

    /** From this fraction of the limit on, every call is measured, so that small garbage does not add up. */
    private static final int CROWDED_SHARE = 16;

    /** So many calls fit any usual stack, whatever stands between them. */
    private static final int FEW_CALLS = 100;

    private static final int MOST_CALLS_ON_OWN_STACK = 200;

    private static final long NOT_STARTED = Long.MIN_VALUE;

    private final Limits limits;
    private final long maxBuilt;
    private final int maxCalls;
    private long ticksLeft = TICKS_BETWEEN_CHECKS;
    private long started = NOT_STARTED;
    private long built;
    private int calls;
    private boolean tags;
    private boolean countsReadValues;
    private int callsThatFit = FEW_CALLS;

    private @Nullable Claim claim;
    private long inputs;

    /** How much the inputs and what is built may take before the claim must grow. */
    private long covered = Long.MAX_VALUE;

    /** What may be built without exceeding that or the limit. */
    private long room;

    /** A budget for small work, which takes no share and need not be closed. */
    public Budget(Limits limits) {
        this.limits = limits;
        this.maxBuilt = limits.maxBuiltBytes();
        this.maxCalls = limits.maxRecursion();
        this.room = maxBuilt;
    }

    /** The budget of a run, which must be closed. */
    public static Budget shared(Limits limits) {
        Budget budget = new Budget(limits);
        budget.claim = Claim.ofRun(budget);
        budget.setCovered(Share.FREE);
        return budget;
    }

    /** The same for writing or converting a result, with what {@link #keepFor} has kept for that. */
    public static Budget forResult(Limits limits, @Nullable Share kept) {
        Budget budget = new Budget(limits);
        budget.claim = Claim.ofResult(budget, kept);
        budget.setCovered(Share.FREE);
        return budget;
    }

    public Limits limits() {
        return limits;
    }

    /** Whether the run has read YAML tags that nobody was warned of, so that it is worth looking for them. */
    public boolean holdsTags() {
        return tags;
    }

    public void holdsTags(boolean holds) {
        tags = holds;
    }

    /** Counts one small step of work. */
    public void tick() {
        tick(1);
    }

    /** Counts several steps, and now and then looks at the clock and for an interrupt. */
    public void tick(long steps) {
        ticksLeft -= steps;
        if (ticksLeft < 0) {
            checkClock();
        }
    }

    void checkClock() {
        long ticks = TICKS_BETWEEN_CHECKS - ticksLeft;
        ticksLeft = TICKS_BETWEEN_CHECKS;
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
        long now = RunClock.after(ticks);
        if (started == NOT_STARTED) {
            // The clock starts at the first check, so that small messages never read it.
            started = now;
        } else if (isLate(now)) {
            throw claim != null && claim.hasWaited()
                    ? Limit.waitedTooLong(limits)
                    : Limit.TIME.exceeded("The run", limits);
        }
    }

    boolean hasTime() {
        return !isLate(RunClock.now());
    }

    private boolean isLate(long now) {
        return Duration.ofNanos(now - started).compareTo(limits.timeout()) > 0;
    }

    /** The error that ends a run whose thread was interrupted. The thread keeps its interrupt flag. */
    public static LimitException interrupted() {
        return new LimitException(
                Limit.TIME.option(), "The run was interrupted before its time limit (the option timeout)");
    }

    /** Takes the time since the given {@link RunClock#now()} off the clock: it was spent waiting. */
    public void waitedSince(long nanoTime) {
        if (started != NOT_STARTED) {
            started += RunClock.now() - nanoTime;
        }
        if (claim != null) {
            claim.followThread();
        }
    }

    public void enterCall() {
        if (++calls > maxCalls) {
            throw Limit.RECURSION.exceeded("The script", limits);
        }
        tick(1);
    }

    /** Whether the call just entered should go on with {@link #onLargeStack}. */
    public boolean needsLargeStack() {
        return calls > callsThatFit;
    }

    public Value onLargeStack(Supplier<Value> call) {
        checkClock();
        int fitted = callsThatFit;
        callsThatFit = Integer.MAX_VALUE;
        try {
            return LargeStack.run(limits, call);
        } finally {
            // The border moves, or a loop that stands just before it would start a thread for each element.
            callsThatFit = Math.min(fitted + 1, MOST_CALLS_ON_OWN_STACK);
        }
    }

    public void leaveCall() {
        calls--;
    }

    /** Fails if a walk over a value has gone deeper than values may nest. */
    public void checkDepth(int depth) {
        if (depth > limits.maxDepth()) {
            throw Limit.DEPTH.exceeded("A value", limits);
        }
        tick(1);
    }

    /** Adds to the estimate of what the run holds. */
    public void charge(long bytes) {
        reserve(bytes);
        built += bytes;
        tick(bytes >> 6);
    }

    /** Charges for a new value, without its elements or members, and returns it. */
    public <V extends Value> V charge(V value) {
        charge(Sizes.shallow(value));
        return value;
    }

    /** Fails unless this many more bytes would fit. Call it before building something large; it charges nothing. */
    public void reserve(long bytes) {
        if (bytes > room - built || bytes < 0) {
            makeRoom(bytes);
        }
    }

    private void makeRoom(long bytes) {
        if (bytes > maxBuilt - built || bytes < 0) {
            throw Limit.BUILT_BYTES.exceeded("What the script builds", limits);
        }
        cover(bytes);
    }

    /** Waits until the share has room for this much more, which has a limit of its own and is not charged. */
    public void cover(long bytes) {
        long needed = inputs + built + bytes;
        if (needed > covered && claim != null) {
            setCovered(claim.growTo(needed));
        }
    }

    /** Changes what the inputs take. That falls when records have been handed on. */
    void holdInput(long more) {
        inputs += more;
        setCovered(more < 0 && claim != null ? claim.shrinkTo(inputs + built, covered) : covered);
        cover(0);
    }

    private void setCovered(long bytes) {
        covered = bytes;
        room = Math.min(maxBuilt, bytes - inputs);
    }

    /** Lets the share outlast the run, until so many outputs have been taken from its result. Null if that is small. */
    public @Nullable Share keepFor(Value result, int outputs) {
        return claim == null ? null : claim.keepFor(result, outputs);
    }

    /** Gives the share back. */
    @Override
    public void close() {
        if (claim != null) {
            claim.close();
            claim = null;
        }
    }

    /** Fails unless a text of this length would fit. */
    public void reserveText(long characters) {
        // Twice, since it stands in a builder before it becomes a string.
        reserve(Math.min(characters, Integer.MAX_VALUE) * 2);
    }

    /** Fails unless an array of this many new small values would fit. */
    public void reserveElements(long count) {
        reserve(Math.min(count, Integer.MAX_VALUE) * Sizes.NEW_ELEMENT);
    }

    /** The charge so far, for {@link #keepOnly} and {@link #release}. */
    public long mark() {
        return built;
    }

    /** Takes back all charges since the mark: what they paid for is garbage now. */
    public void release(long mark) {
        built = mark;
    }

    /** Takes back the charges since the mark but for the size of the one value that is still held. */
    public void keepOnly(long mark, Value held) {
        long charged = built - mark;
        if (charged > 0 && (held.isScalar() || isWorthMeasuring(charged))) {
            built = mark + (countsReadValues ? Sizes.deep(held, charged) : Sizes.deepWithoutRead(held, charged));
        }
    }

    /** Notes that no input may hold what a reader made: the run parses a text itself, or takes records one by one. */
    public void countReadValues() {
        countsReadValues = true;
    }

    private boolean isWorthMeasuring(long charged) {
        return built > maxBuilt / CROWDED_SHARE || (charged > MEASURED_FROM && built > Math.max(SMALL_RUN, inputs));
    }

    /** Whether a decimal number, as text, is within the limits on digits and exponent. */
    public boolean admitsNumber(String spelling) {
        return !hasTooManyDigits(spelling) && NumberText.exponentSize(spelling) <= limits.maxNumberExponent();
    }

    private boolean hasTooManyDigits(String spelling) {
        return spelling.length() > limits.maxNumberDigits()
                && spelling.chars().filter(Character::isDigit).count() > limits.maxNumberDigits();
    }

    /** Fails if a decimal number, as text, has too many digits or too large an exponent. */
    public void checkNumber(String spelling) {
        if (hasTooManyDigits(spelling)) {
            throw Limit.NUMBER_DIGITS.exceeded("The number " + Wording.clip(spelling), limits);
        }
        if (NumberText.exponentSize(spelling) > limits.maxNumberExponent()) {
            throw Limit.NUMBER_EXPONENT.exceeded("The number " + Wording.clip(spelling), limits);
        }
    }

    /** Fails if a computed decimal has too many digits or too large an exponent, and otherwise returns it. */
    public BigDecimal checkNumber(BigDecimal number) {
        // Stripping zeros, here and when the number is printed, takes quadratic time.
        tick(((long) number.precision() * number.precision()) >> 6);
        BigDecimal checked = number.precision() > limits.maxNumberDigits() ? number.stripTrailingZeros() : number;
        if (checked.precision() > limits.maxNumberDigits()) {
            throw Limit.NUMBER_DIGITS.exceeded("A computed number", limits);
        }
        if (checked.signum() != 0
                && Math.abs(checked.precision() - 1L - checked.scale()) > limits.maxNumberExponent()) {
            throw Limit.NUMBER_EXPONENT.exceeded("A computed number", limits);
        }
        return checked;
    }
}
