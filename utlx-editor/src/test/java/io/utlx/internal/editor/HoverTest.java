package io.utlx.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.editor.result.Hover;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HoverTest {
    private static final String ORDER =
            "{\"id\": \"A-1\", \"to\": null, \"lines\": [{\"n\": 1}, {\"n\": 2.50}, {\"n\": 3}]}";

    private static Hover hover(Buffer buffer) {
        return buffer.services().hover(buffer.cursor).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            $input.‸id ==> "A-1"
            $input.‸lines[0].n ==> [{n: 1}, {n: 2.50}, {n: 3}]
            map($input.lines, (l) -> l.‸n * 2) ==> 1; 2.50; 3
            map($input.lines, (l) -> l.n ‸* 2) ==> 2; 5; 6
            map($input.lines, (‸l) -> 0) ==> {n: 1}; {n: 2.50}; {n: 3}
            def F(‸a) { a }; F($input.id) ==> "A-1"
            let ‸total = sum($input.lines.n); 0 ==> 6.5
            {‸size: count($input.lines)} ==> 3
            $input.lines |> ‸map(l -> l.n > 1) |> count ==> [false, true, true]
            let o = {f: count}; $input.lines |> ‸o.f ==> {f: a function}
            $input.to?.‸city.zip.code ==> null
            if(true)‸$input.id else 0 ==> {id: "A-1", to: null, lines: [{n: 1}, {n: 2.50}, {n: 3}]}
            `${$input.‸id}!` ==> "A-1"
            """)
    void showsTheValuesOnTheSample(String script, String values) {
        Hover hover = hover(new Buffer(script).sample(ORDER));
        assertThat(String.join("; ", hover.values())).isEqualTo(values);
        assertThat(hover.note()).isEqualTo("On case1.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "map($input.lines, (l) -> {a: l.‸n, b: l.",
                "map($input.lines, (l) -> {a: l.‸n, b",
                "map($input.lines, (l) -> {a: l.‸n, b: 'unclosed",
                "map($input.lines, (l) -> l.‸n * ",
                "map($input.lines, (l) -> l.‸n.)",
                "map($input.lines, (l) -> l.‸n) |> ",
                "{x: uper(1), y: map($input.lines, (l) -> {a: 1 +, b: l.‸n})}",
                "let broken = $input.\nlet all = map($input.lines, (l) -> l.‸n)"
            })
    void showsValuesInAnUnfinishedScript(String script) {
        Hover hover = hover(new Buffer(script).sample(ORDER));
        assertThat(hover.values()).containsExactly("1", "2.50", "3");
        assertThat(hover.note()).isEqualTo("On case1, with null for the parts of the script that have errors.");
    }

    @Test
    void showsTheFirstFewAndTheStartOfALargeValue() {
        Hover few = hover(new Buffer("map(range(1, 100), (i) -> ‸i)").sample("{}"));
        assertThat(few.values()).containsExactly("1", "2", "3", "4", "5");
        assertThat(few.note()).isEqualTo("The first 5 of 100 on case1.");
        assertThat(hover(new Buffer("‸range(1, 100000)").sample("{}")).values().get(0))
                .startsWith("[1, 2, ")
                .endsWith("... (100000 elements)")
                .hasSizeLessThan(300);
    }

    @Test
    void takesTheFirstCaseThatGetsThere() {
        Buffer buffer = new Buffer("if ($input.a > 1) $input.‸a else 0").sample("{\"a\": 1}");
        assertThat(hover(buffer).note()).isEqualTo("No sample gets here.");
        assertThat(hover(buffer.sample("{\"a\": 2}")).note()).isEqualTo("On case2.");
    }

    @Test
    void saysWhyThereIsNoValue() {
        assertThat(hover(new Buffer("[1 / $input.a, $input.‸a]").sample("{\"a\": 0}"))
                        .note())
                .isEqualTo("No value on case1: Division by zero");
        Buffer endless = new Buffer("def F(n) = F(n + 1)\n‸F(0)").sample("{}");
        assertThat(hover(endless).note())
                .isEqualTo("No value on case1: The script exceeds the limit of 1000 nested calls;"
                        + " the option maxRecursion raises it");
    }

    @Test
    void showsTypeAndDescriptionFromTheSchema() {
        Hover hover = hover(new Buffer(Buffer.STATEMENT + "map($input.Statement.Entry, (e) -> e.‸Booked)"));
        assertThat(hover.type()).isEqualTo("Booked: <Booked> date | null");
        assertThat(hover.documentation()).isEqualTo("Optional. The day on which the bank booked it.");
        assertThat(hover.values()).isEmpty();
    }

    @Test
    void showsTheDocumentationOfABuiltIn() {
        Hover hover = hover(new Buffer("up‸per("));
        assertThat(hover.type() + "\n" + hover.documentation()).isEqualTo("""
                upper(text: scalar): string
                The text in capitals, the same in every locale. It can grow: `ß` becomes `SS`.

                upperCase('Maße 4b') gives 'MASSE 4B'""");
    }

    @Test
    void saysNothingOfBlanksAndComments() {
        Buffer buffer = new Buffer("1 + /* ‸a */ 2").sample("{}");
        assertThat(buffer.services().hover(buffer.cursor)).isEmpty();
    }
}
