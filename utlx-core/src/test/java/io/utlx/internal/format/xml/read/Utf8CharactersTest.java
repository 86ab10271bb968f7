package io.utlx.internal.format.xml.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.InputException;
import io.utlx.testing.Scripts;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Bytes in memory read as the same text does, wherever a slice or the parser's buffer ends. */
class Utf8CharactersTest {
    private static final Transformation TEXT =
            Utlx.builder().build().compile(Scripts.script("xml", "text", "$input.a"));

    private static IntStream lengthsAroundTheEnds() {
        return IntStream.of(512, 4000, 4096, 8000).flatMap(end -> IntStream.range(end - 16, end + 4));
    }

    @Test
    void everyCharacterSurvives() {
        lengthsAroundTheEnds().forEach(length -> {
            String text = "x".repeat(length) + "😀é€😀" + "я😀".repeat(3000);
            assertThat(TEXT.transform(Input.of(("<a>" + text + "</a>").getBytes(UTF_8)))
                            .asString())
                    .isEqualTo(text);
        });
    }

    @Test
    void whatIsNoCharacterIsRefusedAtItsPlace() {
        lengthsAroundTheEnds().forEach(length -> {
            String xml = "<a>é\n" + "x".repeat(length) + "\uFFFE</a>";
            Throwable ofText = catchThrowable(() -> TEXT.transform(Input.of(xml)));
            assertThat(catchThrowable(() -> TEXT.transform(Input.of(xml.getBytes(UTF_8)))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("line 2")
                    .hasMessage(ofText.getMessage());
        });
    }
}
