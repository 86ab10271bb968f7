package io.utlx.internal.stdlib.date;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.text.DateFormatSymbols;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names of standard and summer times, such as CET and CEST, as the offsets that they stand for in any month. */
final class ZoneNames {
    /** Those of RFC 5322, which the world shares with other zones, and those of Europe. */
    private static final Map<String, Integer> SETTLED_HOURS = Map.ofEntries(
            Map.entry("UT", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("CST", -6),
            Map.entry("CDT", -5),
            Map.entry("MST", -7),
            Map.entry("MDT", -6),
            Map.entry("PST", -8),
            Map.entry("PDT", -7),
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3));

    private static final int HOUR = 3600;

    // The columns of the JDK's table.
    private static final int FIRST_STANDARD_NAME = 1;
    private static final int FIRST_SUMMER_NAME = 3;
    private static final int LAST_SUMMER_NAME = 4;

    /** Locales come from a bounded set. */
    private static final Map<Locale, ZoneNames> BY_LOCALE = new ConcurrentHashMap<>();

    /** A zone's standard time, or with a saving in seconds its summer time. */
    private record Meaning(ZoneId zone, int saving) {
        ZoneOffset offsetAt(Instant when) {
            return ZoneOffset.ofTotalSeconds(
                    zone.getRules().getStandardOffset(when).getTotalSeconds() + saving);
        }

        /** The JDK names a summer time for every zone, also for those that have none. */
        boolean isInUse() {
            return saving == 0 || !zone.getRules().getTransitionRules().isEmpty();
        }
    }

    /** A name with its meanings, which are ambiguous if they disagree about its offset. */
    private record Name(String text, List<Meaning> meanings, List<ZoneOffset> offsets) {
        static Name of(String text, List<Meaning> all) {
            List<Meaning> inUse = all.stream().filter(Meaning::isInUse).toList();
            List<Meaning> meanings = inUse.isEmpty() ? all : inUse;
            return new Name(
                    text,
                    meanings,
                    meanings.stream()
                            .map(meaning -> meaning.offsetAt(Instant.MAX))
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    private final List<Name> names = new ArrayList<>();
    private final DateTimeFormatter parser;

    private ZoneNames(Locale locale) {
        Map<String, List<Meaning>> meanings = new TreeMap<>(meaningsIn(Locale.US));
        if (!locale.equals(Locale.US)) {
            meaningsIn(locale).forEach(meanings::putIfAbsent);
        }
        SETTLED_HOURS.forEach((name, hours) -> meanings.put(name, List.of(new Meaning(ZoneOffset.ofHours(hours), 0))));
        Map<Long, String> texts = new HashMap<>();
        meanings.forEach((text, all) -> {
            texts.put((long) names.size(), text);
            names.add(Name.of(text, all));
        });
        parser = new DateTimeFormatterBuilder()
                .appendText(ZoneNameField.INSTANCE, texts)
                .toFormatter(locale);
    }

    static ZoneNames of(Locale locale) {
        return BY_LOCALE.computeIfAbsent(locale, ZoneNames::new);
    }

    private static Map<String, List<Meaning>> meaningsIn(Locale locale) {
        Set<String> zones = ZoneId.getAvailableZoneIds();
        Map<String, List<Meaning>> meanings = new HashMap<>();
        for (String[] row : DateFormatSymbols.getInstance(locale).getZoneStrings()) {
            for (int column = FIRST_STANDARD_NAME; zones.contains(row[0]) && column <= LAST_SUMMER_NAME; column++) {
                String name = row[column];
                // A zone without a name has its offset in place of one.
                if (name != null && !name.isEmpty() && name.chars().noneMatch(Character::isDigit)) {
                    int saving = column < FIRST_SUMMER_NAME ? 0 : saving(row[0]);
                    meanings.computeIfAbsent(name, unseen -> new ArrayList<>())
                            .add(new Meaning(ZoneId.of(row[0]), saving));
                }
            }
        }
        return meanings;
    }

    private static int saving(String zone) {
        int millis = TimeZone.getTimeZone(zone).getDSTSavings();
        return millis == 0 ? HOUR : millis / 1000;
    }

    /** Reads one of the names. */
    DateTimeFormatter parser() {
        return parser;
    }

    /** Whether the {@link #parser()} has read a name. */
    static boolean isIn(TemporalAccessor parsed) {
        return parsed.isSupported(ZoneNameField.INSTANCE);
    }

    /** The offset of the name that was read. The date counts only for a zone that has moved its standard time. */
    ZoneOffset offset(TemporalAccessor parsed, LocalDateTime local, @Nullable ZoneId settling) {
        Name name = names.get((int) parsed.getLong(ZoneNameField.INSTANCE));
        Instant when = local.toInstant(ZoneOffset.UTC);
        List<Meaning> meant = settling == null ? List.of() : meaningsFor(name, settling, when);
        if (meant.isEmpty() && name.offsets.size() > 1) {
            // The JDK has BDT for Bangladesh Standard Time, which its users call BST.
            if (settling != null && initials(settling).equals(name.text)) {
                return settling.getRules().getStandardOffset(when);
            }
            throw ambiguity(name, settling);
        }
        Map<ZoneOffset, Long> votes = (meant.isEmpty() ? name.meanings : meant)
                .stream()
                        .collect(Collectors.groupingBy(
                                meaning -> meaning.offsetAt(when), TreeMap::new, Collectors.counting()));
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Those of the zone itself; failing that, those that show what its clocks show. */
    private static List<Meaning> meaningsFor(Name name, ZoneId zone, Instant when) {
        List<Meaning> own = name.meanings.stream()
                .filter(meaning -> meaning.zone.equals(zone))
                .toList();
        ZoneOffset shown = Moments.inRange(() -> zone.getRules().getOffset(when));
        return !own.isEmpty()
                ? own
                : name.meanings.stream()
                        .filter(meaning -> meaning.offsetAt(when).equals(shown))
                        .toList();
    }

    private static String initials(ZoneId zone) {
        return TimeZone.getTimeZone(zone).getDisplayName(Locale.US).replaceAll("[^A-Z]", "");
    }

    private static Fault ambiguity(Name name, @Nullable ZoneId settling) {
        return new Fault(
                "The zone name " + Wording.quote(name.text) + " can stand for "
                        + name.offsets.stream().map(ZoneOffset::getId).collect(Collectors.joining(" or "))
                        + (settling == null ? "" : ", and " + settling + " does not settle which"),
                "name the zone that uses it, as in parseDateTimeWithTimezone(text, pattern, \"Europe/London\")");
    }
}
