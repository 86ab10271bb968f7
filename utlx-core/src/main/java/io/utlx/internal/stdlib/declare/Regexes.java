package io.utlx.internal.stdlib.declare;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.Surrogates;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.LargeStack;
import io.utlx.internal.limit.Limit;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions that count against a run's time, since backtracking can take for ever. */
public final class Regexes {
    /** The JDK takes quadratic time to compile some long patterns, and cannot be stopped meanwhile. */
    private static final int LONGEST_PATTERN = 20_000;

    /** In megabytes, for all runs together. The system commits only the pages that are used, outside the heap. */
    private static final int ALL_STACKS = 1024;

    private static final int SMALLEST_STACK = 16;
    private static final int CHARACTERS_PER_MEGABYTE = 512;
    private static final Semaphore STACKS = new Semaphore(ALL_STACKS);
    private static final long WAIT_MILLIS = 20;

    /** Enough for the budget to look at the clock. */
    private static final long TICKS_PER_WAIT = 10_000;

    private Regexes() {}

    /** Compiles a pattern; one that is invalid is a {@link Fault}. */
    public static Pattern compile(String pattern, Run run) {
        if (pattern.length() > LONGEST_PATTERN) {
            throw new Fault("A regular expression may have " + LONGEST_PATTERN + " characters at most");
        }
        run.budget().tick(16L * pattern.length());
        try {
            return Pattern.compile(pattern);
        } catch (PatternSyntaxException e) {
            throw new Fault(
                    "The regular expression " + Wording.quote(pattern) + " is invalid: "
                            + Wording.clip(e.getDescription(), 80),
                    "in a string, each backslash of a pattern is written twice");
        }
    }

    /** Whether the pattern matches all of the text. */
    public static boolean matches(Pattern pattern, String text, Run run) {
        return search(pattern, text, run.budget(), Matcher::matches);
    }

    /**
     * The result of some work with a matcher. The JDK recurs for each repetition of a group, so work that runs out of
     * stack is begun again on one that suits the text. It must therefore have no effect.
     */
    public static <T> T search(Pattern pattern, String text, Budget budget, Function<Matcher, T> work) {
        Metered metered = new Metered(text, budget);
        long mark = budget.mark();
        try {
            return work.apply(pattern.matcher(metered));
        } catch (StackOverflowError e) {
            budget.release(mark);
        }
        int megabytes = Math.min(SMALLEST_STACK + text.length() / CHARACTERS_PER_MEGABYTE, ALL_STACKS);
        awaitStack(megabytes, budget);
        try {
            return LargeStack.run((long) megabytes << 20, () -> {
                try {
                    return work.apply(pattern.matcher(metered));
                } catch (StackOverflowError e) {
                    throw new LimitException(
                            Limit.DEPTH.option(),
                            "The regular expression " + Wording.quote(pattern.pattern()) + " repeats a group more often"
                                    + " than the limit of the stack allows; a possessive (...)*+ or a class such as"
                                    + " [\\s\\S]* has no such limit");
                }
            });
        } finally {
            STACKS.release(megabytes);
        }
    }

    private static void awaitStack(int megabytes, Budget budget) {
        try {
            while (!STACKS.tryAcquire(megabytes, WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                budget.tick(TICKS_PER_WAIT);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Budget.interrupted();
        }
    }

    /** Finds the next match in the text. The JDK also finds empty ones inside a surrogate pair, which do not count. */
    public static boolean findNext(Matcher matcher, String text) {
        boolean found = matcher.find();
        while (found && matcher.start() == matcher.end() && Surrogates.splitsPair(text, matcher.start())) {
            found = matcher.find();
        }
        return found;
    }

    private record Metered(String text, Budget budget) implements CharSequence {
        @Override
        public char charAt(int index) {
            budget.tick();
            return text.charAt(index);
        }

        @Override
        public int length() {
            // Also counted, since a pattern can backtrack through empty matches without reading a character.
            budget.tick();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
