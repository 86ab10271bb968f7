package io.utlx.robustness;

import static io.utlx.robustness.Runs.assertExceeds;
import static io.utlx.robustness.Runs.compile;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One value is read or meets a limit, whatever its length, though a third of the heap is in other use. */
@OwnHeap(crowded = true)
class LongValueTest {
    /** The format, and what stands before and after the value. */
    private static final String PLACES = """
            xml|<r a="|"/>
            xml|<r xmlns="|"/>
            xml|<r>\\s|\\s</r>
            xml|<r><![CDATA[|]]></r>
            xml|<r><!--|--></r>
            xml|<r><?p |?></r>
            xml|<r|/>
            xml|<r></r|>
            xml|<r>&e|;</r>
            xml|<?xml version="1.0" encoding="|"?><r/>
            xml|<!DOCTYPE r SYSTEM "|"><r/>
            xml|<!DOCTYPE r [<!ENTITY e "|">]><r/>
            json|["|"]
            json|{"|":1}
            json|[1|]
            csv|a\\n"|"
            csv|a\\nb|b
            csv|"|"\\n1
            yaml|a: "|"
            yaml|a: b|b
            yaml|? b|\\n: 1
            yaml|a: 1 #|b
            text||.
            binary||.
            auto|<r a="|"/>
            auto|["|"]
            auto|a,b\\n1,2\\n3,"|"
            auto|a: "|"
            """;

    /** One word, and words with a character beyond Latin-1 in every piece that is made of them. */
    private static final String WORD = "1234567890".repeat(100);

    private static final String PROSE = "€" + " abcdefghi".repeat(99);

    static Stream<Arguments> places() {
        return PLACES.lines()
                .map(line -> line.split("\\|"))
                .map(place -> Arguments.of(place[0], place[1].translateEscapes(), place[2].translateEscapes()));
    }

    @ParameterizedTest
    @MethodSource("places")
    void aValueOfAnyLengthEndsInAResultOrAnError(String format, String head, String tail) {
        Transformation script = compile(format, format.equals("binary") ? format : "json", "$input");
        long limit = Limits.defaults().maxInputBytes();
        // Just within the bounds on a token and on wide text, just within the limit, and without end.
        outcome(script, head + "€", PROSE, limit / 4 - 50_000, tail);
        outcome(script, head + "€", PROSE, limit / 2 - 50_000, tail);
        outcome(script, head + "€", PROSE, limit * 5 / 8 - 50_000, tail);
        outcome(script, head + "€", PROSE, limit - 50_000, tail);
        outcome(script, head, WORD, limit - 50_000, tail);
        assertThat(outcome(script, head + "€", WORD, Generated.ENDLESS, tail)).isIn("LimitException", "InputException");
    }

    private static String outcome(Transformation script, String head, String filling, long size, String tail) {
        long parts = size / filling.getBytes(StandardCharsets.UTF_8).length;
        Input input = Input.of(new Generated(head, i -> filling, parts, tail));
        return Outcomes.of(() -> Runs.discard(script, input).toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xml  | <r b="1" a=" | " c="2"/> | $input.r.@a
            xml  | <r>          | </r>      | $input.r
            xml  | <r><![CDATA[ | ]]></r>   | $input.r
            json | {"a":"       | "}        | $input.a
            csv  | a,b\\n        | ,1        | $input[0].a
            csv  | b,a\\n1,"     | "         | $input[0].a
            yaml | 'a: '        | \\nb: 1    | $input.a
            text | ''           | ''        | $input
            auto | <r a="       | "/>       | $input.r.@a
            """)
    void base64UpToTheLimitComesOutUnchanged(String format, String head, String tail, String path) throws IOException {
        Transformation script = compile(format, "text", path);
        long parts = Limits.defaults().maxInputBytes() / 1000 - 1;
        // In these two, a character beyond Latin-1 halves the bound.
        String start = format.matches("yaml|json") ? "é " : "€ ";
        InputStream document =
                new Generated(head.translateEscapes() + start, LongValueTest::numbered, parts, tail.translateEscapes());
        CheckedOutputStream read = checksum();
        script.transformTo(Map.of("input", Input.of(document)), read);
        CheckedOutputStream expected = checksum();
        new Generated(start, LongValueTest::numbered, parts, "").transferTo(expected);
        assertThat(read.getChecksum().getValue())
                .isEqualTo(expected.getChecksum().getValue());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xml | <r a="  | " b="  | "/> | concat($input.r.@a, '/', $input.r.@b)
            csv | a,b\\n" | ","    | "   | concat($input[0].a, '/', $input[0].b)
            """)
    void everyWordReturnsToItsPlace(String format, String head, String between, String tail, String both) {
        Random random = new Random(1);
        String first = words(random);
        String second = words(random);
        String document = head.translateEscapes() + first + between + second + tail;
        String read = Scripts.run(format, "text", both, document);
        assertThat(read.equals(first + "/" + second)).isTrue();
    }

    private static String words(Random random) {
        StringBuilder words = new StringBuilder();
        for (int i = 0; i < 900; i++) {
            words.append(numbered(i)).append(random.nextInt(40) == 0 ? " é;" : "");
        }
        return words.toString();
    }

    @Test
    void anErrorAfterALongAttributeNamesItsColumn() {
        String head = "<r a='" + WORD.repeat(1000) + "'>";
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Scripts.eval("$input", "xml", head + "\0"))
                .withMessageContaining("column " + (head.length() + 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xml  | <r a=" | "/>
            csv  | a\\n"   | "
            yaml | a: "   | "
            json | {"     | ":1}
            """)
    void theBoundOnATokenIsRaisedWithTheLimit(String format, String head, String tail) {
        Limits defaults = Limits.defaults();
        String line = "abcdefghi ".repeat(100);
        long parts = defaults.maxInputBytes() / 3 / line.length();
        Input refused = Input.of(new Generated(head.translateEscapes(), i -> line, parts, tail));
        assertThatExceptionOfType(LimitException.class)
                .isThrownBy(() -> compile(format, "json", "[$input]").transform(refused))
                .withMessageContaining(defaults.maxInputBytes() / 4 + " characters; the option maxInputBytes raises");
        Transformation raised =
                compile(defaults.withMaxInputBytes(2 * defaults.maxInputBytes()), format, "json", "[$input]");
        Input accepted = Input.of(new Generated(head.translateEscapes(), i -> line, parts, tail));
        assertThat(raised.transform(accepted).asBytes()).hasSizeGreaterThan((int) parts * line.length());
    }

    @Test
    void aNameNeverKeepsAStandIn() {
        byte[] document = ("<r" + WORD.repeat(1000) + "/>").getBytes(StandardCharsets.UTF_8);
        assertExceeds("maxInputBytes", () -> compile("xml", "json", "$input").transform(Input.of(document)));
    }

    private static String numbered(long part) {
        return ("YW+/" + (100_000 + part)).repeat(100);
    }

    private static CheckedOutputStream checksum() {
        return new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
    }
}
