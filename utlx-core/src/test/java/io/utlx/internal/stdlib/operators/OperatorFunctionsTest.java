package io.utlx.internal.stdlib.operators;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.error.LimitException;
import org.junit.jupiter.api.Test;

class OperatorFunctionsTest {
    private static String onOrder(String expression) {
        return eval("let o = $input.o\n" + expression, "xml", "<o qty='007'><a>1</a><b>2</b><a>3</a><t>x</t></o>")
                .replace('"', '\'');
    }

    @Test
    void rangeIsExactAtTheEndsOfSixtyFourBits() {
        assertThat(eval("range($input[0], $input[1], $input[1])", "[-9223372036854775808, 9223372036854775807]"))
                .isEqualTo("[-9223372036854775808,-1,9223372036854775806]");
        assertThat(eval("[range(1, 3, -1), range(2, 2, -1)]")).isEqualTo("[[],[2]]");
        assertThatThrownBy(() -> eval("range(-9e18, 9e18)")).isInstanceOf(LimitException.class);
        assertThatThrownBy(() -> eval("range(1, 2, 0)")).hasMessageContaining("cannot be 0");
    }

    @Test
    void untypedTextAdaptsToItsPartnerInPlus() {
        assertThat(onOrder("[plus(o.@qty, 1), plus(o.@qty, o.b), plus(o.@qty, '1'), plus(o.t, o.b)]"))
                .isEqualTo("[8,9,'0071','x2']");
    }

    @Test
    void arithmeticFollowsTheNumberModeAndLosesNoDigits() {
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "[plus(0.1, 0.2), remainder(5.8, 2.2)]", "{}"))
                .isEqualTo("[0.3,1.4]");
        assertThat(eval(
                        "[trunc($input), divides(0.25, $input), divides(2, $input), trunc(-0.5)]",
                        "12345678901234567890.75"))
                .isEqualTo("[12345678901234567890,true,false,0]");
    }

    @Test
    void caseFoldingKnowsSigmaSharpSAndTheDotlessI() {
        assertThat(eval("[equalsIgnoreCase('ΟΔΟΣ', 'οδοσ'), equalsIgnoreCase('ς', 'Σ'),"
                        + " equalsIgnoreCase('ẞ', 'ss'), equalsIgnoreCase('ı', 'I')]"))
                .isEqualTo("[true,true,true,false]");
    }

    @Test
    void orderByIsStableInBothDirectionsWithNullSmallest() {
        String rows = "orderBy([[1, 'a'], [null, 'b'], [1, 'c'], [2, 'd']], [(r) -> r[0]]";
        assertThat(eval("join(map(" + rows + "), last), '')")).isEqualTo("\"bacd\"");
        assertThat(eval("join(map(" + rows + ", ['desc']), last), '')")).isEqualTo("\"dacb\"");
        assertThatThrownBy(() -> eval(rows + ", ['down'])")).hasMessageContaining("\"asc\" or \"desc\"");
    }

    @Test
    void pointersWorkOnXml() {
        assertThat(onOrder(
                        "[selectAll(o, '/*'), selectAll(o, '/a/1'), selectFirst(o, '/@qty'), selectExists(o, '/z')]"))
                .isEqualTo("[[1,2,3,'x'],[3],'007',false]");
        assertThat(onOrder("updateAt(o, '/*', toString)")).isEqualTo("{'@qty':'007','a':['1','3'],'b':'2','t':'x'}");
    }

    @Test
    void digitsAreANameInAnObjectAndTheEmptyPointerIsTheWhole() {
        assertThat(eval("[updateAt({'0': 1}, '/0', negative), updateAt(1, '', negative), selectAll([1, 2], '/01')]"))
                .isEqualTo("[{\"0\":-1},-1,[]]");
    }

    @Test
    void endlessCompositionEndsInALimit() {
        assertThatThrownBy(() -> eval("let f = reduce(range(1, 5000), (g, n) -> compose(g, negative), negative)\nf(1)"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxRecursion");
    }
}
