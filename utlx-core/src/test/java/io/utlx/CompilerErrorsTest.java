package io.utlx;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.utlx.error.EvaluationException;
import io.utlx.error.Problem;
import io.utlx.error.ScriptException;
import io.utlx.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors and warnings, as users see them. */
class CompilerErrorsTest {
    private final Utlx utlx = Utlx.builder().build();

    private ScriptException errorOf(String script) {
        return catchThrowableOfType(ScriptException.class, () -> utlx.compile("orders.utlx", script));
    }

    @Test
    void underlinesTheSpotAndSuggestsTheClosestName() {
        assertThat(errorOf("{\n  name: uperCase($input.customer)\n}")).hasMessage("""
                orders.utlx:2:9: There is no function named uperCase
                2 |   name: uperCase($input.customer)
                  |         ^^^^^^^^
                hint: did you mean upperCase(text: scalar): string?""");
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
    void reportsIndependentErrorsInOnePass() {
        assertThat(errorOf("let a = nope\nlet b = upper()\n[a, b, $nowhere, '\\d']")
                        .problems())
                .extracting(problem ->
                        problem.position().line() + ":" + problem.position().column())
                .containsExactly("1:9", "2:9", "3:8", "3:19");
    }

    @Test
    void goesOnAfterASyntaxError() {
        assertThat(errorOf("let a = (1 +\n  )\nlet b = [1 2]\na").problems()).hasSize(2);
    }

    @Test
    void clipsALongLineAroundTheSpot() {
        String line = "[" + "1, ".repeat(200) + "nope" + ", 1".repeat(200) + "]";
        List<String> lines = errorOf(line).getMessage().lines().toList();
        assertThat(lines.get(1)).hasSizeLessThan(130);
        assertThat(lines.get(1).indexOf("nope")).isEqualTo(lines.get(2).indexOf("^^^^"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            template x                                   | reserved
            let apply = 1; 2                             | reserved word
            {soap:Body: 1}                               | write "soap:Body"
            if (1 = 1) 2                                 | == compares
            let a = b; let b = 1; a                      | move it up
            let a = 1; $a                                | no dollar sign
            def F(a, a) = a; F(1, 2)                     | two parameters named a
            def F() = 1; def F() = 2; F()                | defined twice
            {a: 1, let b = 2}                            | a let stands before
            `a${1`                                       | never closed
            /* a                                         | never closed
            1 & 2                                        | concat()
            1e999                                        | too large
            %utlx 2.0 --- 1                              | not supported
            %utlx 1.0 input xsd --- 1                    | add the dependency io.utlx:utlx-schema:
            parseAvroSchema("{}")                        | add the dependency io.utlx:utlx-schema:
            %utlx 1.0 input jsn --- 1                    | the formats are
            %utlx 1.0 output auto --- 1                  | inputs only
            %utlx 1.0 output json {pretty: 1} --- 1      | true or false
            %utlx 1.0 {numbers: "exact"} --- 1           | one of double, decimal
            %utlx 1.0 input: a json, a xml --- 1         | declared twice
            %utlx 1.0 input json {a: 1}                  | '---'
            """)
    void saysWhatIsWrong(String script, String words) {
        assertThat(errorOf(script)).hasMessageContaining(words);
    }

    @Test
    void warnsOfSuspiciousHyphensUnusedLetsAndSchemas() {
        String body = "let discount = 1\nlet spare = 2\n"
                + "[$input.total-1, $input.total-discount, $input.content-type, discount]";
        assertThat(utlx.compile(Scripts.script("json {schema: \"a.json\"}", "json", body))
                        .warnings())
                .extracting(Problem::message)
                .containsExactly(
                        "The option schema has no effect: nothing is validated",
                        "spare is never used",
                        "This reads the member \"total-1\", and does not subtract",
                        "This reads the member \"total-discount\", and does not subtract");
    }
}
