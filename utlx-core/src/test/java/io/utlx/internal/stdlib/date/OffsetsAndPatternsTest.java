package io.utlx.internal.stdlib.date;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.error.Problem;
import io.utlx.udm.TemporalValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OffsetsAndPatternsTest {
    private static final OffsetDateTime BOOKED = OffsetDateTime.parse("2026-03-01T00:30+01:00");
    private static final ZonedDateTime IN_BERLIN = BOOKED.atZoneSameInstant(ZoneId.of("Europe/Berlin"));

    public record Booking(OffsetDateTime at, Instant instant, LocalDate day) {}

    private static Output run(Dialect dialect, String script, Object input) {
        return Utlx.builder().dialect(dialect).build().compile(script).transform(Input.ofObject(input));
    }

    private static List<String> warnings(String script) {
        return Utlx.builder().build().compile(script).warnings().stream()
                .map(Problem::message)
                .toList();
    }

    @Test
    void onlyTheStrictDialectKeepsTheOffsetOfAJavaObject() {
        for (Object booked : List.of(BOOKED, IN_BERLIN, GregorianCalendar.from(IN_BERLIN))) {
            assertThat(run(Dialect.STRICT, "[month($input), $input]", booked).asObject())
                    .isEqualTo(List.of(3, BOOKED));
            assertThat(run(Dialect.STANDARD, "[month($input), $input]", booked).asObject())
                    .isEqualTo(List.of(2, BOOKED.toInstant()));
        }
    }

    @Test
    void anOffsetPassesFromBeanToBean() {
        Booking booking = new Booking(BOOKED, BOOKED.toInstant(), LocalDate.of(2026, 3, 1));
        String script = "{at: $input.at, instant: $input.at, day: '2026-03-01+01:00'}";
        assertThat(run(Dialect.STRICT, script, booking).as(Booking.class)).isEqualTo(booking);
    }

    @Test
    void aDateTimeWithAnOffsetIsStillAnInstant() {
        Output output = run(Dialect.STRICT, "$input.at", Map.of("at", BOOKED));
        assertThat(((TemporalValue) output.value()).value()).isEqualTo(BOOKED.toInstant());
        assertThat(output.as(Instant.class)).isEqualTo(BOOKED.toInstant());
        assertThat(output.as(OffsetDateTime.class)).isEqualTo(BOOKED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "formatDate($input, 'YYYY-mm-DD')",
                "parseDate($input, 'YYYY-MM-dd')",
                "validateDate($input, 'yyyy-MM-DD')",
                "parseDateTimeWithTimezone($input, 'yyyy-mm-dd', 'UTC')",
                "formatDateTimeInTimezone($input, 'UTC', 'YYYY-MM-dd')"
            })
    void warnsOfAPatternThatIsTakenOtherwise(String script) {
        assertThat(warnings(script)).singleElement().asString().endsWith("is taken as \"yyyy-MM-dd\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"yyyy-MM-dd HH:mm", "YYYY-'W'ww-e", "yyyy-DDD", "mm:ss", "MEDIUM", "dd MMM 'Year' y"})
    void givesNoWarningForARightPattern(String pattern) {
        assertThat(warnings("formatDate($input, \"" + pattern + "\")")).isEmpty();
    }
}
