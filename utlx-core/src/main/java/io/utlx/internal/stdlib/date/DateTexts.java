package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.DatePattern.PATTERN;
import static io.utlx.internal.stdlib.date.Moments.ANY_DATE_TYPE;
import static io.utlx.internal.stdlib.date.Moments.MOMENT_OR_TIME;
import static io.utlx.internal.stdlib.declare.Locales.LOCALE;
import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Dates from text, and text from dates. */
final class DateTexts implements Topic {
    /** What {@link #parse} reads. */
    static final Type<Value> READABLE = ANY.named("string | number | moment | time");

    private static final int LAST_FIRST_YEAR = 9900;
    private static final Type<Integer> FIRST_YEAR = NUMBER.prepared(year -> {
        if (!year.isLong() || year.longValue() < 1 || year.longValue() > LAST_FIRST_YEAR) {
            throw Type.mismatch("a year from 1 to " + LAST_FIRST_YEAR, year);
        }
        return (int) year.longValue();
    });

    /** Making an exception takes as long as many ordinary steps. */
    private static final int STEPS_PER_FAILURE = 256;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("toDate", """
                        Reads ISO 8601 text. `2024-03-31`, `2024/03/31` and XML's `2024-03-31+02:00` are a date. \
                        `2024-03-31T09:30` is a localdatetime, which has no zone; a space may stand for the `T`, and \
                        seconds and up to nine decimals may follow. With `Z`, `+02`, `+0200` or `+02:00` at its end \
                        it is a datetime: an instant. A date or time value is returned as it is. Null, a day that \
                        does not exist and any other text are errors.

                        A *moment* is a date, a datetime, a localdatetime, or text that `toDate` reads. A date counts \
                        as its midnight. In the strict dialect a datetime keeps its offset, and functions see its day \
                        and time at that offset. In the other dialects it becomes UTC, as in the examples here.""")
                .example("toDate('2024-03-31T09:30+02:00')", "'2024-03-31T07:30:00Z'")
                .takes(MOMENT_OR_TIME.named("string | moment | time").as("text"))
                .returns(ANY_DATE_TYPE, moment -> moment);

        catalog.define("parseDate", """
                        Reads the whole text, or the digits of a whole number, with a pattern of Java's \
                        `DateTimeFormatter`. `locale` is a BCP 47 tag, `en-US` by default. Names of months and days \
                        may be in any letter case, and `24:00` is the next midnight. A year of two digits, read by \
                        `yy` or `y`, is one of the hundred from `firstYear`, 2000 by default.

                        Date fields give a date, time fields a time, both a localdatetime, and both with an offset or \
                        zone a datetime; a quoted `'Z'` is no zone. A year and a month give the first of the month. A \
                        name that `z` reads stands for one offset in any month: `CET` for +01:00, `CEST` for +02:00. \
                        One with several meanings, such as `BST` or `IST`, needs `parseDateTimeWithTimezone`; `EST`, \
                        `CST`, `MST`, `PST` and their summer times are always North American.

                        A bad pattern, text that does not fit it, a day that the month lacks and any other partial \
                        date or time are errors. Without a pattern, and for a value that is a date already, it is \
                        `toDate`.""")
                .example("parseDate('31.03.2024', 'dd.MM.yyyy')", "'2024-03-31'")
                .example("parseDate('1 mai 2024 09:30', 'd MMMM yyyy HH:mm', 'fr-FR')", "'2024-05-01T09:30:00'")
                .example("parseDate('09-APR-57', 'dd-MMM-yy', 'en-US', 1930)", "'1957-04-09'")
                .warns(DatePattern.slipsAt(1))
                .takes(
                        READABLE.as("text"),
                        PATTERN.optional("pattern"),
                        LOCALE.optional("locale", Locale.US),
                        FIRST_YEAR.optional("firstYear", DateReader.FIRST_YEAR))
                .computes(
                        ANY_DATE_TYPE,
                        (run, text, pattern, locale, firstYear) -> pattern.isPresent()
                                ? parse(
                                        text,
                                        whole -> pattern.get()
                                                .reader(locale, firstYear)
                                                .read(whole, null),
                                        run)
                                : Moments.momentOrTime(text, run));

        catalog.define("formatDate", """
                        Writes a moment or a time with a pattern of Java's `DateTimeFormatter`; for the clocks of a \
                        zone use `formatDateTimeInTimezone`. `locale` is a BCP 47 tag, `en-US` by default. `SHORT`, \
                        `MEDIUM`, `LONG` and `FULL` are the locale's own ways to write a date, and `ISO`, the default, \
                        is how date values print everywhere; these names may be in any letter case. Null, a bad \
                        pattern, and a date field asked of a time are errors. A date or localdatetime has no offset: \
                        asking for one is an error in the strict dialect, and gives UTC in the others.

                        In every pattern, `YYYY-mm-DD` means `yyyy-MM-dd`, and the compiler warns of it: `Y` beside a \
                        month and no week is `y`, `D` beside a month and no `d` is `d`, and `m` beside a year or day \
                        and no month, hour or second is `M`.""")
                .example("formatDate('2024-03-31', 'dd.MM.yyyy')", "'31.03.2024'")
                .example("formatDate('2024-03-31', 'LONG', 'de-DE')", "'31. März 2024'")
                .warns(DatePattern.slipsAt(1))
                .takes(
                        MOMENT_OR_TIME.as("when"),
                        Type.parameter("string", DateTexts::outputPattern).optional("pattern"),
                        LOCALE.optional("locale", Locale.US))
                .computes(
                        STRING,
                        (run, when, pattern, locale) ->
                                pattern.isEmpty() || pattern.get().is("ISO")
                                        ? when.text()
                                        : pattern.get().format(formattable(when, run), locale));

        catalog.define("validateDate", """
                        Whether `toDate` can read the text. With a pattern other than `ISO8601` (in any letter case), \
                        whether `parseDate` can read the text, or the part before its first `T`. Null and a bad \
                        pattern give false.""")
                .example("validateDate('2023-02-29')", "false")
                .example("validateDate('29.02.2024', 'dd.MM.yyyy')", "true")
                .warns(DatePattern.slipsAt(1))
                .takes(STRING.orNull().as("text"), PATTERN.optional("pattern"))
                .computes(BOOLEAN, (run, text, pattern) -> text.isPresent() && isValid(text.get(), pattern, run));

        catalog.define("isLocalDateTime", "Whether the value is a localdatetime. Text never is, whatever it spells.")
                .example("isLocalDateTime(toDate('2024-03-31T09:30'))", "true")
                .takes(ANY.as("value"))
                .returns(BOOLEAN, value -> value.kind() == Kind.LOCAL_DATE_TIME);
    }

    static TemporalValue parse(Value value, Function<String, Temporal> reader, Run run) {
        if (value.unwrap() instanceof TemporalValue temporal) {
            return temporal;
        }
        if (Moments.isText(value)) {
            return Moments.valueOf(reader.apply(value.text()), run);
        }
        if (value.unwrap() instanceof NumberValue number
                && number.decimalValue().stripTrailingZeros().scale() <= 0) {
            return Moments.valueOf(
                    reader.apply(number.decimalValue().toBigInteger().toString()), run);
        }
        throw Type.mismatch("text or a whole number to read as a date", value);
    }

    private static DatePattern outputPattern(Value value, Run run) {
        String name = STRING.convert(value, run);
        for (FormatStyle style : FormatStyle.values()) {
            if (style.name().equalsIgnoreCase(name)) {
                return DatePattern.named(name, DateTimeFormatter.ofLocalizedDate(style));
            }
        }
        return PATTERN.convert(value, run);
    }

    private static Temporal formattable(TemporalValue when, Run run) {
        if (when.kind() == Kind.TIME) {
            return when.value();
        }
        if (when.kind() != Kind.DATE_TIME && run.follows(Rule.KEEPS_OFFSETS)) {
            return Moments.fields(when);
        }
        ZoneOffset offset = Moments.offset(when);
        return Moments.fields(when).atZone(offset.equals(ZoneOffset.UTC) ? Moments.UTC : offset);
    }

    private static boolean isValid(String text, Optional<DatePattern> pattern, Run run) {
        if (pattern.isEmpty() || pattern.get().is("ISO8601")) {
            return reads(IsoText::read, text, run);
        }
        Consumer<String> reader =
                part -> pattern.get().reader(Locale.US, DateReader.FIRST_YEAR).read(part, null);
        int timePart = text.indexOf('T');
        return reads(reader, text, run) || (timePart >= 0 && reads(reader, text.substring(0, timePart), run));
    }

    private static boolean reads(Consumer<String> reader, String text, Run run) {
        try {
            reader.accept(text);
            return true;
        } catch (Fault unreadable) {
            run.budget().tick(STEPS_PER_FAILURE);
            return false;
        }
    }
}
