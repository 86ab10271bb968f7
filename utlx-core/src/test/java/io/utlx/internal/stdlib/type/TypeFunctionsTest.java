package io.utlx.internal.stdlib.type;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.error.LimitException;
import org.junit.jupiter.api.Test;

class TypeFunctionsTest {
    private static final String ITEM = """
            <item xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" qty="007">
              <price cur="EUR">10.50</price><note lang="en"/><gone xsi:nil="true"/><paid>Yes</paid>
            </item>""";

    private static String onItem(String expression) {
        return eval("let i = $input.item\n" + expression, "xml", ITEM);
    }

    @Test
    void anElementHasTheTypeOfWhatItActsAs() {
        assertThat(onItem("map([i, i.price, i.note, i.gone, i.@qty], getType)"))
                .isEqualTo("[\"object\",\"number\",\"object\",\"null\",\"string\"]");
        assertThat(onItem("[isEmpty(i.note), isBlank(i.note), isEmpty(i), toBoolean(i.paid), not(i.paid)]"))
                .isEqualTo("[true,true,false,true,false]");
        assertThat(onItem("[toArray(i.price), toArray(i.gone)]")).isEqualTo("[[10.50],[]]");
    }

    @Test
    void aNumberKeepsItsSpellingThroughConversions() {
        assertThat(eval("map($input, (n) -> [toNumber(n), toString(n)])", "[10.50, 12345678901234567890]"))
                .isEqualTo("[[10.50,\"10.50\"],[12345678901234567890,\"12345678901234567890\"]]");
        assertThat(onItem("[toNumber(i.price), numberOrDefault(i.price, 0), coerce(i.price, 'number')]"))
                .isEqualTo("[10.50,10.50,10.50]");
    }

    @Test
    void aConvertedValueNoLongerAdapts() {
        assertThat(onItem("[i.price == '10.50', toNumber(i.price) == '10.50', toString(i.@qty) == 7]"))
                .isEqualTo("[true,false,false]");
    }

    @Test
    void textIsReadExactly() {
        assertThat(eval("[toNumber('5.'), toNumber('1\u00A0000'), toNumber('0.12345678901234567891')]"))
                .isEqualTo("[5,1000,0.12345678901234567891]");
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "toNumber('0.1') + toNumber('$0.2')", "{}"))
                .isEqualTo("0.3");
        assertThatThrownBy(() -> eval("toNumber('12 kg')")).hasMessageContaining("\"12 kg\" to a number");
    }

    @Test
    void anIdThatLooksLikeAHugeNumberIsNoneToTheLenientFunctions() {
        assertThat(eval("[smartCoerce('12e45678'), numberOrDefault('12e45678', 0), canCoerce('12e45678', 'number')]"))
                .isEqualTo("[\"12e45678\",0,false]");
        assertThatThrownBy(() -> eval("toNumber('12e45678')")).isInstanceOf(LimitException.class);
    }

    @Test
    void datesCoerceToNumbersAndTimesToNoDate() {
        assertThat(eval("let t = parseDate('01:00', 'HH:mm')\n"
                        + "[coerce(toDate('1969-12-31T23:59:59.250'), 'number'), coerce(t, 'number'),"
                        + " canCoerce(t, 'date'), coerceAll(['x'], 'date', null)]"))
                .isEqualTo("[-750,3600,false,[null]]");
    }
}
