package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.FIELDS;
import static io.utlx.internal.stdlib.date.Moments.MOMENT_OR_TIME;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.time.Month;
import java.time.Year;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalField;
import java.util.Locale;

/** The parts of a moment, and the lengths of months and years. */
final class CalendarFields implements Topic {
    private static final Type<Long> WHOLE = NUMBER.prepared(CalendarFields::whole);
    private static final Type<Long> YEAR = Type.parameter("moment | number", CalendarFields::year);

    @Override
    public void declare(Catalog catalog) {
        declareFields(catalog);
        declareNames(catalog);
        declareLengths(catalog);
    }

    private static void declareFields(Catalog catalog) {
        reads(ChronoField.YEAR, catalog.define("year", "The year.").example("year('2024-03-31')", "2024"));
        reads(
                IsoFields.QUARTER_OF_YEAR,
                catalog.define("quarter", "The quarter of the year, from 1 to 4.")
                        .example("quarter('2024-04-01')", "2"));
        reads(
                ChronoField.MONTH_OF_YEAR,
                catalog.define("month", "The month, from 1 to 12.").example("month('2024-03-31')", "3"));
        reads(
                IsoFields.WEEK_OF_WEEK_BASED_YEAR,
                catalog.define(
                                "weekOfYear",
                                "The ISO 8601 week, from 1 to 53. Weeks run from Monday and belong to"
                                        + " the year of their Thursday, so a day around New Year can be in a"
                                        + " week of the other year.")
                        .example("weekOfYear('2024-12-30')", "1"));
        reads(
                ChronoField.DAY_OF_YEAR,
                catalog.define("dayOfYear", "The day of the year, from 1 to 366.")
                        .example("dayOfYear('2024-02-01')", "32"));
        reads(
                ChronoField.DAY_OF_MONTH,
                catalog.define("day", "The day of the month, from 1 to 31.")
                        .alias("dayOfMonth")
                        .example("day('2024-04-01T01:00+02:00')", "31"));
        reads(
                ChronoField.DAY_OF_WEEK,
                catalog.define("dayOfWeek", "The weekday, from 1 (Monday) to 7 (Sunday).")
                        .example("dayOfWeek('2024-03-31')", "7"));
        reads(
                ChronoField.HOUR_OF_DAY,
                catalog.define("hours", "The hour of a time or a moment: 0 to 23.")
                        .example("hours('2024-03-31T09:30+02:00')", "7"));
        reads(
                ChronoField.MINUTE_OF_HOUR,
                catalog.define("minutes", "The minute of a time or a moment.")
                        .example("minutes('2024-03-31T09:30')", "30"));
        reads(
                ChronoField.SECOND_OF_MINUTE,
                catalog.define("seconds", "The whole second of a time or a moment: 0 to 59.")
                        .example("seconds('2024-03-31T09:30:05.9')", "5"));
    }

    private static void declareNames(Catalog catalog) {
        catalog.define("dayOfWeekName", "The weekday, in English. For other languages use `formatDate`.")
                .example("dayOfWeekName('2024-03-31')", "'Sunday'")
                .takes(FIELDS.as("when"))
                .returns(STRING, when -> capitalised(when.getDayOfWeek()));

        catalog.define("monthName", "The month, in English. For other languages use `formatDate`.")
                .example("monthName('2024-03-31')", "'March'")
                .takes(FIELDS.as("when"))
                .returns(STRING, when -> capitalised(when.getMonth()));
    }

    private static void declareLengths(Catalog catalog) {
        catalog.define("isLeapYear", "Whether a year has 29 February. Give it as a whole number, or a moment in it.")
                .alias("isLeapYearFunc")
                .example("isLeapYear(2100)", "false")
                .takes(YEAR.as("when"))
                .returns(BOOLEAN, Year::isLeap);

        catalog.define("daysInYear", "The length of a year in days. Give it as a whole number, or a moment in it.")
                .example("daysInYear('2024-03-31')", "366")
                .takes(YEAR.as("when"))
                .returns(INT, year -> Year.isLeap(year) ? 366 : 365);

        catalog.define("daysInMonth", "The length in days of the moment's month.")
                .example("daysInMonth('2024-02-10')", "29")
                .takes(FIELDS.as("when"))
                .returns(INT, when -> when.toLocalDate().lengthOfMonth());

        catalog.define("daysInMonth", "The length of a month in days. A month that is not 1 to 12 is an error.")
                .example("daysInMonth(2023, 2)", "28")
                .takes(WHOLE.as("year"), WHOLE.prepared(CalendarFields::month).as("month"))
                .returns(INT, (year, month) -> month.length(Year.isLeap(year)));
    }

    private static void reads(TemporalField field, Declaration declaration) {
        Type<? extends Temporal> when = field.isTimeBased()
                ? MOMENT_OR_TIME.prepared(value -> value.kind() == Kind.TIME ? value.value() : Moments.fields(value))
                : FIELDS;
        declaration.takes(when.as("when")).returns(INT, fields -> Moments.inRange(() -> fields.get(field)));
    }

    private static String capitalised(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private static long year(Value value, Run run) {
        NumberValue number = Numbers.of(value, run.budget());
        return number == null ? FIELDS.convert(value, run).getYear() : whole(number);
    }

    private static long whole(NumberValue number) {
        if (!number.isLong()) {
            throw Type.mismatch("a whole number of up to 18 digits", number);
        }
        return number.longValue();
    }

    private static Month month(long number) {
        if (!ChronoField.MONTH_OF_YEAR.range().isValidValue(number)) {
            throw new Fault("Expected a month from 1 to 12, but got " + number);
        }
        return Month.of((int) number);
    }
}
