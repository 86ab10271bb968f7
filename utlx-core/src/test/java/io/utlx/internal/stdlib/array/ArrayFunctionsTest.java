package io.utlx.internal.stdlib.array;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArrayFunctionsTest {
    private static String onXml(String expression, String children) {
        return eval("let r = $input.r\n" + expression, "xml", "<r>" + children + "</r>");
    }

    @Test
    void untypedTextStandsForBothItsNumberAndItsString() {
        assertThat(onXml(
                        "[difference([1, '1', 2], ['1', r.a]), distinct([1, '1', r.a]), distinct([r.a, 1, '1'])]",
                        "<a>1</a>"))
                .isEqualTo("[[2],[1,\"1\"],[1]]");
    }

    @Test
    void anElementWithOnlyAttributesEqualsEmptyTextButNotItsLikes() {
        assertThat(onXml(
                        "map([distinct(r.a), difference(r.a, ['']), difference([''], r.a),"
                                + " join(r.a, r.a, (a) -> a, (a) -> a)], count)",
                        "<a id='1'/><a id='2'/><a id='1'/>"))
                .isEqualTo("[2,0,0,5]");
    }

    @Test
    void untypedTextSortsByTheNumberItSpells() {
        assertThat(onXml("sort(r.a.@n)", "<a n='10'/><a n='x'/><a n='007'/><a n='9'/><a n='1e1'/>"))
                .isEqualTo("[\"007\",\"9\",\"10\",\"1e1\",\"x\"]");
    }

    @Test
    void mixedUntypedTextSortsTheSameFromAnyOrder() {
        List<String> cells = new ArrayList<>();
        IntStream.range(0, 2000).forEach(i -> cells.add(i % 2 == 0 ? i + "a" : Integer.toString(i)));
        String sorted = eval("sort($input.n)", "csv", "n\n" + String.join("\n", cells));
        Collections.shuffle(cells, new Random(1));
        assertThat(eval("sort($input.n)", "csv", "n\n" + String.join("\n", cells)))
                .isEqualTo(sorted)
                .startsWith("[1,3,5,");
    }

    @Test
    void onlyComparingAnObjectIsAnError() {
        assertThat(eval("[sort([{}]), sort([[2, {}], [1, {}]])]")).isEqualTo("[[{}],[[1,{}],[2,{}]]]");
        assertThatThrownBy(() -> eval("sort([{}, null])")).hasMessageContaining("Cannot put an object in order");
    }

    @Test
    void joinKeysMatchByValueOrTextInTheOrderOfTheRightSide() {
        assertThat(eval("joinWith([7], ['7', 7.0, '07', '7', null, 7], (k) -> k, (k) -> k, (l, r) -> r)"))
                .isEqualTo("[\"7\",7,\"7\",7]");
        assertThat(eval("count(join([[7, 'a']], [['7', 'a'], [7, 'b']], (k) -> k, (k) -> k))"))
                .isEqualTo("1");
    }

    @Test
    void aPropertyNameReachesAttributesAndLocalNames() {
        assertThat(onXml(
                        "[keys(groupBy(r.a, '@t')), keys(groupBy(r.a, 'k'))]",
                        "<a t='x' xmlns:p='u'><p:k>1</p:k></a><a><k/></a>"))
                .isEqualTo("[[\"x\",\"null\"],[\"1\",\"\"]]");
    }

    @Test
    void aSingleElementCountsAsAnArrayOrAsItsText() {
        assertThat(onXml(
                        "[first(r.a), slice(r.a, 1), indexOf(r.a, 'c'), slice(r.b, 0, 1), slice(r.z, 0)]",
                        "<a>abc</a><b><c>1</c></b>"))
                .isEqualTo("[\"abc\",\"bc\",2,[{\"c\":1}],[]]");
        assertThat(onXml("unnest(r.o, 'l')", "<o id='1'><l><n>2</n></l></o>")).isEqualTo("[{\"@id\":\"1\",\"n\":2}]");
    }

    @Test
    void hugeCountsDoNotOverflow() {
        assertThat(eval("[chunk([1, 2], 1e30), windowed([1, 2], 1, 1e30), take([1], 1e30), drop([1], 1e30)]"))
                .isEqualTo("[[[1,2]],[[1]],[1],[]]");
        assertThatThrownBy(() -> eval("insertAfter([1], 1e30, 2)")).hasMessageContaining("Cannot insert after");
    }

    @Test
    void filterCountsCharactersAndNotUnits() {
        assertThat(eval("filter('😀ab', (c, i) -> i == 1)")).isEqualTo("\"a\"");
    }

    @Test
    void foldsKeepTheNumberMode() {
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "scan([0.1, 0.2], 0, plus)", "{}"))
                .isEqualTo("[0.1,0.3]");
    }
}
