package io.utlx.internal.stdlib.string;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.internal.eval.Literal;
import io.utlx.internal.limit.Budget;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StringGroupTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " gives ", quoteCharacter = '~', textBlock = """
            titleCase('a\\tb  c') gives "A\\tB  C"
            snakeCase('aB-C_ d1E') gives "a_b_c_d1e"
            slugify('--a&&b_c--') gives "a-and-and-bc"
            slugify('?') gives ""
            substring('abc', -1e30, 1e30) gives "abc"
            [substringBeforeLast('ab', ''), substringAfterLast('ab', '')] gives ["ab",""]
            split('', '') gives []
            split('aaa', 'aa') gives ["","a"]
            pad('x', -1e30) gives "x"
            length(pad('x', 5, '😀')) gives 5
            truncate('abc', 1, '😀') gives ""
            concat(7, null) gives "7"
            concat(null, null) gives null
            concat(null, {a: 1}, {a: 2, b: 3}) gives {"a":2,"b":3}
            length(concat(fromHex('01'), null, fromHex('0203'))) gives 3
            [contains('a', null), contains({'1': 0}, 1), contains({a: 0}, [])] gives [true,true,false]
            lastIndexOf(null, 1) gives -1
            remove('aabb', 'ab') gives "ab"
            remove('1020', 0) gives "12"
            replace('ab', '', '-') gives "-a-b-"
            replace('ab', 'ab', '$0$0') gives "abab"
            replace('ab', 'a', '$0') gives "$0b"
            replace('a.c abc', 'a.c', '$7') gives "$7 abc"
            replace('f(x', 'f(', 'g') gives "gx"
            replaceWithFunction('a1', '[0-9]', (digit) -> '$0') gives "a$0"
            regexNamedGroups('a', '[(?<no>a](?<yes>)') gives {"yes":""}
            splitWithMatches('ab', 'x*') gives ["","a","","b",""]
            map(['Y', 'BOX', 'safe', 'ox', 'Money '], pluralize) gives ["Ys","BOXES","saves","oxen","Money "]
            map(['s', 'ies', 'valves', 'wolves', 'buses'], singularize) gives ["s","ie","valve","wolf","bus"]
            """)
    void handlesEdgeCases(String expression, String result) {
        assertThat(eval(expression)).isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " says ", quoteCharacter = '~', textBlock = """
            concat('a', [1]) says cannot join an array with the string "a"
            concat('a', fromHex('00')) says cannot join a binary
            concat('a', upper) says cannot join a function
            length(upper) says no length
            charAt('ab', 2) says outside a text of length 2
            fromCharCode(-1) says from 0 to 1114111
            fromHex('0g') says "g" in "0g" is no hexadecimal digit
            fromHex('0 00') says odd number
            remove([1], 1) says outside an array of 1 element
            lastIndexOf(12, 1) says an array or a string
            replace('a', 'b') says replace(text, search, replacement)
            replaceRegex('a', 'a', '$') says The replacement "$" is invalid
            replaceRegex('a', 'a', '$2') says No group 2
            replaceWithFunction('a', 'a', (m) -> [m]) says must give a scalar
            """)
    void namesTheCauseOfAnError(String expression, String message) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "repeat('ab', 1e30)",
                "pad('', 2e9)",
                "padRight('', 2e9, '😀')",
                "split(s, '')",
                "split(s, 'a')",
                "replace(s, 'a', s)",
                "replace(s, {'': s})",
                "replaceRegex(s, '.+', repeat('$0', 50000))",
                "replaceRegex(s, '^(?=(.+))', repeat('$1', 50000))",
                "replaceWithFunction(s, 'a', (m) -> s)",
                "analyzeString(s, '(?=(.+))')",
                "joinToString(split(repeat('a', 1000), ''), s)",
                "concat(s, s, s, s, s, s, s, s, s, s)"
            })
    void whatGrowsStopsAtTheLimit(String expression) {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(1_000_000));
        assertThatThrownBy(() -> eval(small, "let s = $input\n" + expression, '"' + "a".repeat(100_000) + '"'))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("maxBuiltBytes");
    }

    @Test
    void backtrackingStopsAtTheTimeLimit() {
        for (String call : List.of("matches($input, '(.*a){30}b')", "replace($input, '(.*a){30}b', '')")) {
            Utlx.Builder hurried = Utlx.builder().limits(Limits.defaults().withTimeout(Duration.ofMillis(50)));
            assertThatThrownBy(() -> eval(hurried, call, '"' + "a".repeat(60) + '"'))
                    .isInstanceOf(LimitException.class)
                    .hasMessageContaining("timeout");
        }
    }

    @Test
    void searchesTextThatNearlyMatchesEverywhere() {
        String script = """
                let text = concat(repeat('a', 2000000), 'b', repeat('a', 2000000))
                let wanted = concat(repeat('a', 1000000), 'b', repeat('a', 1000000))
                [length(substringBefore(text, wanted)), lastIndexOf(text, wanted), count(split(text, wanted))]
                """;
        assertThat(eval(script)).isEqualTo("[1000000,1000000,2]");
    }

    @Test
    void longSearchesAgreeWithTheJdk() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            String text = randomText(random, 300, "aaaaaaaaaaaaaaaaaaaaaaaaab");
            String wanted = randomText(random, 33 + random.nextInt(4), "aaaaaaaaaaaaaaaaaaaaaaaaab");
            Literal literal = new Literal(wanted, new Budget(Limits.defaults()));
            assertThat(literal.firstIn(text, 5)).isEqualTo(text.indexOf(wanted, 5));
            assertThat(literal.lastIn(text)).isEqualTo(text.lastIndexOf(wanted));
            assertThat(literal.replaceIn(text, "-")).isEqualTo(text.replace(wanted, "-"));
        }
    }

    @Test
    void longTextChangesCaseAsInTheJdk() {
        String text = randomText(new Random(1), 20_000, "ΣΣΑß İa.𐐀𐐨");
        Budget budget = new Budget(Limits.defaults());
        assertThat(Casing.upper(text, budget)).isEqualTo(text.toUpperCase(Locale.ROOT));
        assertThat(Casing.lower(text, budget)).isEqualTo(text.toLowerCase(Locale.ROOT));
        assertThat(eval("length(upper(repeat('ß', 1000000)))")).isEqualTo("2000000");
    }

    @Test
    void numbersKeepTheirSpellingAsText() {
        assertThat(eval("[concat($input, ''), pad($input, 6), length($input)]", "10.50"))
                .isEqualTo("[\"10.50\",\" 10.50\",5]");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " gives ", textBlock = """
            concat(o.id, o.empty, o.price, o.@no) gives "0071.50A1"
            [length(o), length(o.price), length(o.empty)] gives [4,4,0]
            [contains(o, "id"), contains(o, "@no"), contains(o.id, 7)] gives [true,false,true]
            [snakeCase(o.price), lastIndexOf(o.id, 0)] gives ["1.50",1]
            [remove(o.id, "0"), remove(o.id, 0)] gives ["7",[]]
            count(concat(o.line, [1, 2])) gives 3
            [keys(concat(o.line, {b: 1})), concat(o.line, {b: 1}).@n] gives [["sku","b"],"1"]
            """)
    void takesXmlElementsAndAttributes(String expression, String result) {
        String xml = "<o no='A1'><id>007</id><price>1.50</price><empty k='v'/><line n='1'><sku>x</sku></line></o>";
        assertThat(eval("let o = $input.o\n" + expression, "xml", xml)).isEqualTo(result);
    }

    private static String randomText(Random random, int length, String alphabet) {
        int[] letters = alphabet.codePoints().toArray();
        return new String(
                random.ints(length, 0, letters.length).map(i -> letters[i]).toArray(), 0, length);
    }
}
