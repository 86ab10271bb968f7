package io.utlx.internal.stdlib.date;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.internal.base.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DateGroupTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            toDate('2024/02/29') ==> '2024-02-29'
            toDate('2024-02-29 23:59:59.1234-0130') ==> '2024-03-01T01:29:59.123400Z'
            toDate('2024-02-29T00:10-00:30') ==> '2024-02-29T00:40:00Z'
            parseDate(20240229, 'yyyyMMdd') ==> '2024-02-29'
            parseDate('30.04.2024 24:00', 'dd.MM.yyyy HH:mm') ==> '2024-05-01T00:00:00'
            parseDate('01.05.2024 00:00', 'dd.MM.yyyy HH:mm') ==> '2024-05-01T00:00:00'
            parseDate('2024-02-29+02:00', 'yyyy-MM-ddXXX') ==> '2024-02-29'
            parseDate('2024-060', 'yyyy-DDD') ==> '2024-02-29'
            parseDate(toDate('2024-02-29'), '{') ==> '2024-02-29'
            formatDate('2024-03-01', 'MMMM', 'de_CH') ==> 'März'
            formatDate('2024-03-01', 'MMMM', 'fr-JP') ==> 'mars'
            formatDate('2024-03-01', 'HH:mm VV') ==> '00:00 UTC'
            validateDate('2024-02-29', 'pHH') ==> false
            addQuarters('2024-02-29', 5) ==> '2025-05-29'
            addDays('2024-02-29', '-1.9') ==> '2024-02-28'
            diffDays('2024-03-02', '2024-03-01T00:00:00.001') ==> 0
            diffSeconds('2024-03-01T00:00:01.9', '2024-03-01') ==> -1
            [age('2000-02-29', '2023-02-28'), age('2000-02-29', '2023-03-01')] ==> [22, 23]
            endOfQuarter('2024-01-31T10:00') ==> '2024-03-31T23:59:59.999999999'
            startOfWeek('2024-03-31') ==> '2024-03-25T00:00:00Z'
            isLeapYear('2024') ==> true
            getTimezone('2024-03-01T00:00Z') ==> '+00:00'
            """)
    void gives(String expression, String expected) {
        assertThat(eval(expression)).isEqualTo(eval(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '~', textBlock = """
            toDate('2023-02-29') ==> impossible date
            toDate(20240229) ==> Expected a date
            parseDate('31.04.2024', 'dd.MM.yyyy') ==> no such day
            parseDate('31.04.2024 24:00', 'dd.MM.yyyy HH:mm') ==> no such day
            parseDate('2024-03-01 09:30', 'yyyy-MM-dd hh:mm') ==> time is incomplete
            parseDate('2024-03-01 PM', 'yyyy-MM-dd a') ==> time is incomplete
            parseDate('2024-03 09:30', 'yyyy-MM HH:mm') ==> incomplete
            parseDate('2024-03', 'YYYY-ww') ==> incomplete
            parseDate('2024-03-01!', 'yyyy-MM-dd') ==> at character 11
            parseDate(1.5, 'd.M') ==> whole number
            formatDate('2024-03-01', 'yyyyTHH') ==> Bad date pattern
            formatDate('2024-03-01', 'MMMM', 'qq-QQ') ==> Unknown locale
            formatDate(parseDate('09', 'HH'), 'SHORT') ==> Cannot format
            addDays('2024-03-01', 1e300) ==> out of range
            addQuarters('2024-03-01', -9223372036854775807) ==> out of range
            addSeconds('2024-03-01', 9223372036854775807) ==> out of range
            endOfWeek(addYears('1999-12-31', 999998000)) ==> out of range
            fromUTC(addYears('1999-12-31T23:00Z', 999998000), '+05:00') ==> out of range
            isLeapYear(2024.5) ==> whole number
            daysInMonth(2024, 0) ==> month from 1 to 12
            toUTC('2024-03-01', 'PST') ==> Unknown time zone
            parseDateTimeWithTimezone('09', 'HH', 'UTC') ==> Expected a date
            """)
    void namesTheCause(String expression, String cause) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOfSatisfying(
                        EvaluationException.class,
                        e -> assertThat(e.problem().message()).contains(cause));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2024",
                "2024-3-1",
                "2024/03-01",
                "2024/03/01 09:30",
                "2024-03-01T",
                "2024-03-01+01",
                "2024-03-01T09",
                "2024-03-01T24:00",
                "2024-03-01T09:30.5",
                "2024-03-01T09:30:00.",
                "2024-03-01T09:30+1",
                "2024-03-01T09:30+01:",
                "2024-03-01T09:30+19:00",
                "2024-03-01T09:30:00.1234567891",
                "2024-03-01T09:30Z ",
                "２０２４-03-01"
            })
    void rejectsTextThatIsNearlyIso(String text) {
        assertThatThrownBy(() -> IsoText.read(text)).isInstanceOf(Fault.class);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2024-01-31,        P1M,      2024-02-29,               2023-12-31
            2024-01-31,        P2W,      2024-02-14,               2024-01-17
            2024-01-31,        PT90M,    2024-01-31T01:30:00Z,     2024-01-30T22:30:00Z
            2024-01-31T12:00,  -P1DT12H, 2024-01-30T00:00:00,      2024-02-02T00:00:00
            2024-01-31T12:00Z, PT0.5S,   2024-01-31T12:00:00.500Z, 2024-01-31T11:59:59.500Z
            """)
    void movesByDurationsAndPeriods(String start, String amount, String later, String earlier) {
        assertThat(eval("plus('" + start + "', '" + amount + "')")).isEqualTo('"' + later + '"');
        assertThat(eval("minus('" + start + "', '" + amount + "')")).isEqualTo('"' + earlier + '"');
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "P", "PT", "T1H", "P1DT", "1D", "P1.5D", "P999999999W", "P2000000000Y"})
    void rejectsBadAmounts(String amount) {
        assertThatThrownBy(() -> eval("plus(toDate('2024-01-31'), '" + amount + "')"))
                .isInstanceOf(EvaluationException.class);
    }

    @Test
    void takesXmlTextAndKeepsItsLeadingZeros() {
        String order = "<o n='2'><at>2024-03-01T09:30+02:00</at><due>01032024</due></o>";
        assertThat(eval(
                        "let o = $input.o; [addDays(o.at, o.@n), getTimezone(o.at), parseDate(o.due, 'ddMMyyyy')]",
                        "xml",
                        order))
                .isEqualTo(eval("['2024-03-03T07:30:00Z', '+02:00', '2024-03-01']"));
    }

    @Test
    void worksInDecimalMode() {
        assertThat(eval(
                        Utlx.builder().numbers(NumberMode.DECIMAL),
                        "diffHours('2024-03-01', addMinutes('2024-03-01', 0.1 * 900))",
                        "{}"))
                .isEqualTo("1.5");
    }

    @Test
    void refusesAPatternThatNestsWithoutEnd() {
        assertThatThrownBy(() -> eval("formatDate('2024-03-01', $input)", '"' + "[".repeat(100_000) + "d\""))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining("longer than 500");
    }

    @Test
    void suggestsTheClosestZone() {
        assertThatThrownBy(() -> eval("fromUTC(now(), 'europe/berlin')")).hasMessageContaining("Europe/Berlin");
    }
}
