package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** {@code validate}, {@code test}, {@code functions}, {@code repl} and the help. */
class AuthoringIT extends JarTestBase {
    @Test
    void validatesAndExplains() throws Exception {
        file("good.utlx", "let spare = 1\nmap($input.lines, (l) -> l.total-1 + $headers.n)");
        file("bad.utlx", "[nope, upper()]");
        assertThat(output("", "lint", "good.utlx", "--explain"))
                .contains("good.utlx:1:5: warning: spare is never used", "does not subtract", "valid, 2 warnings")
                .contains("reads $input.lines[\"total-1\"]", "streams: the records of $input.lines");
        assertThat(utlx("", "validate", "good.utlx", "--strict").code()).isEqualTo(3);
        assertThat(failure(3, "", "validate", "bad.utlx")).contains("bad.utlx:1:2: error", "2 errors");

        Result json = utlx("", "validate", "--format", "json", "good.utlx", "bad.utlx");
        assertThat(json.code()).isEqualTo(3);
        assertThat(output(json.out(), "--no-pretty", "-e", "[.valid, .errors.column, .warnings.line]"))
                .isEqualTo("[[true,false],[2,8],[1,2]]\n");
    }

    @Test
    void anExpectedSchemaIsNotTakenForAnotherCase() throws Exception {
        file("m.utlx", script("jsch", "jsch", "$input"));
        file("m.tests/one.input.json", "{\"type\":\"object\",\"properties\":{\"id\":{\"type\":\"string\"}}}");
        output("", "test", "--update");
        assertThat(folder.resolve("m.tests/one.expected.json")).exists();
        assertThat(output("", "test")).endsWith("1 passed, 0 failed\n");
    }

    @Test
    void testsMappingsAndShowsThePathOfEachDifference() throws Exception {
        file("maps/m.utlx", script("json", "xml", "{o: {@id: $input.id, line: $input.lines, share: 1 / $input.id}}"));
        file("maps/m.tests/two.input.json", "{\"id\":1,\"lines\":[10.50,2]}");
        file("maps/m.tests/zero.input.json", "{\"id\":0}");
        file("maps/m.tests/zero.error.txt", "Division by zero\n");
        assertThat(utlx("", "test", "maps").out()).contains("there is no two.expected.xml", "1 passed, 1 failed");
        assertThat(output("", "test", "maps", "--update")).contains("wrote");
        assertThat(output("", "test")).endsWith("2 passed, 0 failed\n");

        file("maps/m.tests/two.expected.xml", "<o id='2'><line>10.5</line><line>2</line><share>1</share></o>");
        Result result = utlx("", "test", "maps");
        assertThat(result.code()).isEqualTo(1);
        assertThat(result.out())
                .contains("$.o.@id: expected \"2\", got \"1\"", "$.o.line[0]: expected 10.5, got 10.50");
    }

    @Test
    void theMappingsOfTheExamplesPassTheirTests() throws Exception {
        assertThat(output("", "test", Path.of("../examples").toAbsolutePath().toString()))
                .contains("order-mapping.utlx", " 0 failed");
    }

    @Test
    void looksUpFunctions() throws Exception {
        assertThat(output("", "functions", "upper")).contains("upperCase(text: scalar): string", "// ", "See also");
        assertThat(output("", "functions")).contains("Strings", "  sha256(");
        assertThat(failure(2, "", "functions", "uperCase")).contains("did you mean upperCase?");
    }

    @Test
    void keepsDefinitionsInTheReplAndGoesOnAfterAnError() throws Exception {
        file("in.xml", "<o><n>2</n><n>3</n></o>");
        String typed = "let all = .o.n\nnope\ndef Twice(n) = n * 2\n.o.n[0]\n"
                + "sum(map(all,\n  Twice))\nlet x = 1 in x\n:quit\n7";
        Result result = utlx(typed, "repl", "in.xml");
        assertThat(result.out()).isEqualTo("2\n10\n1\n");
        assertThat(result.err()).contains("no variable named nope");
    }

    @Test
    void describesItself() throws Exception {
        assertThat(output("", "--help")).contains("transform", "validate", "Exit codes");
        assertThat(output("", "transform", "--help")).contains("--raw-output", "--max-input-bytes");
        assertThat(output("", "--version")).matches("utlx \\d+\\.\\d+\\.\\d+.*\n");
        assertThat(output("", "completion")).contains("complete -F _complete_utlx", "--explain");
    }
}
