package io.utlx.internal.base.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    private static final int FROM = 3;

    @Test
    void scaledNumbersAreWrittenAsBigDecimalWritesThem() {
        byte[] buffer = new byte[FROM + NumberText.SCALED_LENGTH];
        for (long unscaled : whereTheLengthChanges()) {
            for (int scale = 0; scale <= 15; scale++) {
                BigDecimal expected = BigDecimal.valueOf(unscaled, scale);
                assertThat(text(buffer, NumberText.writeScaled(unscaled, scale, buffer, FROM)))
                        .isEqualTo(expected.toPlainString());
                assertThat(text(buffer, NumberText.writeStripped(unscaled, scale, buffer, FROM)))
                        .isEqualTo(expected.stripTrailingZeros().toPlainString());
            }
        }
    }

    private static long[] whereTheLengthChanges() {
        LongStream powers = LongStream.concat(
                LongStream.iterate(1, n -> n * 10).limit(19),
                LongStream.iterate(1, n -> n * 2).limit(63));
        return LongStream.concat(powers.flatMap(n -> LongStream.of(n - 1, n, n + 1)), LongStream.of(Long.MAX_VALUE))
                .flatMap(n -> LongStream.of(n, -n))
                .toArray();
    }

    private static String text(byte[] buffer, int end) {
        return new String(buffer, FROM, end - FROM, StandardCharsets.US_ASCII);
    }
}
