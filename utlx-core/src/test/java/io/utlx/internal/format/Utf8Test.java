package io.utlx.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Utf8Test {
    /** HotSpot's FreqInlineSize. */
    private static final int LARGEST_INLINED = 325;

    @Test
    void itAgreesWithTheJdkOnEveryStartOfASequence() {
        int[] edges = {0x7F, 0x80, 0xBF, 0xC0};
        for (int start = 0; start <= 0xFFFF; start++) {
            for (int third : edges) {
                for (int fourth : edges) {
                    byte[] bytes = {(byte) (start >> 8), (byte) start, (byte) third, (byte) fourth};
                    for (int length = 1; length <= bytes.length; length++) {
                        assertAgrees(Arrays.copyOf(bytes, length));
                    }
                }
            }
        }
    }

    private static void assertAgrees(byte[] bytes) {
        byte[] decodedAndEncoded = new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
        if (Utf8.isValid(bytes, 0) != Arrays.equals(bytes, decodedAndEncoded)) {
            fail("The JDK thinks otherwise of " + HexFormat.of().formatHex(bytes));
        }
    }

    @Test
    void theCheckIsTooLargeToBeInlined() {
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        String classFile = Utf8.class.getResource("Utf8.class").toString();
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", classFile);

        int lastOffset = Pattern.compile("(?m)^ +(\\d+): ")
                .matcher(listing.toString())
                .results()
                .mapToInt(offset -> Integer.parseInt(offset.group(1)))
                .max()
                .orElseThrow();
        assertThat(lastOffset).isGreaterThan(LARGEST_INLINED);
    }

    /** ASCII is passed in blocks of 32 bytes, so each sequence stands at every place in such a block and after it. */
    @ParameterizedTest
    @CsvSource({
        "c3a9, true",
        "e282ac, true",
        "f09f9880, true",
        "c3a961c3a9, true",
        "c280c3bfe282ac, true",
        "80, false",
        "c3, false",
        "c0af, false",
        "eda080, false",
        "f4908080, false",
        "c3a961ff, false"
    })
    void aSequenceIsCheckedWhereverItStands(String sequence, boolean valid) {
        for (int before = 0; before < 72; before++) {
            for (int after = 0; after < 72; after++) {
                byte[] bytes = HexFormat.of().parseHex("61".repeat(before) + sequence + "61".repeat(after));
                assertThat(Utf8.isValid(bytes, 0))
                        .as("%d bytes before and %d after", before, after)
                        .isEqualTo(valid);
                assertThat(Utf8.text(bytes)).isEqualTo(new String(bytes, StandardCharsets.UTF_8));
            }
        }
    }
}
