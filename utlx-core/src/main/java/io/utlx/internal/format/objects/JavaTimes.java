package io.utlx.internal.format.objects;

import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQuery;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** Java's date and time types. Those that the language has no type for are ISO 8601 strings. */
final class JavaTimes {
    private static final Map<Class<?>, Function<String, Object>> PARSERS = Map.ofEntries(
            Map.entry(LocalDate.class, text -> LocalDate.parse(text, DateTimeFormatter.ISO_DATE)),
            Map.entry(LocalTime.class, LocalTime::parse),
            Map.entry(LocalDateTime.class, LocalDateTime::parse),
            Map.entry(Instant.class, Instant::parse),
            Map.entry(OffsetDateTime.class, OffsetDateTime::parse),
            Map.entry(ZonedDateTime.class, ZonedDateTime::parse),
            Map.entry(OffsetTime.class, OffsetTime::parse),
            Map.entry(Year.class, Year::parse),
            Map.entry(YearMonth.class, YearMonth::parse),
            Map.entry(MonthDay.class, MonthDay::parse),
            Map.entry(Duration.class, Duration::parse),
            Map.entry(Period.class, Period::parse),
            Map.entry(ZoneId.class, ZoneId::of),
            Map.entry(ZoneOffset.class, ZoneOffset::of));

    private static final Map<Class<?>, TemporalQuery<Object>> QUERIES = Map.of(
            LocalDate.class, LocalDate::from,
            LocalTime.class, LocalTime::from,
            LocalDateTime.class, LocalDateTime::from,
            Instant.class, Instant::from,
            OffsetDateTime.class, OffsetDateTime::from,
            ZonedDateTime.class, ZonedDateTime::from,
            OffsetTime.class, OffsetTime::from,
            Year.class, Year::from,
            YearMonth.class, YearMonth::from,
            MonthDay.class, MonthDay::from);

    private JavaTimes() {}

    /** Whether {@link #valueOf} converts instances of the type. */
    static boolean isTime(Class<?> type) {
        return canParse(type)
                || Stream.of(ZoneId.class, Date.class, Calendar.class, XMLGregorianCalendar.class)
                        .anyMatch(base -> base.isAssignableFrom(type));
    }

    /** The value of a date or time; null for any other object. */
    static @Nullable Value valueOf(Object object, boolean keepsOffsets) {
        if (object instanceof LocalDate date) {
            return TemporalValue.of(date);
        }
        if (object instanceof LocalTime time) {
            return TemporalValue.of(time);
        }
        if (object instanceof LocalDateTime dateTime) {
            return TemporalValue.of(dateTime);
        }
        OffsetDateTime withOffset = keepsOffsets ? withOffset(object) : null;
        if (withOffset != null) {
            return ValueInternals.keepingOffset(withOffset);
        }
        if (object instanceof Instant || object instanceof OffsetDateTime || object instanceof ZonedDateTime) {
            return TemporalValue.of(Instant.from((Temporal) object));
        }
        if (object instanceof Date date) {
            return valueOfDate(date);
        }
        if (object instanceof Calendar calendar) {
            return TemporalValue.of(calendar.toInstant());
        }
        return isTime(object.getClass()) ? StringValue.of(object.toString()) : null;
    }

    private static @Nullable OffsetDateTime withOffset(Object object) {
        if (object instanceof Calendar calendar) {
            int millis = calendar.getTimeZone().getOffset(calendar.getTimeInMillis());
            return calendar.toInstant().atOffset(ZoneOffset.ofTotalSeconds(millis / 1000));
        }
        return object instanceof OffsetDateTime || object instanceof ZonedDateTime
                ? OffsetDateTime.from((Temporal) object)
                : null;
    }

    /** JDBC's dates and times are no instants, though they extend the class of one. */
    private static Value valueOfDate(Date date) {
        if (date instanceof java.sql.Date day) {
            return TemporalValue.of(day.toLocalDate());
        }
        if (date instanceof java.sql.Time time) {
            return TemporalValue.of(time.toLocalTime().plusNanos(Math.floorMod(time.getTime(), 1000) * 1_000_000L));
        }
        return TemporalValue.of(date.toInstant());
    }

    static boolean canParse(Class<?> type) {
        return PARSERS.containsKey(type);
    }

    /** Reads ISO 8601 as a type that {@link #canParse} accepts. */
    static Object parse(String text, Class<?> type) {
        return Objects.requireNonNull(PARSERS.get(type)).apply(text);
    }

    /** How a formatter's result becomes the type; null for a type that has no patterns. */
    static @Nullable TemporalQuery<Object> query(Class<?> type) {
        return QUERIES.get(type);
    }
}
