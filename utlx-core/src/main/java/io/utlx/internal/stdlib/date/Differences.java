package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.FIELDS;
import static io.utlx.internal.stdlib.date.Moments.INSTANT;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.LONG;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;

/** The time between two moments. */
final class Differences implements Topic {
    private static final String SIGN = " It is negative if `to` is the earlier one.";

    @Override
    public void declare(Catalog catalog) {
        counts(
                ChronoUnit.DAYS,
                catalog.define("diffDays", "The number of full 24 hours between two moments." + SIGN)
                        .alias("daysBetween")
                        .example("diffDays('2024-02-01', '2024-03-01')", "29"));
        divides(
                ChronoUnit.DAYS,
                7,
                catalog.define("diffWeeks", "`diffDays` divided by 7, not rounded." + SIGN)
                        .example("diffWeeks('2024-03-01', '2024-03-15')", "2"));
        divides(
                ChronoUnit.MINUTES,
                60,
                catalog.define("diffHours", "`diffMinutes` divided by 60, not rounded." + SIGN)
                        .example("diffHours('2024-03-31T08:00', '2024-03-31T09:30')", "1.5"));
        counts(
                ChronoUnit.MINUTES,
                catalog.define("diffMinutes", "The full minutes between two moments." + SIGN)
                        .example("diffMinutes('2024-03-31T08:00:00', '2024-03-31T08:02:59')", "2"));
        counts(
                ChronoUnit.SECONDS,
                catalog.define("diffSeconds", "The full seconds between two moments." + SIGN)
                        .example("diffSeconds('1970-01-01', '2024-03-31T09:30:00Z')", "1711877400"));

        catalog.define("diffMonths", """
                        Roughly the months between two moments: the difference of their calendar months, plus a \
                        thirtieth for each day by which their days of the month differ. Times of day do not count.\
                        """ + SIGN)
                .example("diffMonths('2024-01-01', '2024-03-16')", "2.5")
                .takes(FIELDS.as("from"), FIELDS.as("to"))
                .returns(
                        DOUBLE,
                        (from, to) -> 12.0 * (to.getYear() - from.getYear())
                                + (to.getMonthValue() - from.getMonthValue())
                                + (to.getDayOfMonth() - from.getDayOfMonth()) / 30.0);

        catalog.define("diffYears", """
                        Roughly the years between two moments: the difference of their years, plus a twelfth for each \
                        month by which their months differ. Days do not count; for completed years use `age`.\
                        """ + SIGN)
                .example("diffYears('2020-01-31', '2024-07-01')", "4.5")
                .takes(FIELDS.as("from"), FIELDS.as("to"))
                .returns(
                        DOUBLE,
                        (from, to) ->
                                (to.getYear() - from.getYear()) + (to.getMonthValue() - from.getMonthValue()) / 12.0);

        catalog.define("age", "The years completed from `birth` until today in UTC.")
                .impure()
                .example("age('2000-01-01') >= 24", "true")
                .takes(FIELDS.as("birth"))
                .returns(LONG, birth -> age(birth.toLocalDate(), CurrentTime.today()));

        catalog.define("age", """
                        The years completed from `birth` until `at`, whatever the times of day. In a year without \
                        29 February, that birthday comes on 1 March.""")
                .example("age('2000-06-15', '2024-06-14')", "23")
                .takes(FIELDS.as("birth"), FIELDS.as("at"))
                .returns(LONG, (birth, at) -> age(birth.toLocalDate(), at.toLocalDate()));
    }

    private static void counts(ChronoUnit unit, Declaration declaration) {
        declaration.takes(INSTANT.as("from"), INSTANT.as("to")).returns(LONG, unit::between);
    }

    private static void divides(ChronoUnit unit, double divisor, Declaration declaration) {
        declaration
                .takes(INSTANT.as("from"), INSTANT.as("to"))
                .returns(DOUBLE, (from, to) -> (double) unit.between(from, to) / divisor);
    }

    private static long age(LocalDate birth, LocalDate at) {
        return (long) at.getYear() - birth.getYear() - (MonthDay.from(at).isBefore(MonthDay.from(birth)) ? 1 : 0);
    }
}
