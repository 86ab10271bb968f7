package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.TemporalValue;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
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

    private static final int SHORTEST_MONTH = 28;
    private static final int LONGEST_DETAIL = 120;

    private final String source;
    private final @Nullable DateTimeFormatter formatter;
    private final String flaw;
    private final boolean readsHour;

    private DatePattern(String source, @Nullable DateTimeFormatter formatter, String flaw) {
        this.source = source;
        this.formatter = formatter;
        this.flaw = flaw;
        this.readsHour = formatter != null && hasHourLetter(source);
    }

    static DatePattern of(String source) {
        if (source.length() > LONGEST_PATTERN) {
            return new DatePattern(source, null, "it is longer than " + LONGEST_PATTERN + " characters");
        }
        try {
            return new DatePattern(source, DateTimeFormatter.ofPattern(source, Locale.US), "");
        } catch (IllegalArgumentException | ClassCastException e) {
            // The JDK's own cast fails on a padded number that another number follows.
            return new DatePattern(source, null, detail(e));
        }
    }

    /** The formatter under the name that a script calls it by. */
    static DatePattern named(String name, DateTimeFormatter formatter) {
        return new DatePattern(name, formatter, "");
    }

    boolean is(String name) {
        return source.equalsIgnoreCase(name);
    }

    String format(TemporalAccessor when, Locale locale) {
        try {
            return formatter(locale).format(when);
        } catch (DateTimeException | ArithmeticException e) {
            throw new Fault(
                    "Cannot format " + when + " with the pattern " + Wording.quote(source) + ": " + detail(e),
                    when instanceof LocalTime ? "a time has neither a date nor a zone" : null);
        }
    }

    /** Reads the whole text; the fields that it holds decide the type. */
    TemporalValue parse(String text, Locale locale) {
        TemporalAccessor parsed = resolve(text, locale);
        LocalDate date = parsed.query(TemporalQueries.localDate());
        // Given no more than "PM", the JDK makes up six o'clock.
        LocalTime time = readsHour ? parsed.query(TemporalQueries.localTime()) : null;
        if (date != null && movedDay(text, locale, date, time)) {
            throw unreadable(text, "the month has no such day", null);
        }
        if (date != null && time != null) {
            return parsed.isSupported(ChronoField.INSTANT_SECONDS)
                    ? TemporalValue.of(Instant.from(parsed))
                    : TemporalValue.of(date.atTime(time));
        }
        if (date != null) {
            if (hasTimeField(parsed)) {
                throw unreadable(text, "the time is incomplete", "HH is the hour of the day; hh needs a, for AM or PM");
            }
            return TemporalValue.of(date);
        }
        if (time == null || hasDateField(parsed, locale)) {
            throw unreadable(
                    text,
                    "the date or time is incomplete",
                    "a date needs yyyy, MM and dd (YYYY is the year of a week), and a time HH, or hh with a");
        }
        return TemporalValue.of(time);
    }

    private TemporalAccessor resolve(String text, Locale locale) {
        try {
            return formatter(locale).parse(text);
        } catch (DateTimeParseException e) {
            Throwable cause = e.getCause();
            throw unreadable(
                    text,
                    cause == null ? "it does not match at character " + (e.getErrorIndex() + 1) : detail(cause),
                    null);
        }
    }

    /** Whether the JDK has made 30 April of 31 April. Only the ends of months need the second look. */
    private boolean movedDay(String text, Locale locale, LocalDate date, @Nullable LocalTime time) {
        boolean mayBe2400 = date.getDayOfMonth() == 1 && LocalTime.MIDNIGHT.equals(time) && !date.equals(LocalDate.MIN);
        if (date.getDayOfMonth() < SHORTEST_MONTH && !mayBe2400) {
            return false;
        }
        TemporalAccessor written = formatter(locale).parseUnresolved(text, new ParsePosition(0));
        return written.isSupported(ChronoField.DAY_OF_MONTH)
                && written.getLong(ChronoField.DAY_OF_MONTH) > (mayBe2400 ? date.minusDays(1) : date).lengthOfMonth();
    }

    private static boolean hasHourLetter(String source) {
        boolean quoted = false;
        for (int i = 0; i < source.length(); i++) {
            quoted ^= source.charAt(i) == '\'';
            if (!quoted && "HhKkAN".indexOf(source.charAt(i)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasTimeField(TemporalAccessor parsed) {
        for (ChronoField field : ChronoField.values()) {
            if (field.isTimeBased() && parsed.isSupported(field)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasDateField(TemporalAccessor parsed, Locale locale) {
        WeekFields weeks = WeekFields.of(locale);
        Stream<TemporalField> others = Stream.of(
                IsoFields.QUARTER_OF_YEAR, weeks.weekBasedYear(), weeks.weekOfWeekBasedYear(), weeks.weekOfMonth());
        return Stream.concat(Arrays.stream(ChronoField.values()), others)
                .anyMatch(field -> field.isDateBased() && parsed.isSupported(field));
    }

    private DateTimeFormatter formatter(Locale locale) {
        if (formatter == null) {
            throw new Fault(
                    "Bad date pattern " + Wording.quote(source) + ": " + flaw,
                    "put letters that stand for themselves in single quotes, as in yyyy-MM-dd'T'HH:mm");
        }
        return formatter.withLocale(locale);
    }

    private Fault unreadable(String text, String reason, @Nullable String hint) {
        return new Fault(
                "Cannot read " + Wording.quote(text) + " with the pattern " + Wording.quote(source) + ": " + reason,
                hint);
    }

    private static String detail(Throwable failure) {
        return Wording.clip(String.valueOf(failure.getMessage()), LONGEST_DETAIL);
    }
}
