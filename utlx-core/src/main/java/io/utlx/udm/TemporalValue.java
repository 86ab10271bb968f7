package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A date, a time, a local date-time or an instant, which in the strict dialect shows its offset. */
public final class TemporalValue extends Value {
    private final Temporal value;
    private final Kind kind;
    private final @Nullable ZoneOffset offset;

    private TemporalValue(Temporal value, Kind kind) {
        this(value, kind, null);
    }

    private TemporalValue(Temporal value, Kind kind, @Nullable ZoneOffset offset) {
        this.offset = offset;
        this.value = Objects.requireNonNull(value);
        this.kind = kind;
    }

    /** A calendar date. */
    public static TemporalValue of(LocalDate date) {
        return new TemporalValue(date, Kind.DATE);
    }

    /** A time of day. */
    public static TemporalValue of(LocalTime time) {
        return new TemporalValue(time, Kind.TIME);
    }

    /** A date and time without a zone. */
    public static TemporalValue of(LocalDateTime dateTime) {
        return new TemporalValue(dateTime, Kind.LOCAL_DATE_TIME);
    }

    /** An instant. */
    public static TemporalValue of(Instant instant) {
        return new TemporalValue(instant, Kind.DATE_TIME);
    }

    /** An instant that keeps its offset. */
    static TemporalValue keepingOffset(OffsetDateTime dateTime) {
        return new TemporalValue(dateTime.toInstant(), Kind.DATE_TIME, dateTime.getOffset());
    }

    /** The instant at the offset that it keeps; null for any value that keeps none. */
    @Internal
    public @Nullable OffsetDateTime atKeptOffset() {
        return offset == null ? null : ((Instant) value).atOffset(offset);
    }

    /** The {@link LocalDate}, {@link LocalTime}, {@link LocalDateTime} or {@link Instant}, as the kind says. */
    public Temporal value() {
        return value;
    }

    @Override
    public Kind kind() {
        return kind;
    }

    /** ISO 8601, always with seconds, and with a fraction of 3, 6 or 9 digits when it is not zero. */
    @Override
    public String text() {
        if (value instanceof LocalTime time) {
            return withSeconds(time);
        }
        if (value instanceof LocalDateTime dateTime) {
            return withSeconds(dateTime);
        }
        OffsetDateTime kept = atKeptOffset();
        return kept == null ? value.toString() : withSeconds(kept.toLocalDateTime()) + kept.getOffset();
    }

    private static String withSeconds(LocalDateTime dateTime) {
        return dateTime.toLocalDate() + "T" + withSeconds(dateTime.toLocalTime());
    }

    private static String withSeconds(LocalTime time) {
        String text = time.toString();
        return text.length() == "HH:mm".length() ? text + ":00" : text;
    }
}
