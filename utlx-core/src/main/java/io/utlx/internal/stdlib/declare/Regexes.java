package io.utlx.internal.stdlib.declare;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Surrogates;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Regular expressions that count against a run's time, since backtracking can take for ever. */
public final class Regexes {
    /** The JDK takes quadratic time to compile some long patterns, and cannot be stopped meanwhile. */
    private static final int LONGEST_PATTERN = 20_000;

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

    public static Matcher matcher(Pattern pattern, String text, Run run) {
        return matcher(pattern, text, run.budget());
    }

    public static Matcher matcher(Pattern pattern, String text, Budget budget) {
        return pattern.matcher(new Metered(text, budget));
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
