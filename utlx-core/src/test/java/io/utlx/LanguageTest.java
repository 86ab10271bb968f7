package io.utlx;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners of the language that the case files leave out. A pilcrow stands for a line end. */
class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '~', textBlock = """
            total * 2¶let total = 4 § 8
            let x = 1¶x¶let x = 2 § 1
            let x = 1¶let x = x + 1¶x § 2
            let a = F()¶def F() = 3¶a § 3
            def F() = rate * 2¶let rate = $input.n¶F() § 4
            def F(count) = count([1, 2])¶[F(5), F((xs) -> 'mine')] § [2,"mine"]
            let unit-price = 3¶let unit = 9¶unit-price-1 § 2
            [{let a-b = 1; a-b}, {let a = 5; let b = 2; a-b}] § [1,3]
            {x-1: 1, a-2nd: 2}.a-2nd § 2
            {a: 1¶%b: 2} § {"a":1,"%b":2}
            {a: 7¶  % 4} § {"a":3}
            {let: 1, function: 2, else: 3}.function § 2
            {a: if (false) 1¶else: 2} § {"a":null,"else":2}
            match $input.n { 1 => 'a'¶-1 => 'b'¶_ => 'c' } § "c"
            let low = 1¶match (2) { n if n > low => n, _ => 0 } § 2
            `a${`b${1 + 1}`}${null}${{k: 'c'}.k}\\$\\`` § "ab2c$`"
            [[3, 1] |> sort() |> first() + 1, [{a: 1}] |> first().a] § [2,1]
            ($input.none?.a.b.c) ?? 'skipped' § "skipped"
            [$input.n?.a, $input.n?[0], [1]?[5], null?.@a] § [null,null,null,null]
            [{a: [1, 2]}, null, {a: 3}, {b: 4}, [{a: 5}]].a § [1,2,3,5]
            [1, {a: 2}]?.a § [2]
            {'7': 'x'}[7] § "x"
            let r = round¶[r(1.26, 1), map([1.26], r)] § [1.3,[1]]
            let x: Array<Array<Number?>> | Null = 1¶x § 1
            map([1], (n) -> let m = n + 1¶m * 2) § [4]
            map(map([1, 2], (n) -> () -> n), (f) -> f()) § [1,2]
            map(map([1, 2], (n) -> {get: () -> n}), (o) -> (o.get)()) § [1,2]
            map([1, 2], (n) -> map([10, 20], (m) -> n + m)) § [[11,21],[12,22]]
            def F(ts) = sumBy(ts, (t) -> F(t.sub) + t.n)¶F([{n: 1, sub: [{n: 2}, {n: 4}]}, {n: 8}]) § 15
            map([{a: 1}, {b: 2, a: 3}, null, [{a: 4}], {a: 5}], (o) -> o?.a) § [1,3,null,[4],5]
            try { 1 / 0 } catch (m) { m } § "Division by zero"
            [1e-7, 1e-8, 1e20, 1e21] § [0.0000001,1e-8,100000000000000000000,1e+21]
            [1.50, 5e-324, 2e23] § [1.5,5e-324,2e+23]
            [3 ** 39, -9223372036854775807 - 1, -7 % 3, 2 ** -1] § [4052555153018976267,-9223372036854775808,-1,0.5]
            [4611686018427387904 * 2, 9007199254740993 / 1] § [9223372036854776000,9007199254740993]
            [$input.big == 12345678901234567890, -$input.big] § [true,-12345678901234567890]
            [$input.sum == 0.1 + 0.2, $input.near == 0.1] § [true,false]
            """)
    void evaluates(String expression, String expected) {
        String input =
                "{\"n\":2,\"big\":12345678901234567890,\"sum\":0.30000000000000004,\"near\":0.10000000000000000001}";
        assertThat(eval(expression.replace('¶', '\n'), input)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '~', textBlock = """
            [5.8 % 2.2, 1.10 * 2, 1.1 ** 2, 2 ** -2] § [1.4,2.2,1.21,0.25]
            1 / 3 § 0.3333333333333333333333333333333333
            1 / 2 ** 70 * 2 ** 70 § 1
            9223372036854775807 * 1000 + 1 § 9223372036854775807001
            """)
    void computesExactlyInDecimalMode(String expression, String expected) {
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), expression, "{}"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '~', textBlock = """
            [r.a == 7, r.a == '007', r.a == '7', r.a == r.b, r.a.@n == r.b] § [true,true,false,false,true]
            [r.b < r.c, r.a.@n < r.c, r.b < '10', r.a < r.b] § [true,true,false,true]
            [r.one == true, r.id == 1, r.e == '', r.e == null, r.e.@k] § [true,false,true,false,"v"]
            [[r.e] == [''], r.e == {'@k': 'v'}] § [false,true]
            [r..@n, r.e.^name, r.e.^namespace, r.*[1], r.b[0]] § [["7.0"],"e",null,7,7]
            """)
    void adaptsUntypedText(String expression, String expected) {
        String xml = "<r><a n='7.0'>007</a><b>7</b><c>10</c><one>1</one><id>12e45678</id><e k='v'/></r>";
        assertThat(eval("let r = $input.r\n" + expression, "xml", xml)).isEqualTo(expected);
    }

    @Test
    void concatenatesAttributesInTheReferenceDialect() {
        String script = Scripts.script("xml", "json {pretty: false}", "[$input.l.@qty + 1, $input.l + 1, '4' - 1]");
        Transformation mapping =
                Utlx.builder().dialect(Dialect.REFERENCE).build().compile(script);
        assertThat(mapping.transform(Input.of("<l qty='3'>3</l>")).asString()).isEqualTo("[\"31\",4,3]");
    }

    @Test
    void saysWhenAFunctionReadsALetThatHasNoValueYet() {
        assertThatThrownBy(() -> eval("let a = F()\nlet b = $input\ndef F() = b\na"))
                .hasMessageContaining("b is used before it has its value");
    }

    @Test
    void parenthesesEndASafeChain() {
        assertThatThrownBy(() -> eval("($input.a?.b).c")).isInstanceOf(EvaluationException.class);
    }
}
