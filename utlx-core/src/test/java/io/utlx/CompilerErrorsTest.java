package io.utlx;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.EvaluationException;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.error.UtlxException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Errors and warnings, as users see them. */
class CompilerErrorsTest {
    /** A title, a script and, after the arrow, all that its user is told. */
    private static final Pattern SAMPLE = Pattern.compile("(?ms)(^=== [^\\n]*\\n(.*?)\\n--->\\n).*?(?=^=== |\\z)");

    private final Utlx utlx = Utlx.builder().build();

    @ParameterizedTest
    @ValueSource(strings = {"syntax", "header", "names", "habits", "warnings"})
    void saysWhatTheFileShows(String topic) throws IOException {
        Path file = Path.of("src/test/resources/messages", topic + ".txt");
        String shown = Files.readString(file).replace("\r\n", "\n");
        String told = SAMPLE.matcher(shown)
                .replaceAll(sample -> Matcher.quoteReplacement(sample.group(1) + told(sample.group(2)) + "\n\n"));
        if (System.getProperty("utlx.regenerate") != null) {
            Files.writeString(file, told);
        } else {
            assertThat(told).as("%s, which -Dutlx.regenerate writes anew", file).isEqualTo(shown);
        }
    }

    private String told(String script) {
        try {
            Transformation compiled = utlx.compile("orders.utlx", script);
            compiled.transform(Input.of("{}"));
            return compiled.warnings().isEmpty()
                    ? "nothing"
                    : compiled.warnings().stream()
                            .map(Problem::render)
                            .collect(Collectors.joining("\n\n", "warnings:\n", ""));
        } catch (UtlxException e) {
            return e.getClass().getSimpleName() + ":\n"
                    + e.getMessage().replaceAll("(?<=utlx-schema:)[\\w.-]*\\w", "VERSION");
        }
    }

    @Test
    void namesThePathAndTheMembersThatExist() {
        assertThatThrownBy(() -> eval("$input.custmer.name", "{\"id\":1,\"customer\":{}}"))
                .isInstanceOf(EvaluationException.class)
                .hasMessage("""
                        script:5:16: Cannot read name of $input.custmer, which is null
                        5 | $input.custmer.name
                          |                ^^^^
                        hint: there is no member custmer (did you mean customer?), only id, customer; \
                        write ?. to get null instead of this error""");
    }

    @Test
    void namesTheFunctionAndParameterOfAWrongArgument() {
        assertThatThrownBy(() -> eval("map($input, (x) -> x)", "\"text\""))
                .hasMessageStartingWith(
                        "script:5:5: Argument 'array' of map: Expected an array, but got the string \"text\"");
    }

    @Test
    void clipsALongLineAroundTheSpot() {
        assertThatThrownBy(() -> utlx.compile("[" + "1,".repeat(200) + "nope" + ",1".repeat(200) + "]"))
                .isInstanceOf(ScriptException.class)
                .hasMessage("script:1:402: There is no variable named nope\n"
                        + "1 | ..." + "1,".repeat(20) + "nope" + ",1".repeat(33) + "...\n"
                        + "  | " + " ".repeat(43) + "^^^^");
    }
}
