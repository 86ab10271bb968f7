package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.ScriptException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatOptionsTest extends RouteTestSupport {
    private static final String LINES = "<o><Line>1</Line><Note>n</Note></o>";

    private Object copy(String from, String to, Object body, String... options) {
        return body(send(utlx(script(from, to, "$input"), options), body));
    }

    @Test
    void textIsReadAsTheTypeThatTheOptionTakes() {
        assertThat(copy(
                        "csv {headers: true}",
                        "json",
                        "x\ny\na;1,5\n",
                        "inputOption.headers=false",
                        "inputOption.skipRows=2",
                        "inputOption.delimiter=;"))
                .isEqualTo("[[\"a\",\"1,5\"]]");
    }

    @Test
    void textThatLooksLikeAnotherTypeStaysText() {
        assertThat(copy("json", "xml", "1", "outputOption.rootName=true", "outputOption.declaration=FALSE"))
                .asString()
                .startsWith("<true>1</true>");
        assertThat(copy("csv", "json", "a,b\n0,#N/A\n", "inputOption.nulls=0,#N/A"))
                .isEqualTo("[{\"a\":null,\"b\":null}]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {", ~ ,", "| ~ |", "\\t ~ '\t'", "RAW(+) ~ +", "RAW(&) ~ &", "[ ~ [", "\";\" ~ ;", "# ~ #"})
    void anyCharacterCanDelimit(String written, String delimiter) {
        assertThat(copy(
                        "json",
                        "csv",
                        "[{\"a\":1,\"b\":2}]",
                        "outputOption.delimiter=" + written,
                        "outputOption.lineEnd=\\r\\n"))
                .isEqualTo("a" + delimiter + "b\r\n1" + delimiter + "2\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Line,Note", "Line, Note", "[\"Line\",\"Note\"]", "Line&inputOption.arrays=Note", "#names"})
    void aListIsWrittenWithCommas(String written) {
        context.getRegistry().bind("names", new String[] {"Line", "Note"});
        assertThat(copy("xml", "json", LINES, "inputOption.arrays=" + written))
                .isEqualTo("{\"o\":{\"Line\":[1],\"Note\":[\"n\"]}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".p=urn:a&inputOption.namespaces.q=http://example.com/b",
                "[p]=urn:a&inputOption.namespaces[q]=http://example.com/b",
                "=p=urn:a,q=http://example.com/b",
                "=p:urn:a,q:http://example.com/b",
                "={p: \"urn:a\", q: \"http://example.com/b\"}",
                "=#bean:prefixes"
            })
    void aMapIsWrittenAsPairs(String written) {
        context.getRegistry().bind("prefixes", Map.of("p", "urn:a", "q", "http://example.com/b"));
        String uri = utlx(script("xml", "json", "$input['p:o']['q:n']"), "inputOption.namespaces" + written);
        assertThat(body(send(uri, "<o xmlns='urn:a'><n xmlns='http://example.com/b'>7</n></o>")))
                .isEqualTo("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {".item-no=string", "=item-no:string"})
    void theKeysOfAMapAreTakenAsTheyAreWritten(String types) {
        assertThat(copy("csv", "json", "item-no,n\n#x\n1,2\n", "inputOption.comment=#", "inputOption.types" + types))
                .isEqualTo("[{\"item-no\":\"1\",\"n\":2}]");
    }

    @Test
    void theyApplyToAScriptWithoutAHeaderAndToAReplacedFormat() {
        assertThat(body(send(utlx("$input", "inputOption.arrays=Line"), LINES)))
                .isEqualTo("{\"o\":{\"Line\":[1],\"Note\":\"n\"}}");
        assertThat(copy("json", "json", "[{\"a\":1,\"b\":2}]", "outputFormat=csv", "outputOption.headers=false"))
                .isEqualTo("1,2\n");
    }

    @Test
    void ofSeveralOutputsEachTakesTheOptionsOfItsFormat() {
        String script = "%utlx 1.0\ninput json\noutput: rows csv, all json\n---\n{rows: $input, all: $input}";
        assertThat(body(send(utlx(script, "outputOption.delimiter=;"), "[{\"a\":1,\"b\":2}]")))
                .isEqualTo(Map.of("rows", "a;b\n1;2\n", "all", "[{\"a\":1,\"b\":2}]"));
        assertThat(failureToStart(utlx(script, "outputOption.rootName=r"))).hasMessageContaining("rootName");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "csv | inputOption.headers=no | true or false, not the text \"no\" (it is set outside the script)",
                "csv | inputOption.skipRows=two | skipRows takes a whole number",
                "csv | inputOption.skipRows=-1 | skipRows takes a whole number",
                "csv | inputOption.skipRows=1.5 | skipRows takes a whole number",
                "csv | inputOption.delimiter=;; | delimiter takes one character",
                "csv | inputOption.delimiter= | delimiter takes one character",
                "csv | inputOption.delimeter=; | did you mean delimiter?",
                "csv | outputOption.encoding=latin-99 | encoding takes the name of an encoding",
                "xml | inputOption.arrays=[Line,Note] | inputOption.arrays cannot be",
                "xml | inputOption.namespaces=http://example.com | namespaces takes an object",
                "xml | inputOption.namespaces=p=urn:a&inputOption.namespaces.q=urn:b | is set twice",
                "xml | inputOption.trim.x=true | trim takes true or false"
            })
    void aBadOptionStopsTheRoute(String format, String option, String message) {
        assertThat(failureToStart(utlx(script(format, "json", "$input"), option)))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining(message);
    }
}
