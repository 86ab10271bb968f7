package io.utlx.internal.stdlib.object;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectFunctionsTest {
    private static final List<String> SAMPLES = List.of(
            "null",
            "1",
            "[]",
            "{}",
            "[1, [2, 3], {a: 4}]",
            "[[2], 1]",
            "{'0': 1, a: [1, 2, 3], b: [4, 5]}",
            "{a: [1], b: [], c: {d: null}}");

    private static String onOrder(String expression) {
        return eval("let o = $input.o\n" + expression, "xml", "<o id='7'><a>1</a><l><n>2</n></l></o>")
                .replace('"', '\'');
    }

    @Test
    void attributesAreNoPropertiesButAreNotLost() {
        assertThat(onOrder("[pick(o, ['a', '@id']), omit(o, ['l']), keys(omit(o, ['l'])), hasKey(o, '@id')]"))
                .isEqualTo("[{'@id':'7','a':1},{'@id':'7','a':1},['a'],false]");
        assertThat(onOrder("[keys(merge({z: 1}, o)), deepMerge(o, {l: {m: 3}})]"))
                .isEqualTo("[['z','a','l'],{'@id':'7','a':1,'l':{'n':2,'m':3}}]");
        assertThat(onOrder("[treeMap(o, (n) -> n * 2), mapValues(o, isObject), treePaths(o)]"))
                .isEqualTo("[{'@id':'7','a':2,'l':{'n':4}},{'@id':'7','a':false,'l':true},[['a'],['l','n']]]");
    }

    @Test
    void aSingleElementIsItsOwnFirstElement() {
        assertThat(onOrder("[get(o.a, 0), get(o, 'a'), treeFind(o, 'l.0.n'),"
                        + " update(o, ['l', 0, 'n'], 5).l, update(o, ['a', 1], 5).a]"))
                .isEqualTo("[1,1,2,{'n':5},[1,5]]");
    }

    @Test
    void aLocalNameFindsThePrefixedElement() {
        assertThat(eval(
                        "[keys(pick($input.o, ['a'])), keys(omit($input.o, ['a'])),"
                                + " values(update($input.o, ['a'], 5))]",
                        "xml",
                        "<o xmlns:p='u'><p:a>1</p:a><b>2</b></o>"))
                .isEqualTo("[[\"p:a\"],[\"b\"],[5,2]]");
    }

    @Test
    void anElementKeepsItsTextForAnAttributeButNotForAChild() {
        assertThat(onOrder(
                        "[update(o, ['a', '@u'], 'kg').a, update(o, ['a', '_text'], 5).a, update(o, ['a', 'b'], 5).a]"))
                .isEqualTo("[{'@u':'kg','#text':1},5,{'b':5}]");
    }

    @Test
    void theDeepestDataThatIsAllowedCanBeWalked() {
        String all = "[treeDepth(mapTree($input, (node, path) -> node)), treeDepth(treeFilter($input, isNumber)),"
                + " treeDepth(deepMerge($input, $input)), count(diff($input, treeMap($input, negative)).changes)]";
        assertThat(eval(all, "{\"a\":".repeat(1000) + "1" + "}".repeat(1000))).isEqualTo("[1000,1000,1000,1]");
    }

    @Test
    void patchUndoesDiff() {
        for (String a : SAMPLES) {
            for (String b : SAMPLES) {
                assertThat(eval("patch(" + a + ", diff(" + a + ", " + b + ")) == " + b))
                        .as("%s to %s", a, b)
                        .isEqualTo("true");
            }
        }
    }

    @Test
    void manyChangesCopyAContainerOnce() {
        assertThat(eval("let a = range(1, 100000)\nlet b = map(take(a, 60000), negative)\npatch(a, diff(a, b)) == b"))
                .isEqualTo("true");
        assertThat(eval("count(deepMergeAll(map(range(1, 100000), (n) -> {all: [n], [n]: n})).all)"))
                .isEqualTo("100000");
    }

    @Test
    void aChangeWithoutAPathDoesNotReplaceTheWholeTree() {
        assertThatThrownBy(() -> eval("patch({a: 1}, {changes: [{type: 'added', newValue: 1}]})"))
                .hasMessageContaining("has no \"path\"");
    }

    @Test
    void onlyPatchTakesDigitsInAStringForAnIndex() {
        assertThatThrownBy(() -> eval("update([1], ['0'], 2)")).hasMessageContaining("step into an array");
        assertThatThrownBy(() -> eval("update([1], [0.5], 2)")).hasMessageContaining("step into an array");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update([], [1e18], 1)",
                "update({}, map(range(1, 5000), toString), 1)",
                "treeDepth(deep)",
                "mapTree(deep, (node) -> node)",
                "diff(deep, deep)",
                "treeFlatten(wide)",
                "treePaths(wide)",
                "treeMap(wide, (n) -> n)",
                "deepMerge(wide, wide)"
            })
    void depthAndGrowthEndInALimit(String expression) {
        String trees = "let deep = reduce(range(1, 5000), (t, n) -> [t], 1)\n"
                + "let wide = reduce(range(1, 60), (t, n) -> {a: t, b: t}, 1)\n";
        Utlx.Builder settings = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(4_000_000));
        assertThatThrownBy(() -> eval(settings, trees + expression, "{}"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("the option max");
    }
}
