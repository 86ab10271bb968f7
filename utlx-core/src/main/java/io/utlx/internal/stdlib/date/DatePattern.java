package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.declare.WrittenCall;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A compiled {@link DateTimeFormatter} pattern. A bad one fails only when it is used, since not every call uses it. */
final class DatePattern {
    static final Type<DatePattern> PATTERN = Type.parameter("string", (value, run) -> {
        String source = STRING.convert(value, run);
        run.budget().tick(source.length());
        return of(source);
    });

    /** Formatters recur into optional sections, so their nesting must be bounded. */
    private static final int LONGEST_PATTERN = 500;

    private static final int LONGEST_DETAIL = 120;
    private static final PatternLetters NO_LETTERS = PatternLetters.of("");

    private final String source;
    private final PatternLetters letters;
    private final @Nullable DateTimeFormatter formatter;
    private final String flaw;

    // A race only builds it twice.
    private volatile @Nullable DateReader lastReader;

    private DatePattern(String source, PatternLetters letters, @Nullable DateTimeFormatter formatter, String flaw) {
        this.source = source;
        this.letters = letters;
        this.formatter = formatter;
        this.flaw = flaw;
    }

    static DatePattern of(String source) {
        if (source.length() > LONGEST_PATTERN) {
            return new DatePattern(source, NO_LETTERS, null, "it is longer than " + LONGEST_PATTERN + " characters");
        }
        try {
            PatternLetters letters = PatternLetters.of(source).corrected();
            return new DatePattern(source, letters, DateTimeFormatter.ofPattern(letters.pattern(), Locale.US), "");
        } catch (IllegalArgumentException | ClassCastException e) {
            // The JDK's own cast fails on a padded number that another number follows.
            return new DatePattern(source, NO_LETTERS, null, detail(e));
        }
    }

    /** The formatter under the name that a script calls it by. */
    static DatePattern named(String name, DateTimeFormatter formatter) {
        return new DatePattern(name, NO_LETTERS, formatter, "");
    }

    /** Warns of a constant pattern, at this position of a call, that is not taken as it is written. */
    static Consumer<WrittenCall> slipsAt(int position) {
        return call -> call.text(position).map(DatePattern::of).ifPresent(pattern -> {
            String meant = pattern.letters.pattern();
            if (pattern.formatter != null && !meant.equals(pattern.source)) {
                call.warn(
                        position,
                        "The date pattern " + Wording.quote(pattern.source) + " is taken as " + Wording.quote(meant),
                        "write that: Y is the year of a week, D the day of the year, and m the minute");
            }
        });
    }

    boolean is(String name) {
        return source.equalsIgnoreCase(name);
    }

    String format(TemporalAccessor when, Locale locale) {
        try {
            return formatter().withLocale(locale).format(when);
        } catch (DateTimeException | ArithmeticException e) {
            String failure = "Cannot format " + when + " with the pattern " + Wording.quote(source) + ": ";
            if (when instanceof LocalDateTime && letters.hasAny("XxZzOVv")) {
                throw new Fault(
                        failure + "it has no offset",
                        "say which zone it is in, as in convertTimezone(when, \"Europe/Berlin\", \"Europe/Berlin\")");
            }
            throw new Fault(
                    failure + detail(e), when instanceof LocalTime ? "a time has neither a date nor an offset" : null);
        }
    }

    /** Reads texts in this locale, and a year of two digits as one of the hundred from the first. */
    DateReader reader(Locale locale, int firstYear) {
        DateReader reader = lastReader;
        if (reader == null || !reader.isFor(locale, firstYear)) {
            formatter();
            reader = new DateReader(source, letters, locale, firstYear);
            lastReader = reader;
        }
        return reader;
    }

    private DateTimeFormatter formatter() {
        if (formatter == null) {
            throw new Fault(
                    "Bad date pattern " + Wording.quote(source) + ": " + flaw,
                    "put letters that stand for themselves in single quotes, as in yyyy-MM-dd'T'HH:mm");
        }
        return formatter;
    }

    static String detail(Throwable failure) {
        return Wording.clip(String.valueOf(failure.getMessage()), LONGEST_DETAIL);
    }
}
