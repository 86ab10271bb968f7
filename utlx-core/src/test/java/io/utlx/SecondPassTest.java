package io.utlx;

import static io.utlx.testing.Scripts.script;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.udm.NumberValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Documents whose end changes what their first records mean, and which are too large to hold. */
class SecondPassTest {
    private static final int MANY = 30_000;
    private static final String MAPPING = "map($input.r.a, (a) -> `<${a}>`)";
    private static final Limits TIGHT = Limits.defaults()
            .withMaxInputBytes(100_000)
            .withMaxInputValues(4000)
            .withMaxBuiltBytes(200_000);

    private enum Late {
        KEY("json", "{\"r\":{\"a\":[" + "\"early\",".repeat(MANY) + "0],\"a\":[" + "\" b \",".repeat(MANY) + "1]}}"),
        NAME(
                "xml",
                "<r xmlns:p='p'>" + "<p:a>early</p:a>".repeat(MANY) + "<a><![CDATA[ b ]]></a>".repeat(MANY)
                        + "<a>1</a></r>"),
        TEXT("xml", "<r>" + "<a> b </a>".repeat(MANY) + "text<a>1</a></r>");

        private final String format;
        private final String document;

        Late(String format, String document) {
            this.format = format;
            this.document = document;
        }

        Transformation compile(String to, String body) {
            return Utlx.builder().limits(TIGHT).build().compile(script(format, to, body));
        }

        Map<String, Input> once() {
            return Map.of("input", Input.of(new ByteArrayInputStream(document.getBytes(StandardCharsets.UTF_8))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileIsReadAgain(Late late, @TempDir Path folder) throws IOException {
        Map<String, Input> file = Map.of("input", Input.of(Files.writeString(folder.resolve("in"), late.document)));
        Draft draft = new Draft();
        late.compile("jsonl", MAPPING).transformTo(file, draft);
        assertThat(draft.toString(StandardCharsets.UTF_8)).isEqualTo("\"< b >\"\n".repeat(MANY) + "\"<1>\"\n");
        String total = "countBy($input.r.a, (a) -> a == ' b ')";
        assertThat(late.compile("json", total).transform(file).asString()).isEqualTo("30000");
    }

    @ParameterizedTest
    @EnumSource
    void anyOutputServesWhileNothingIsWritten(Late late) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        late.compile("csv", MAPPING).transformTo(Map.of("input", Input.of(late.document)), out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo("value\n" + "< b >\n".repeat(MANY) + "<1>\n");
    }

    @Test
    void whatCannotBeTakenBackOrReadAgainIsAnError() {
        String error = "$input: line 1, column 240015: the key \"a\" occurs twice. The last one counts, but the records"
                + " under the first are already mapped, since this input is streamed";
        Transformation mapping = Late.KEY.compile("json", MAPPING);
        assertThatThrownBy(() -> mapping.transformTo(Late.KEY.once(), new Draft()))
                .isInstanceOf(InputException.class)
                .hasMessage(error);
        Map<String, Input> text = Map.of("input", Input.of(Late.KEY.document));
        assertThatThrownBy(() -> mapping.transformTo(text, new ByteArrayOutputStream()))
                .hasMessage(error);
        Transformation spooling = Late.TEXT.compile("json", "[count($input.r.a), count($input.r.b)]");
        assertThatThrownBy(() -> spooling.transform(Late.TEXT.once()))
                .hasMessage("$input: line 1, column 300008: this text makes its element mixed content, where all white"
                        + " space counts, but records in it are already read without theirs, since this input is"
                        + " streamed. The option trim: false keeps white space everywhere");
    }

    @ParameterizedTest
    @EnumSource
    void aStreamOrReaderThatWouldFitInMemoryIsReadAgainFromACopy(Late late) {
        Transformation spooling = Utlx.builder()
                .limits(TIGHT.withMaxInputBytes(2_000_000))
                .pretty(false)
                .build()
                .compile(script(late.format, "json", "[countBy($input.r.a, (a) -> a == ' b '), count($input.r.a)]"));
        assertThat(spooling.transform(late.once()).asString()).isEqualTo("[30000,30001]");
        assertThat(spooling.transform(Input.of(new StringReader(late.document))).asString())
                .isEqualTo("[30000,30001]");
    }

    @Test
    void noEffectIsRepeated() {
        AtomicLong calls = new AtomicLong();
        Transformation mapping = Utlx.builder()
                .function(UtlxFunction.of("next", 0, 0, arguments -> NumberValue.of(calls.incrementAndGet())))
                .build()
                .compile(script("json", "json", "map($input.r.a, (a) -> next())"));
        assertThatThrownBy(() -> mapping.transformTo(Map.of("input", Input.of(Late.KEY.document)), new Draft()))
                .isInstanceOf(InputException.class);
        assertThat(calls).hasValue(MANY + 1);
    }
}
