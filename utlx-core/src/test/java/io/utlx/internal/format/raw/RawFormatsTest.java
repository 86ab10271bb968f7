package io.utlx.internal.format.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RawFormatsTest {
    @Test
    void textIsTheWholeInputAndAnyScalarOut() {
        assertThat(Scripts.eval("$input", "text", " a\r\n")).isEqualTo("\" a\\r\\n\"");
        assertThat(Scripts.eval("$input", "text", "")).isEqualTo("\"\"");
        assertThat(Scripts.run("json", "text {pretty: false}", "$input", "10.50"))
                .isEqualTo("10.50");
        assertThat(Scripts.run("json", "text", "null", "")).isEmpty();
        assertThat(Scripts.run("binary", "text", "$input", "a")).isEqualTo("YQ==");
    }

    @Test
    void binaryKeepsEveryByteAndEncodesText() {
        byte[] bom = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 0};
        assertThat(Scripts.run("binary", "binary", "$input", bom).asBytes()).isEqualTo(bom);
        assertThat(Scripts.run("json", "binary {encoding: 'ISO-8859-1'}", "'é'", bom)
                        .asBytes())
                .containsExactly(0xE9);
        Transformation script = Utlx.builder().build().compile(Scripts.script("binary", "binary", "$input"));
        assertThat(script.transform(Input.of("é")).asBytes()).containsExactly(0xC3, 0xA9);
    }

    @Test
    void whatCannotBeWrittenIsAnError() {
        assertRefused("text", "[1]", "an array");
        assertRefused("text {encoding: 'ISO-8859-1'}", "'a\\n€'", "U+20AC", "encoding");
        assertRefused("text {encoding: 'Shift_JIS'}", "'¥'", "U+00A5");
        assertRefused("binary", "'a\\uD83D'", "U+D83D", "surrogate");
    }

    @Test
    void theSizeLimitApplies() {
        Utlx engine =
                Utlx.builder().limits(Limits.defaults().withMaxInputBytes(10)).build();
        for (String format : List.of("text", "binary")) {
            Transformation script = engine.compile(Scripts.script(format, "json", "$input"));
            assertThatThrownBy(() -> script.transform(
                            Input.of(new ByteArrayInputStream("x".repeat(11).getBytes(StandardCharsets.UTF_8)))))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("maxInputBytes");
        }
    }

    private static void assertRefused(String to, String body, String... words) {
        assertThatThrownBy(() -> Scripts.run("json", to, body, ""))
                .isInstanceOf(OutputException.class)
                .hasMessageStartingWith("Cannot write $ as")
                .hasMessageContainingAll(words);
    }
}
