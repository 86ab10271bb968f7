package io.utlx.internal.stdlib.date;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;
import static java.time.temporal.ChronoField.YEAR_OF_ERA;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalField;
import java.time.temporal.TemporalQueries;
import java.time.temporal.WeekFields;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads text with one valid pattern in one locale. It is immutable. */
final class DateReader {
    /** Where years of two digits start, unless a script says otherwise. */
    static final int FIRST_YEAR = 2000;

    private static final int SHORTEST_MONTH = 28;
    private static final int LONGEST_YEAR = 9;

    /** In the order of {@link #dateFields}; whatever has a month also has a quarter. */
    private static final List<TemporalField> YEAR_AND_MONTH = List.of(MONTH_OF_YEAR, YEAR, IsoFields.QUARTER_OF_YEAR);

    private final String source;
    private final Locale locale;
    private final int firstYear;
    private final boolean readsHour;
    private final DateTimeFormatter plain;

    /** Tried first, if the pattern has a zone name: the JDK takes CET and CEST alike for the zone of Paris. */
    private final @Nullable DateTimeFormatter withZoneNames;

    DateReader(String source, PatternLetters letters, Locale locale, int firstYear) {
        this.source = source;
        this.locale = locale;
        this.firstYear = firstYear;
        this.readsHour = letters.hasAny("HhKkAN");
        this.plain = formatter(letters, null);
        this.withZoneNames = letters.hasAny("z") ? formatter(letters, ZoneNames.of(locale)) : null;
    }

    private DateTimeFormatter formatter(PatternLetters letters, @Nullable ZoneNames zoneNames) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
        for (PatternLetters.Piece piece : letters.pieces()) {
            // Beside an era, the year 44 is meant as it stands.
            if (piece.is("yu", 2) || (piece.is("yu", 1) && !letters.hasAny("G"))) {
                int longest = piece.text().length() == 1 ? LONGEST_YEAR : 2;
                builder.appendValueReduced(piece.letter() == 'y' ? YEAR_OF_ERA : YEAR, 2, longest, firstYear);
            } else if (zoneNames != null && piece.text().startsWith("z")) {
                builder.append(zoneNames.parser());
            } else if (isName(piece)) {
                builder.parseCaseInsensitive().appendPattern(piece.text()).parseCaseSensitive();
            } else {
                builder.appendPattern(piece.text());
            }
        }
        return builder.toFormatter(locale);
    }

    private static boolean isName(PatternLetters.Piece piece) {
        return piece.letter() == 'E'
                || piece.letter() == 'a'
                || Stream.of("MMM", "LLL", "eee", "ccc").anyMatch(piece.text()::endsWith);
    }

    boolean isFor(Locale otherLocale, int otherFirstYear) {
        return locale.equals(otherLocale) && firstYear == otherFirstYear;
    }

    /**
     * Reads the whole text; the fields that it holds decide the type.
     *
     * @param zone settles a zone name that has several meanings
     */
    Temporal read(String text, @Nullable ZoneId zone) {
        DateTimeFormatter formatter = withZoneNames != null && fits(withZoneNames, text) ? withZoneNames : plain;
        TemporalAccessor parsed = resolve(formatter, text);
        LocalDate date = parsed.query(TemporalQueries.localDate());
        // Given no more than "PM", the JDK makes up six o'clock.
        LocalTime time = readsHour ? parsed.query(TemporalQueries.localTime()) : null;
        if (date != null && movedDay(formatter, text, date, time)) {
            throw unreadable(text, "the month has no such day", null);
        }
        if (date != null && time != null) {
            return placed(date.atTime(time), parsed, zone);
        }
        if (date != null) {
            if (hasTimeField(parsed)) {
                throw unreadable(text, "the time is incomplete", "HH is the hour of the day; hh needs a, for AM or PM");
            }
            return date;
        }
        List<TemporalField> dateFields = dateFields(parsed);
        if (dateFields.equals(YEAR_AND_MONTH) && !hasTimeField(parsed)) {
            return firstOfMonth(parsed, text);
        }
        if (time == null || !dateFields.isEmpty()) {
            throw unreadable(
                    text,
                    "the date or time is incomplete",
                    "a date needs yyyy, MM and dd (YYYY is the year of a week), and a time HH, or hh with a");
        }
        return time;
    }

    /** The date and time with the offset that the text gives it, if any. A written offset goes before a name. */
    private Temporal placed(LocalDateTime local, TemporalAccessor parsed, @Nullable ZoneId settling) {
        ZoneOffset offset = parsed.query(TemporalQueries.offset());
        ZoneId zone = parsed.query(TemporalQueries.zoneId());
        if (offset != null) {
            return local.atOffset(offset);
        }
        if (ZoneNames.isIn(parsed)) {
            return local.atOffset(ZoneNames.of(locale).offset(parsed, local, zone != null ? zone : settling));
        }
        return zone == null ? local : Moments.inRange(() -> OffsetDateTime.ofInstant(Instant.from(parsed), zone));
    }

    private LocalDate firstOfMonth(TemporalAccessor parsed, String text) {
        try {
            return YearMonth.from(parsed).atDay(1);
        } catch (DateTimeException e) {
            throw unreadable(text, DatePattern.detail(Objects.requireNonNullElse(e.getCause(), e)), null);
        }
    }

    private static boolean fits(DateTimeFormatter formatter, String text) {
        ParsePosition position = new ParsePosition(0);
        try {
            return formatter.parseUnresolved(text, position) != null && position.getIndex() == text.length();
        } catch (DateTimeException e) {
            return false;
        }
    }

    private TemporalAccessor resolve(DateTimeFormatter formatter, String text) {
        try {
            return formatter.parse(text);
        } catch (DateTimeParseException e) {
            Throwable cause = e.getCause();
            throw unreadable(
                    text,
                    cause == null
                            ? "it does not match at character " + (e.getErrorIndex() + 1)
                            : DatePattern.detail(cause),
                    null);
        }
    }

    /** Whether the JDK has made 30 April of 31 April. Only the ends of months need the second look. */
    private static boolean movedDay(
            DateTimeFormatter formatter, String text, LocalDate date, @Nullable LocalTime time) {
        boolean mayBe2400 = date.getDayOfMonth() == 1 && LocalTime.MIDNIGHT.equals(time) && !date.equals(LocalDate.MIN);
        if (date.getDayOfMonth() < SHORTEST_MONTH && !mayBe2400) {
            return false;
        }
        TemporalAccessor written = formatter.parseUnresolved(text, new ParsePosition(0));
        return written.isSupported(DAY_OF_MONTH)
                && written.getLong(DAY_OF_MONTH) > (mayBe2400 ? date.minusDays(1) : date).lengthOfMonth();
    }

    private static boolean hasTimeField(TemporalAccessor parsed) {
        for (ChronoField field : ChronoField.values()) {
            if (field.isTimeBased() && parsed.isSupported(field)) {
                return true;
            }
        }
        return false;
    }

    private List<TemporalField> dateFields(TemporalAccessor parsed) {
        WeekFields weeks = WeekFields.of(locale);
        Stream<TemporalField> others = Stream.of(
                IsoFields.QUARTER_OF_YEAR, weeks.weekBasedYear(), weeks.weekOfWeekBasedYear(), weeks.weekOfMonth());
        return Stream.concat(Arrays.stream(ChronoField.values()), others)
                .filter(field -> field.isDateBased() && parsed.isSupported(field))
                .toList();
    }

    private Fault unreadable(String text, String reason, @Nullable String hint) {
        return new Fault(
                "Cannot read " + Wording.quote(text) + " with the pattern " + Wording.quote(source) + ": " + reason,
                hint);
    }
}
