package io.utlx.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Utf8Test {
    /** ASCII is passed sixteen bytes at a time, so each sequence stands at every place in such a block and after it. */
    @ParameterizedTest
    @CsvSource({
        "c3a9, true",
        "e282ac, true",
        "f09f9880, true",
        "c3a961c3a9, true",
        "80, false",
        "c3, false",
        "c0af, false",
        "eda080, false",
        "f4908080, false",
        "c3a961ff, false"
    })
    void aSequenceIsCheckedWhereverItStands(String sequence, boolean valid) {
        for (int before = 0; before < 36; before++) {
            for (int after = 0; after < 36; after++) {
                byte[] bytes = HexFormat.of().parseHex("61".repeat(before) + sequence + "61".repeat(after));
                assertThat(Utf8.isValid(bytes, 0))
                        .as("%d bytes before and %d after", before, after)
                        .isEqualTo(valid);
            }
        }
    }
}
