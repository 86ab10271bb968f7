package io.utlx.internal.schema.xml;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.stdlib.declare.Regexes;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of one restriction, of which one must match. The JDK's validator has the last word on them, but cannot
 * be interrupted, so a text that could keep it busy is first tried under the run's limits.
 */
final class Patterned {
    /** A repeated group, or several open repetitions, can backtrack for long. */
    private static final Pattern BACKTRACKS = Pattern.compile("\\)[*+{?]|(?:[*+}?].*){4}");

    private static final Limits FOR_CONSTANTS = Limits.defaults().withTimeout(Duration.ofSeconds(1));

    /** No pattern is slow on a text as short as a code. */
    private static final int HARMLESS_LENGTH = 12;

    private final String written;
    private final @Nullable Pattern translated;
    private final boolean backtracks;
    private final boolean repeatsFreely;

    Patterned(List<String> alternatives) {
        this.written = String.join("|", alternatives);
        String pattern = Patterns.fromXsd(alternatives);
        this.translated =
                Patterns.isWellFormed(pattern) ? Pattern.compile(pattern, Pattern.UNICODE_CHARACTER_CLASS) : null;
        String outline = written.replaceAll("\\\\.", "x").replaceAll("\\[[^]]*]", "x");
        this.backtracks = BACKTRACKS.matcher(outline).find();
        this.repeatsFreely = outline.contains("*") || outline.contains("+") || outline.contains(",}");
    }

    /** Fails if matching the text would exceed the run's time. */
    void rehearse(CharSequence text, Budget budget) {
        if (text.length() <= HARMLESS_LENGTH) {
            return;
        }
        // At each repetition the JDK looks through all earlier ones, about four in a nanosecond.
        long nanos = (long) text.length() * text.length() / 2 / 4;
        if (repeatsFreely && Duration.ofNanos(nanos).compareTo(budget.limits().timeout()) > 0) {
            throw Limit.TIME.exceeded(
                    "Matching " + text.length() + " characters with the pattern " + Wording.clip(written),
                    budget.limits());
        }
        if (backtracks && translated != null) {
            Regexes.search(translated, text.toString().strip(), budget, Matcher::matches);
        }
    }

    /** Whether the text does not match; false where Java's patterns might judge it differently. */
    boolean surelyRefuses(String text) {
        if (translated == null
                || written.toLowerCase(Locale.ROOT).contains("\\w")
                || written.contains("&&")
                || !text.matches("[ -~]*")) {
            return false;
        }
        try {
            return !Regexes.search(translated, text, new Budget(FOR_CONSTANTS), Matcher::matches);
        } catch (LimitException e) {
            return false;
        }
    }

    @Override
    public String toString() {
        return written;
    }
}
