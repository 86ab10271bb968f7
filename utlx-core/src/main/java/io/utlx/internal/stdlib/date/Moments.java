package io.utlx.internal.stdlib.date;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Moments: dates, datetimes, localdatetimes, and the ISO 8601 text of one. Failures are {@link Fault}s. */
public final class Moments {
    /** A date, a datetime or a localdatetime, or text that {@code toDate} reads; never a time of day. */
    public static final Type<TemporalValue> MOMENT = new Type<>("moment", Moments::of, (moment, run) -> moment);

    /** A moment or a time of day. */
    static final Type<TemporalValue> MOMENT_OR_TIME =
            new Type<>("moment | time", Moments::momentOrTime, (moment, run) -> moment);

    /** A moment as its {@link #fields}. */
    static final Type<LocalDateTime> FIELDS = MOMENT.prepared(Moments::fields);

    static final Type<Instant> INSTANT = MOMENT.prepared(Ordering::instant);

    static final Type<TemporalValue> ANY_DATE_TYPE = MOMENT_OR_TIME.named("date | datetime | localdatetime | time");

    /** The default zone; patterns print its name as UTC, and that of {@link ZoneOffset#UTC} as Z. */
    static final ZoneId UTC = ZoneId.of("UTC");

    /** No duration whose parts are all in range needs more characters. */
    private static final int LONGEST_DURATION = 160;

    private static final Pattern DURATION = Pattern.compile(
            "(?i)[-+]?P(?=T?[-+]?\\d)([-+]?\\d+([.,]\\d*)?[YMWD]){0,4}(T([-+]?\\d+([.,]\\d*)?[HMS]){1,3})?");

    private Moments() {}

    /** What was read or computed, as a value; an offset is kept if the dialect keeps offsets. */
    static TemporalValue valueOf(Temporal temporal, Run run) {
        if (temporal instanceof OffsetDateTime withOffset) {
            return run.follows(Rule.KEEPS_OFFSETS)
                    ? ValueInternals.keepingOffset(withOffset)
                    : TemporalValue.of(withOffset.toInstant());
        }
        if (temporal instanceof LocalDate date) {
            return TemporalValue.of(date);
        }
        return temporal instanceof LocalTime time ? TemporalValue.of(time) : TemporalValue.of((LocalDateTime) temporal);
    }

    /** The moment that a value is, or that its text spells. */
    public static TemporalValue of(Value value, Run run) {
        if (value.kind() == Kind.TIME) {
            throw Type.mismatch("a date", value);
        }
        return momentOrTime(value, run);
    }

    /** The moment or time that a value is, or the moment that its text has the layout of; else null. */
    public static @Nullable TemporalValue find(Value value, Run run) {
        if (value.unwrap() instanceof TemporalValue temporal) {
            return temporal;
        }
        Temporal read = isText(value) ? IsoText.find(value.text()) : null;
        return read == null ? null : valueOf(read, run);
    }

    /** Whether {@link #plus} is meant: the first is a date or time, or spells a date and the second a duration. */
    public static boolean isMove(Value moment, Value amount) {
        if (moment.unwrap() instanceof TemporalValue) {
            return true;
        }
        return isText(moment)
                && isText(amount)
                && amount.text().length() <= LONGEST_DURATION
                && DURATION.matcher(amount.text()).matches()
                && IsoText.find(moment.text()) != null;
    }

    /**
     * The moment moved forward by an ISO 8601 duration or period, such as {@code PT90M}, {@code P1M} or
     * {@code -P1DT12H}. It keeps its type, except that a date becomes a datetime if the amount has a time part.
     */
    public static TemporalValue plus(Value moment, String amount, Run run) {
        return move(of(moment, run), amount, false);
    }

    /** As {@link #plus}, backward. */
    public static TemporalValue minus(Value moment, String amount, Run run) {
        return move(of(moment, run), amount, true);
    }

    static TemporalValue momentOrTime(Value value, Run run) {
        if (value.unwrap() instanceof TemporalValue temporal) {
            return temporal;
        }
        if (isText(value)) {
            return valueOf(IsoText.read(value.text()), run);
        }
        throw new Fault(
                "Expected a date or its ISO 8601 text, but got " + value,
                value.kind() == Kind.NUMBER
                        ? "read digits with parseDate(n, \"yyyyMMdd\"), Unix time with fromEpochSeconds(n)"
                        : null);
    }

    static boolean isText(Value value) {
        return value.kind() == Kind.STRING || value.isUntyped();
    }

    /** The date and time at the moment's {@link #offset}; a date counts as its midnight. */
    static LocalDateTime fields(TemporalValue moment) {
        if (moment.value() instanceof LocalDate date) {
            return date.atStartOfDay();
        }
        return moment.value() instanceof LocalDateTime local
                ? local
                : inRange(() -> LocalDateTime.ofInstant((Instant) moment.value(), offset(moment)));
    }

    /** The offset that the moment keeps, or UTC. */
    static ZoneOffset offset(TemporalValue moment) {
        OffsetDateTime kept = moment.atKeptOffset();
        return kept == null ? ZoneOffset.UTC : kept.getOffset();
    }

    /**
     * All date arithmetic: changes the fields, and gives a moment of the same type and offset.
     *
     * @param setsTime whether the result has a time of day, which makes a datetime of a date
     */
    static TemporalValue change(TemporalValue moment, boolean setsTime, UnaryOperator<LocalDateTime> change) {
        LocalDateTime changed = inRange(() -> change.apply(fields(moment)));
        if (moment.kind() == Kind.LOCAL_DATE_TIME) {
            return TemporalValue.of(changed);
        }
        if (moment.atKeptOffset() != null) {
            return ValueInternals.keepingOffset(changed.atOffset(offset(moment)));
        }
        return moment.kind() == Kind.DATE && !setsTime
                ? TemporalValue.of(changed.toLocalDate())
                : TemporalValue.of(changed.toInstant(ZoneOffset.UTC));
    }

    /** The result of a calculation that can fail only by leaving the calendar. */
    static <T> T inRange(Supplier<T> calculation) {
        try {
            return calculation.get();
        } catch (DateTimeException | ArithmeticException e) {
            throw new Fault("The date is out of range: years run from -999999999 to 999999999");
        }
    }

    private static TemporalValue move(TemporalValue moment, String amount, boolean backward) {
        if (amount.length() > LONGEST_DURATION) {
            throw noDuration(amount);
        }
        int timePart = Math.max(amount.indexOf('T'), amount.indexOf('t'));
        String datePart = timePart < 0 ? amount : amount.substring(0, timePart);
        String lead = datePart.substring(0, Math.max(datePart.indexOf('P'), datePart.indexOf('p')) + 1);
        Period period;
        Duration duration;
        try {
            // The JDK reads the two halves with two classes; a sign in front holds for both.
            period = timePart >= 0 && datePart.equals(lead) ? Period.ZERO : Period.parse(datePart);
            duration = timePart < 0 ? Duration.ZERO : Duration.parse(lead + amount.substring(timePart));
        } catch (DateTimeException | ArithmeticException e) {
            throw noDuration(amount);
        }
        return change(
                moment,
                timePart >= 0,
                fields -> backward
                        ? fields.minus(period).minus(duration)
                        : fields.plus(period).plus(duration));
    }

    private static Fault noDuration(String amount) {
        return new Fault(
                Wording.quote(amount) + " is not an ISO 8601 duration or period, or is too large",
                "write one such as \"P1M\", \"P2W\", \"PT90M\" or \"P1DT12H\"; only seconds may have a fraction");
    }
}
