package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.MOMENT;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.NumberValue;
import io.utlx.udm.TemporalValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;

/** Moving a moment by a number of units. */
final class Additions implements Topic {
    private static final String COUNT = " A negative `count` goes back, and a fraction of it is dropped.";
    private static final String SAME_TYPE = " The type and the time of day stay as they are." + COUNT;
    private static final String WITH_TIME = " A date becomes a datetime; the other types stay as they are. A negative"
            + " `count` goes back. The strict dialect adds a fraction of it too, and the others drop that.";

    private static final int NANO_DIGITS = 9;

    @Override
    public void declare(Catalog catalog) {
        adds(
                ChronoUnit.DAYS,
                1,
                catalog.define("addDays", "Adds days of 24 hours each." + SAME_TYPE)
                        .example("addDays('2024-02-28', 2)", "'2024-03-01'"));
        adds(
                ChronoUnit.WEEKS,
                1,
                catalog.define("addWeeks", "Adds weeks of seven days." + SAME_TYPE)
                        .example("addWeeks('2024-03-31', -2)", "'2024-03-17'"));
        adds(
                ChronoUnit.MONTHS,
                1,
                catalog.define(
                                "addMonths",
                                "Adds months; in a month that is too short, it gives the last day." + SAME_TYPE)
                        .example("addMonths('2024-01-31', 1)", "'2024-02-29'"));
        adds(
                ChronoUnit.MONTHS,
                3,
                catalog.define("addQuarters", "As `addMonths`, in steps of three months." + SAME_TYPE)
                        .example("addQuarters('2024-03-31', 1)", "'2024-06-30'"));
        adds(
                ChronoUnit.YEARS,
                1,
                catalog.define("addYears", "Adds years; 29 February gives the 28th in a year without it." + SAME_TYPE)
                        .example("addYears('2024-02-29', 1)", "'2025-02-28'"));
        adds(
                ChronoUnit.HOURS,
                1,
                catalog.define("addHours", "Adds hours." + WITH_TIME)
                        .example("addHours('2024-03-31', 36)", "'2024-04-01T12:00:00Z'"));
        adds(
                ChronoUnit.MINUTES,
                1,
                catalog.define("addMinutes", "Adds minutes." + WITH_TIME)
                        .example("addMinutes('2024-03-31T09:30', 45)", "'2024-03-31T10:15:00'"));
        adds(
                ChronoUnit.SECONDS,
                1,
                catalog.define("addSeconds", "Adds seconds." + WITH_TIME)
                        .example("addSeconds('2024-03-31T09:30:00Z', 90)", "'2024-03-31T09:31:30Z'"));
    }

    private static void adds(ChronoUnit unit, int unitsPerCount, Declaration declaration) {
        boolean setsTime = unit.isTimeBased();
        declaration
                .takes(MOMENT.as("when"), NUMBER.as("count"))
                .computes(
                        MOMENT.named((setsTime ? "" : "date | ") + "datetime | localdatetime"), (run, when, count) -> {
                            if (setsTime && !count.isLong() && run.follows(Rule.ADDS_FRACTIONS_OF_TIME)) {
                                return exactly(when, count, unit);
                            }
                            return Moments.change(
                                    when,
                                    setsTime,
                                    fields -> fields.plus(Math.multiplyExact(count.longValue(), unitsPerCount), unit));
                        });
    }

    /** Adds so many units of time, as the number prints, to the nearest nanosecond. */
    static TemporalValue exactly(TemporalValue when, NumberValue count, ChronoUnit unit) {
        BigDecimal seconds = count.decimalValue()
                .multiply(BigDecimal.valueOf(unit.getDuration().toNanos(), NANO_DIGITS))
                .setScale(NANO_DIGITS, RoundingMode.HALF_UP);
        BigDecimal whole = seconds.setScale(0, RoundingMode.DOWN);
        long nanos = seconds.subtract(whole).unscaledValue().longValue();
        return Moments.change(
                when, true, fields -> fields.plusSeconds(whole.longValueExact()).plusNanos(nanos));
    }
}
