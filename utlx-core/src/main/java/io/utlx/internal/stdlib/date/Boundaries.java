package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.MOMENT;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.function.UnaryOperator;

/** The first and last instants of days, weeks, months, quarters and years. */
final class Boundaries implements Topic {
    private static final String EXAMPLE = "('2024-05-15T09:30:00Z')";
    private static final String RESULT = ". A localdatetime stays one; anything else, a date too, gives a datetime.";

    private enum Span {
        DAY("Day", "day", "2024-05-15", "2024-05-15"),
        WEEK("Week", "week from Monday to Sunday", "2024-05-13", "2024-05-19"),
        MONTH("Month", "month", "2024-05-01", "2024-05-31"),
        QUARTER("Quarter", "calendar quarter", "2024-04-01", "2024-06-30"),
        YEAR("Year", "year", "2024-01-01", "2024-12-31");

        private final String suffix;
        private final String noun;
        private final String exampleFirst;
        private final String exampleLast;

        Span(String suffix, String noun, String exampleFirst, String exampleLast) {
            this.suffix = suffix;
            this.noun = noun;
            this.exampleFirst = exampleFirst;
            this.exampleLast = exampleLast;
        }

        LocalDate firstDay(LocalDate day) {
            return switch (this) {
                case DAY -> day;
                case WEEK -> day.with(DayOfWeek.MONDAY);
                case MONTH -> day.withDayOfMonth(1);
                case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
                case YEAR -> day.withDayOfYear(1);
            };
        }

        LocalDate lastDay(LocalDate day) {
            return switch (this) {
                case DAY -> day;
                case WEEK -> day.with(DayOfWeek.SUNDAY);
                case MONTH -> day.with(TemporalAdjusters.lastDayOfMonth());
                case QUARTER -> MONTH.lastDay(firstDay(day).plusMonths(2));
                case YEAR -> day.with(TemporalAdjusters.lastDayOfYear());
            };
        }
    }

    @Override
    public void declare(Catalog catalog) {
        for (Span span : Span.values()) {
            String start = "startOf" + span.suffix;
            moves(
                    span::firstDay,
                    LocalTime.MIN,
                    catalog.define(start, "The midnight that begins the moment's " + span.noun + RESULT)
                            .example(start + EXAMPLE, "'" + span.exampleFirst + "T00:00:00Z'"));
            String end = "endOf" + span.suffix;
            moves(
                    span::lastDay,
                    LocalTime.MAX,
                    catalog.define(end, "The last nanosecond of the moment's " + span.noun + RESULT)
                            .example(end + EXAMPLE, "'" + span.exampleLast + "T23:59:59.999999999Z'"));
        }
    }

    private static void moves(UnaryOperator<LocalDate> day, LocalTime time, Declaration declaration) {
        declaration
                .takes(MOMENT.as("when"))
                .returns(
                        MOMENT.named("datetime | localdatetime"),
                        when -> Moments.change(
                                when,
                                true,
                                fields -> day.apply(fields.toLocalDate()).atTime(time)));
    }
}
