package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.DatePattern.PATTERN;
import static io.utlx.internal.stdlib.date.DateTexts.READABLE;
import static io.utlx.internal.stdlib.date.Moments.INSTANT;
import static io.utlx.internal.stdlib.date.Moments.MOMENT;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Ordering;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Between instants and the clocks of a zone. */
final class TimeZones implements Topic {
    private static final Type<ZoneId> ZONE = STRING.prepared(TimeZones::zone);
    private static final Type<TemporalValue> DATETIME = MOMENT.named("datetime");
    private static final Type<TemporalValue> CLOCKS = MOMENT.named("localdatetime | datetime");
    private static final Type<Written> WRITTEN = Type.parameter("moment", Written::of);

    /** An instant, and the offset that it keeps or that its text had. */
    private record Written(Instant instant, ZoneOffset offset) {
        static Written of(Value value, Run run) {
            TemporalValue moment = Moments.of(value, run);
            return new Written(
                    Ordering.instant(moment),
                    Moments.isText(value) ? IsoText.offsetOf(value.text()) : Moments.offset(moment));
        }

        int offsetSeconds(Optional<ZoneId> zone) {
            return (zone.isPresent() ? seenIn(instant, zone.get()).getOffset() : offset).getTotalSeconds();
        }
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define("isValidTimezone", """
                        Whether the text names a zone: an IANA name in its exact letter case, `UTC`, `Z`, or an offset \
                        such as `+05:30` or `UTC-3`. Null and abbreviations such as `PST` give false. The other \
                        functions take the same zones, and fail on anything else.""")
                .example("isValidTimezone('Europe/Berlin')", "true")
                .takes(STRING.orNull().as("zone"))
                .returns(BOOLEAN, zone -> zone.flatMap(TimeZones::find).isPresent());
        declareConversions(catalog);
        declareTexts(catalog);
        declareOffsets(catalog);
    }

    private static void declareConversions(Catalog catalog) {
        catalog.define("toUTC", """
                        The instant at which the clocks of `zone` (UTC by default) show this localdatetime, or this \
                        date's midnight. A datetime stays the same instant. A time that daylight saving skips is moved \
                        on by the length of the gap; of a time that comes twice, the first counts.""")
                .example("toUTC('2024-07-01T12:00', 'Europe/Berlin')", "'2024-07-01T10:00:00Z'")
                .takes(MOMENT.as("when"), ZONE.optional("zone", Moments.UTC))
                .returns(DATETIME, (when, zone) -> TemporalValue.of(instant(when, zone)));

        catalog.define("fromUTC", """
                        What the clocks of `zone` show at an instant, daylight saving included: a localdatetime, and \
                        in the strict dialect a datetime with the zone's offset.""")
                .example("fromUTC('2024-07-01T10:00:00Z', 'Europe/Berlin')", "'2024-07-01T12:00:00'")
                .takes(INSTANT.as("when"), ZONE.as("zone"))
                .computes(CLOCKS, TimeZones::wallClock);

        catalog.define("convertTimezone", """
                        What the clocks of `toZone` show when those of `fromZone` show the moment, as `fromUTC` gives \
                        it. A datetime is an instant already, so `fromZone` makes no difference to it.""")
                .example("convertTimezone('2024-07-01T12:00', 'Europe/Berlin', 'Asia/Tokyo')", "'2024-07-01T19:00:00'")
                .takes(MOMENT.as("when"), ZONE.as("fromZone"), ZONE.as("toZone"))
                .computes(CLOCKS, (run, when, from, to) -> wallClock(run, instant(when, from), to));
    }

    private static void declareTexts(Catalog catalog) {
        catalog.define("parseDateTimeWithTimezone", """
                        The datetime of ISO 8601 text, which is a time in `zone`, as for `toUTC`, unless it has an \
                        offset of its own. In the strict dialect the result keeps that offset, or the zone's.""")
                .example("parseDateTimeWithTimezone('2024-01-15T09:00', 'Europe/Paris')", "'2024-01-15T08:00:00Z'")
                .takes(MOMENT.named("string | moment").as("text"), ZONE.as("zone"))
                .computes(DATETIME, TimeZones::placed);

        catalog.define("parseDateTimeWithTimezone", """
                        The same for text that `parseDate` reads. The zone also settles a name with several meanings, \
                        such as `BST`.""")
                .example("parseDateTimeWithTimezone('15.01.2024', 'dd.MM.yyyy', '+01:00')", "'2024-01-14T23:00:00Z'")
                .warns(DatePattern.slipsAt(1))
                .takes(READABLE.named("string | moment").as("text"), PATTERN.as("pattern"), ZONE.as("zone"))
                .computes(DATETIME, (run, text, pattern, zone) -> {
                    TemporalValue read = DateTexts.parse(
                            text,
                            whole -> pattern.reader(Locale.US, DateReader.FIRST_YEAR)
                                    .read(whole, zone),
                            run);
                    return placed(run, Moments.of(read, run), zone);
                });

        catalog.define("formatDateTimeInTimezone", """
                        Writes an instant as the clocks of `zone` show it, with a pattern of Java's \
                        `DateTimeFormatter` and English names. The default, `yyyy-MM-dd'T'HH:mm:ss`, has no offset; \
                        `XXX` adds the zone's.""")
                .example("formatDateTimeInTimezone('2024-07-01T10:00Z', 'Europe/Berlin', 'HH:mmXXX')", "'12:00+02:00'")
                .warns(DatePattern.slipsAt(2))
                .takes(
                        INSTANT.as("when"),
                        ZONE.as("zone"),
                        PATTERN.optional("pattern", DatePattern.of("yyyy-MM-dd'T'HH:mm:ss")))
                .returns(STRING, (when, zone, pattern) -> pattern.format(seenIn(when, zone), Locale.US));
    }

    private static void declareOffsets(Catalog catalog) {
        catalog.define("getTimezone", """
                        The offset at the end of ISO 8601 text, in the form `+02:00`. It is `+00:00` for `Z`, for text \
                        without an offset, and for a date value that keeps none.""")
                .example("getTimezone('2024-07-01T10:00-0330')", "'-03:30'")
                .takes(WRITTEN.as("when"))
                .returns(STRING, when -> when.offset().getId().replace("Z", "+00:00"));

        catalog.define("getTimezoneName", "The default zone. It is `UTC`, whatever the machine is set to.")
                .example("getTimezoneName()", "'UTC'")
                .takes()
                .returns(STRING, Moments.UTC::getId);

        catalog.define("getTimezoneOffsetSeconds", """
                        How many seconds `zone` is ahead of UTC at the moment, daylight saving included. Without a \
                        zone, the offset that `getTimezone` gives.""")
                .example("getTimezoneOffsetSeconds('2024-07-01', 'America/New_York')", "-14400")
                .takes(WRITTEN.as("when"), ZONE.optional("zone"))
                .returns(Types.INT, Written::offsetSeconds);

        catalog.define("getTimezoneOffsetHours", "As `getTimezoneOffsetSeconds`, in hours and their fraction.")
                .example("getTimezoneOffsetHours('2024-07-01', 'Asia/Kolkata')", "5.5")
                .takes(WRITTEN.as("when"), ZONE.optional("zone"))
                .returns(DOUBLE, (when, zone) -> when.offsetSeconds(zone) / 3600.0);
    }

    private static Instant instant(TemporalValue when, ZoneId zone) {
        return when.value() instanceof Instant instant
                ? instant
                : Moments.inRange(() -> Moments.fields(when).atZone(zone).toInstant());
    }

    private static TemporalValue placed(Run run, TemporalValue when, ZoneId zone) {
        return when.value() instanceof Instant
                ? when
                : Moments.valueOf(seenIn(instant(when, zone), zone).toOffsetDateTime(), run);
    }

    private static TemporalValue wallClock(Run run, Instant instant, ZoneId zone) {
        ZonedDateTime seen = seenIn(instant, zone);
        return Moments.valueOf(run.follows(Rule.KEEPS_OFFSETS) ? seen.toOffsetDateTime() : seen.toLocalDateTime(), run);
    }

    private static ZonedDateTime seenIn(Instant instant, ZoneId zone) {
        return Moments.inRange(() -> instant.atZone(zone));
    }

    private static ZoneId zone(String name) {
        return find(name)
                .orElseThrow(() -> new Fault(
                        "Unknown time zone " + Wording.quote(name),
                        closestRegion(name)
                                .map(closest -> "the closest zone is " + closest)
                                .orElse("write a name such as \"Europe/Berlin\", or an offset such as \"+05:30\"")));
    }

    /** The search takes long, so it is made only for what looks like the name of a region. */
    private static Optional<String> closestRegion(String name) {
        return name.contains("/")
                ? Wording.closest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                : Optional.empty();
    }

    private static Optional<ZoneId> find(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
