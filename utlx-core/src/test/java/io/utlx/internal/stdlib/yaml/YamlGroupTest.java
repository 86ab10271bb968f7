package io.utlx.internal.stdlib.yaml;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import org.junit.jupiter.api.Test;

class YamlGroupTest {
    private static void gives(String expression, String expected) {
        assertThat(eval(expression)).isEqualTo(eval(expected));
    }

    private static void fails(String expression, String... words) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContainingAll(words);
    }

    @Test
    void documentsSurviveJoiningAndSplitting() {
        gives("yamlSplitDocuments(yamlMergeDocuments([null, '---', {a: 'x\\n'}]))", "[null, '---', {a: 'x\\n'}]");
        gives("yamlSplitDocuments('[1]')", "[[1]]");
        fails("yamlSplitDocuments('a: [')", "not valid", "line 1");
        fails("yamlGetDocument('a', -1)", "no document -1");
    }

    @Test
    void followsPaths() {
        gives(
                "[yamlPath([[1]], '[0][0]'), yamlPath([1], '[99999999999]'), yamlPath([{a: 1}], 'a')]",
                "[1, null, null]");
        gives("yamlSet({l: [{a: 1}], z: 0}, 'l[0].b.c', 2)", "{l: [{a: 1, b: {c: 2}}], z: 0}");
        gives("[yamlDelete({a: {b: null}}, 'a.b'), yamlDelete(1, 'a'), yamlDelete(1, '')]", "[{a: {}}, 1, null]");
        fails("yamlPath({}, 'a[1.5]')", "bracket");
        fails("yamlSet({}, 'a[0]', 1)", "no element 0");
        fails("yamlSet({a: null}, 'a.b', 1)", "key \"b\" in null");
    }

    @Test
    void mergesLayersInOrder() {
        gives("yamlMergeAll([{a: {x: 1}}, {a: 5}, {a: {y: 2}}, {a: null}, {a: {z: 3}}])", "{a: {y: 2, z: 3}}");
        gives("yamlMerge({a: [1], b: 1}, {c: null, a: [2]})", "{a: [2], b: 1, c: null}");
    }

    @Test
    void sortsKeys() {
        gives("yamlSort([{b: 1, C: {z: 1, y: 2}}])", "[{C: {y: 2, z: 1}, b: 1}]");
        gives("yamlSort({b: {z: 1, y: 2}, a: 0}, false)", "{a: 0, b: {z: 1, y: 2}}");
        gives("yamlSort({a: 1, b: 2}, (x, y) -> if (x > y) -0.5 else 0.5)", "{b: 2, a: 1}");
        fails("yamlSort({a: 1, b: 2}, (x, y) -> null)", "number");
    }

    @Test
    void validates() {
        gives("[yamlValidate('[.inf]: 1'), yamlValidate('*a'), yamlValidate('')]", "[true, false, true]");
        gives("yamlValidate({a: null}, {required: ['a']})", "{valid: true, errors: []}");
        fails("yamlValidate({}, {requird: []})", "no rule");
    }

    @Test
    void takesXmlElements() {
        String xml = "<r id='1'><a>x</a><b><a>y</a></b></r>";
        assertThat(eval("[yamlKeys($input.r), yamlFindByField($input, 'a'), yamlPath($input, 'r.@id')]", "xml", xml))
                .isEqualTo("[[\"a\",\"b\"],[\"x\",\"y\"],\"1\"]");
    }

    @Test
    void aPathIsHeldToTheDepthLimit() {
        assertThatThrownBy(() -> eval("yamlSet({}, $input, 1)", "\"" + "a.".repeat(100_000) + "\""))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxDepth");
    }
}
