package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.DatePattern.PATTERN;
import static io.utlx.internal.stdlib.date.Moments.ANY_DATE_TYPE;
import static io.utlx.internal.stdlib.date.Moments.MOMENT_OR_TIME;
import static io.utlx.internal.stdlib.declare.Locales.LOCALE;
import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** Dates from text, and text from dates. */
final class DateTexts implements Topic {
    /** What {@link #parse} reads. */
    static final Type<Value> READABLE = ANY.named("string | number | moment | time");

    /** Making an exception takes as long as many ordinary steps. */
    private static final int STEPS_PER_FAILURE = 256;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("toDate", """
                        Reads ISO 8601 text. `2024-03-31` and `2024/03/31` are a date. `2024-03-31T09:30` is a \
                        localdatetime, which has no zone; a space may stand for the `T`, and seconds and up to nine \
                        decimals may follow. With `Z`, `+02`, `+0200` or `+02:00` at its end it is a datetime: an \
                        instant, which does not remember the offset. A date or time value is returned as it is. Null, \
                        a day that does not exist and any other text are errors.

                        A *moment* is a date, a datetime, a localdatetime, or text that `toDate` reads. Unless a \
                        function says otherwise it works in UTC, and takes a date as its midnight.""")
                .example("toDate('2024-03-31T09:30+02:00')", "'2024-03-31T07:30:00Z'")
                .takes(MOMENT_OR_TIME.named("string | moment | time").as("text"))
                .returns(ANY_DATE_TYPE, moment -> moment);

        catalog.define("parseDate", """
                        Reads the whole text, or the digits of a whole number, with a pattern of Java's \
                        `DateTimeFormatter`. `locale` is a BCP 47 tag, `en-US` by default. Names of months and days \
                        are case-sensitive, `yy` is a year from 2000 to 2099, and `24:00` is the next midnight.

                        Date fields give a date, time fields a time, both a localdatetime, and both with an offset or \
                        zone a datetime; a quoted `'Z'` is no zone. A bad pattern, text that does not fit it, a day \
                        that the month lacks and a partial date or time are errors. Without a pattern, and for a value \
                        that is a date already, it is `toDate`.""")
                .example("parseDate('31.03.2024', 'dd.MM.yyyy')", "'2024-03-31'")
                .example("parseDate('1 mai 2024 09:30', 'd MMMM yyyy HH:mm', 'fr-FR')", "'2024-05-01T09:30:00'")
                .takes(READABLE.as("text"), PATTERN.optional("pattern"), LOCALE.optional("locale", Locale.US))
                .returns(
                        ANY_DATE_TYPE,
                        (text, pattern, locale) ->
                                pattern.isPresent() ? parse(text, pattern.get(), locale) : Moments.momentOrTime(text));

        catalog.define("formatDate", """
                        Writes a moment, as seen in UTC, or a time with a pattern of Java's `DateTimeFormatter`; \
                        for another zone use `formatDateTimeInTimezone`. `locale` is a BCP 47 tag, `en-US` by default. \
                        `SHORT`, `MEDIUM`, `LONG` and `FULL` are the locale's own ways to write a date, and `ISO`, the \
                        default, is how date values print everywhere; these names may be in any letter case. Null, a \
                        bad pattern, and a date field asked of a time are errors.""")
                .example("formatDate('2024-03-31', 'dd.MM.yyyy')", "'31.03.2024'")
                .example("formatDate('2024-03-31', 'LONG', 'de-DE')", "'31. März 2024'")
                .takes(
                        MOMENT_OR_TIME.as("when"),
                        Type.parameter("string", DateTexts::outputPattern).optional("pattern"),
                        LOCALE.optional("locale", Locale.US))
                .returns(
                        STRING,
                        (when, pattern, locale) ->
                                pattern.isEmpty() || pattern.get().is("ISO")
                                        ? when.text()
                                        : format(when, pattern.get(), locale));

        catalog.define("validateDate", """
                        Whether `toDate` can read the text. With a pattern other than `ISO8601` (in any letter case), \
                        whether `parseDate` can read the text, or the part before its first `T`. Null and a bad \
                        pattern give false.""")
                .example("validateDate('2023-02-29')", "false")
                .example("validateDate('29.02.2024', 'dd.MM.yyyy')", "true")
                .takes(STRING.orNull().as("text"), PATTERN.optional("pattern"))
                .computes(BOOLEAN, (run, text, pattern) -> text.isPresent() && isValid(text.get(), pattern, run));

        catalog.define("isLocalDateTime", "Whether the value is a localdatetime. Text never is, whatever it spells.")
                .example("isLocalDateTime(toDate('2024-03-31T09:30'))", "true")
                .takes(ANY.as("value"))
                .returns(BOOLEAN, value -> value.kind() == Kind.LOCAL_DATE_TIME);
    }

    static TemporalValue parse(Value value, DatePattern pattern, Locale locale) {
        if (value.unwrap() instanceof TemporalValue temporal) {
            return temporal;
        }
        if (Moments.isText(value)) {
            return pattern.parse(value.text(), locale);
        }
        if (value.unwrap() instanceof NumberValue number
                && number.decimalValue().stripTrailingZeros().scale() <= 0) {
            return pattern.parse(number.decimalValue().toBigInteger().toString(), locale);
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

    private static String format(TemporalValue when, DatePattern pattern, Locale locale) {
        return pattern.format(
                when.kind() == Kind.TIME ? when.value() : Moments.fields(when).atZone(Moments.UTC), locale);
    }

    private static boolean isValid(String text, Optional<DatePattern> pattern, Run run) {
        if (pattern.isEmpty() || pattern.get().is("ISO8601")) {
            return reads(Moments::read, text, run);
        }
        Consumer<String> reader = part -> pattern.get().parse(part, Locale.US);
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
