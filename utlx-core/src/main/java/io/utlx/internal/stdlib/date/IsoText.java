package io.utlx.internal.stdlib.date;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Splits ISO 8601 text into its fields, many times faster than a formatter does; the JDK checks the calendar. */
final class IsoText {
    private static final int DATE_LENGTH = "yyyy-MM-dd".length();
    private static final int FRACTION_DIGITS = 9;

    private final String text;
    private int at;
    private boolean malformed;
    private @Nullable ZoneOffset offset;

    private IsoText(String text) {
        this.text = text;
    }

    /** A {@link LocalDate}, {@link LocalDateTime} or {@link OffsetDateTime}; a {@link Fault} for any other text. */
    static Temporal read(String text) {
        Temporal read = find(text);
        if (read == null) {
            throw new Fault(
                    Wording.quote(text) + " is not an ISO 8601 date, such as 2024-03-31 or 2024-03-31T09:30:00Z",
                    "read other layouts with a pattern, as in parseDate(text, \"dd.MM.yyyy\")");
        }
        return read;
    }

    /** As {@link #read}, but null for text that does not even have the layout of a date. */
    static @Nullable Temporal find(String text) {
        try {
            return new IsoText(text).scan();
        } catch (DateTimeException e) {
            throw new Fault(Wording.quote(text) + " is an impossible date or time: " + e.getMessage());
        }
    }

    /** The offset at the end of text that {@link #read} reads, that of a date too; UTC if it has none. */
    static ZoneOffset offsetOf(String text) {
        IsoText scanner = new IsoText(text);
        scanner.scan();
        return scanner.offset == null ? ZoneOffset.UTC : scanner.offset;
    }

    private @Nullable Temporal scan() {
        int year = digits(4);
        char separator = text.length() == DATE_LENGTH && text.charAt(4) == '/' ? '/' : '-';
        int month = twoDigitsAfter(separator);
        int day = twoDigitsAfter(separator);
        if (!malformed && atOffsetOfDate()) {
            offset = offset();
        }
        if (malformed || atEnd()) {
            return malformed ? null : LocalDate.of(year, month, day);
        }
        int hour = skip(' ') ? digits(2) : twoDigitsAfter('T');
        int minute = twoDigitsAfter(':');
        boolean hasSeconds = skip(':');
        int second = hasSeconds ? digits(2) : 0;
        int nano = hasSeconds && skip('.') ? fraction() : 0;
        offset = malformed || atEnd() ? null : offset();
        if (malformed || !atEnd()) {
            return null;
        }
        LocalDateTime local = LocalDateTime.of(year, month, day, hour, minute, second, nano);
        return offset == null ? local : local.atOffset(offset);
    }

    /** Only the forms of {@code xs:date}, so that a number such as 2024-03-31-0001 is no date. */
    private boolean atOffsetOfDate() {
        int rest = text.length() - at;
        if (rest == "+hh:mm".length()) {
            return (text.charAt(at) == '+' || text.charAt(at) == '-') && text.charAt(at + "+hh".length()) == ':';
        }
        return rest == 1 && text.charAt(at) == 'Z';
    }

    private int fraction() {
        int nano = digits(1);
        for (int place = 1; place < FRACTION_DIGITS; place++) {
            nano = nano * 10 + (atDigit() ? digits(1) : 0);
        }
        return nano;
    }

    private ZoneOffset offset() {
        if (skip('Z')) {
            return ZoneOffset.UTC;
        }
        boolean west = skip('-');
        int hours = west ? digits(2) : twoDigitsAfter('+');
        int minutes = skip(':') || !atEnd() ? digits(2) : 0;
        int sign = west ? -1 : 1;
        return malformed ? ZoneOffset.UTC : ZoneOffset.ofHoursMinutes(sign * hours, sign * minutes);
    }

    private int twoDigitsAfter(char separator) {
        if (!skip(separator)) {
            malformed = true;
        }
        return digits(2);
    }

    private int digits(int count) {
        int number = 0;
        for (int i = 0; i < count; i++) {
            if (!atDigit()) {
                malformed = true;
                return 0;
            }
            number = number * 10 + (text.charAt(at++) - '0');
        }
        return number;
    }

    private boolean skip(char expected) {
        boolean found = !atEnd() && text.charAt(at) == expected;
        if (found) {
            at++;
        }
        return found;
    }

    private boolean atDigit() {
        return !atEnd() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }

    private boolean atEnd() {
        return at == text.length();
    }
}
