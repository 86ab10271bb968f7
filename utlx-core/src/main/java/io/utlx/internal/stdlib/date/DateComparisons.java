package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.FIELDS;
import static io.utlx.internal.stdlib.date.Moments.INSTANT;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;

/** The order of moments, and tests on their days. */
final class DateComparisons implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("compareDates", "-1 if `a` is the earlier instant, 1 if it is the later one, and otherwise 0.")
                .example("compareDates('2024-03-31T02:00+02:00', '2024-03-31')", "0")
                .takes(INSTANT.as("a"), INSTANT.as("b"))
                .returns(INT, (a, b) -> Integer.signum(a.compareTo(b)));

        catalog.define("isBefore", "Whether `a` is an earlier instant than `b`; false if they are the same.")
                .example("isBefore('2024-03-31', '2024-03-31T09:30')", "true")
                .takes(INSTANT.as("a"), INSTANT.as("b"))
                .returns(BOOLEAN, Instant::isBefore);

        catalog.define("isAfter", "Whether `a` is a later instant than `b`; false if they are the same.")
                .example("isAfter('2024-04-01', '2024-03-31')", "true")
                .takes(INSTANT.as("a"), INSTANT.as("b"))
                .returns(BOOLEAN, Instant::isAfter);

        catalog.define("isBetween", """
                        Whether the moment is neither before `start` nor after `end`. A date stands for its midnight, \
                        so to include all of the last day, pass `endOfDay(end)`.""")
                .example("isBetween('2024-03-31', '2024-03-01', '2024-03-31')", "true")
                .example("isBetween('2024-03-31T09:30', '2024-03-01', '2024-03-31')", "false")
                .takes(INSTANT.as("when"), INSTANT.as("start"), INSTANT.as("end"))
                .returns(BOOLEAN, (when, start, end) -> !when.isBefore(start) && !when.isAfter(end));

        catalog.define("isSameDay", "Whether two moments have the same date.")
                .example("isSameDay('2024-04-01T01:00+02:00', '2024-03-31')", "true")
                .takes(FIELDS.as("a"), FIELDS.as("b"))
                .returns(BOOLEAN, (a, b) -> a.toLocalDate().equals(b.toLocalDate()));

        catalog.define("isWeekend", "Whether the moment is on a Saturday or a Sunday.")
                .example("isWeekend('2024-03-31')", "true")
                .takes(FIELDS.as("when"))
                .returns(BOOLEAN, DateComparisons::isWeekend);

        catalog.define("isWeekday", "Whether the moment is on a day from Monday to Friday, holiday or not.")
                .example("isWeekday('2024-04-01')", "true")
                .takes(FIELDS.as("when"))
                .returns(BOOLEAN, when -> !isWeekend(when));
    }

    private static boolean isWeekend(LocalDateTime when) {
        return when.getDayOfWeek() == DayOfWeek.SATURDAY || when.getDayOfWeek() == DayOfWeek.SUNDAY;
    }
}
