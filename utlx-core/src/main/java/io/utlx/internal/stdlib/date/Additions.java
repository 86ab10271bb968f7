package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.MOMENT;
import static io.utlx.internal.stdlib.declare.Types.LONG;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import java.time.temporal.ChronoUnit;

/** Moving a moment by a number of units. */
final class Additions implements Topic {
    private static final String COUNT = " A negative `count` goes back, and a fraction of it is dropped.";
    private static final String SAME_TYPE = " The type and the time of day stay as they are." + COUNT;
    private static final String WITH_TIME = " A date becomes a datetime; the other types stay as they are." + COUNT;

    @Override
    public void declare(Catalog catalog) {
        adds(
                ChronoUnit.DAYS,
                1,
                catalog.define("addDays", "Adds days in UTC, where each has 24 hours." + SAME_TYPE)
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
                        .example("addSeconds('1970-01-01', 1711877400)", "'2024-03-31T09:30:00Z'"));
    }

    private static void adds(ChronoUnit unit, int unitsPerCount, Declaration declaration) {
        boolean setsTime = unit.isTimeBased();
        declaration
                .takes(MOMENT.as("when"), LONG.as("count"))
                .returns(
                        MOMENT.named((setsTime ? "" : "date | ") + "datetime | localdatetime"),
                        (when, count) -> Moments.change(
                                when, setsTime, fields -> fields.plus(Math.multiplyExact(count, unitsPerCount), unit)));
    }
}
