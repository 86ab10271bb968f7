package io.utlx.internal.stdlib.json;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonFunctionsTest {
    private static String layOut(String json, int indent) {
        Run run = new Run(new Budget(Limits.defaults()), Dialect.STANDARD, NumberMode.DECIMAL, new Value[0]);
        return JsonText.layOut(json, indent, run);
    }

    private static void fails(String expression, String message) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(message);
    }

    @Test
    void layoutKeepsEveryToken() {
        String json = " { \"a\\\\\" : [ 1E3 , \"\\u0041 ,\" , [ ] ] , \"a\\\\\" : { } } ";
        assertThat(layOut(json, JsonText.COMPACT)).isEqualTo("{\"a\\\\\":[1E3,\"\\u0041 ,\",[]],\"a\\\\\":{}}");
        assertThat(layOut("{\"a\":[1,{}]}", 1)).isEqualTo("{\n \"a\": [\n  1,\n  {}\n ]\n}");
        assertThatThrownBy(() -> layOut("[[1]]", Integer.MAX_VALUE)).isInstanceOf(LimitException.class);
        fails("compactJSON(' ')", "not valid JSON");
        fails("compactJSON('1 2')", "not valid JSON");
    }

    @Test
    void canonicalNumbersAreThoseOfEcmaScript() {
        assertThat(eval("jcs($input)", "[-1.25e-7, 1e-7, 9e-8, 1e-6, 5e-324, -0, 9007199254740993, 1e23]"))
                .isEqualTo("\"[-1.25e-7,1e-7,9e-8,0.000001,5e-324,0,9007199254740992,1e+23]\"");
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "jcs(1 / 3)", "{}"))
                .isEqualTo("\"0.3333333333333333\"");
        fails("jcs('\\uD800')", "surrogate");
    }

    @Test
    void xmlElementsCountAsTheirJson() {
        String xml = "<a id='x'><c>1.50</c><b>t</b></a>";
        assertThat(eval("jsonEquals($input.a, {b: 't', c: 1.5, '@id': 'x'})", "xml", xml))
                .isEqualTo("true");
        assertThat(eval("jsonPatch($input, [{op: 'remove', path: '/a/b'}])", "xml", xml))
                .isEqualTo("{\"a\":{\"@id\":\"x\",\"c\":1.50}}");
    }

    @Test
    void aCopyIsIndependentOfItsSource() {
        assertThat(eval("jsonPatch({a: {}}, [{op: 'add', path: '/a/x', value: 1}, {op: 'copy', from: '/a', path: '/b'},"
                        + " {op: 'replace', path: '/b/x', value: 2}, {op: 'move', from: '/a', path: '/a'}])"))
                .isEqualTo("{\"a\":{\"x\":1},\"b\":{\"x\":2}}");
    }

    @Test
    void aFailedOperationIsNamed() {
        fails(
                "jsonPatch({a: {}}, [{op: 'move', from: '/a', path: '/a/b'}])",
                "Operation 0: the value at \"/a\" cannot");
        fails("jsonPatch([1], [{op: 'add', path: '/2', value: 0}])", "position within an array");
        fails("jsonPatch([1], [{op: 'remove', path: '/-'}])", "does not exist");
        fails("jsonPatch([1, 2], [{op: 'remove', path: '/01'}])", "does not exist");
    }

    @Test
    void aDiffOfLargeObjectsPatchesBack() {
        String before =
                IntStream.range(0, 100_000).mapToObj(i -> "\"k/~" + i + "\":0").collect(Collectors.joining(","));
        String after = IntStream.range(50_000, 150_000)
                .mapToObj(i -> "\"k/~" + i + "\":1")
                .collect(Collectors.joining(","));
        assertThat(eval(
                        "jsonPatch($input[0], jsonDiff($input[0], $input[1])) == $input[1]",
                        "[{" + before + "},{" + after + "}]"))
                .isEqualTo("true");
    }

    @Test
    void aPatchThatDoublesItsDocumentEndsInALimit() {
        String doublings = String.join(",", Collections.nCopies(60, "{\"op\":\"copy\",\"from\":\"\",\"path\":\"/-\"}"));
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(1_000_000));
        assertThatThrownBy(() -> eval(small, "canonicalJSONSize(jsonPatch([], $input))", "[" + doublings + "]"))
                .isInstanceOf(LimitException.class);
    }
}
