package io.utlx.internal.editor.formatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.internal.editor.result.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            { a :1 ,@b:[ 1,2 ] , ... c , [ k ] : - 1 } ==> {a: 1, @b: [1, 2], ...c, [k]: -1}
            a-1+b*2**-c%3 ==> a - 1 + b * 2 ** -c % 3
            - - - a ==> - - -a
            $input . order-id ?. @ line-2b [ 0 ] .. x .* . ^ name ==> $input.order-id?.@line-2b[0]..x.*.^name
            a?[0]??b ? [1]:! c ==> a?[0] ?? b ? [1] : !c
            if(a)[1]else-1 ==> if (a) [1] else -1
            if(a)(b)else{c} ==> if (a) (b) else { c }
            xs|>map ( x->x<1 )|>count ==> xs |> map(x -> x < 1) |> count
            match(a){-1=>{},n if n>1=>n,_=>0} ==> match (a) { -1 => {}, n if n > 1 => n, _ => 0 }
            try{f ( )}catch(e){e} ==> try { f() } catch (e) { e }
            def F ( a : Array < Number > ? , b:A|B ):String=a ==> def F(a: Array<Number>?, b: A | B): String = a
            {let a-b=1;c:a-b-1} ==> { let a-b = 1; c: a-b - 1 }
            `a  ${ 1+2 } `+'  ' ==> `a  ${ 1+2 } ` + '  '
            f(/* a */1/* b */,2)// c ==> f( /* a */ 1 /* b */, 2) // c
            """)
    void spacesALine(String written, String formatted) {
        assertThat(Formatter.format("script", written)).isEqualTo(formatted + "\n");
    }

    @Test
    void indentsAndCompletesWhatIsSpreadInPart() {
        assertThat(Formatter.format("script", """

                %utlx 1.0{dialect:"strict"} input:a json,
                b csv{headers:false} output json --- import "x.utlx" as X
                     /**
                   * Twice.
                      */
                function F(x){

                let y=x*2   // why
                y}



                let rows=[1,2,
                3,4]; {first:rows
                |>map((r)->{n:r,
                // the last
                m:if(r>1)"a"
                else "b"
                // nothing more

                }),second:r?1
                :s?2
                :3}
                // end
                """)).isEqualTo("""
                %utlx 1.0 {dialect: "strict"}
                input: a json,
                  b csv {headers: false}
                output json
                ---
                import "x.utlx" as X
                /**
                 * Twice.
                 */
                function F(x) {
                  let y = x * 2 // why
                  y
                }

                let rows = [
                  1, 2,
                  3, 4
                ];
                {
                  first: rows
                    |> map((r) -> {
                      n: r,
                      // the last
                      m: if (r > 1) "a"
                        else "b"
                      // nothing more
                    }),
                  second: r ? 1
                    : s ? 2
                    : 3
                }
                // end
                """);
    }

    @Test
    void spreadsALongLineFromTheOutside() {
        String written = """
                {id: $input.Invoice.ID, lines: map($input.Invoice.InvoiceLine, (line) -> {name: line.Item.Name, \
                quantity: line.InvoicedQuantity, amount: line.LineExtensionAmount}), large: \
                $input.Invoice.InvoiceLine |> filter((line) -> line.LineExtensionAmount > 10000) \
                |> map((line) -> line.Item.SellersItemID)}""";
        assertThat(Formatter.format("script", written)).isEqualTo("""
                {
                  id: $input.Invoice.ID,
                  lines: map($input.Invoice.InvoiceLine, (line) -> {
                    name: line.Item.Name,
                    quantity: line.InvoicedQuantity,
                    amount: line.LineExtensionAmount
                  }),
                  large: $input.Invoice.InvoiceLine
                    |> filter((line) -> line.LineExtensionAmount > 10000)
                    |> map((line) -> line.Item.SellersItemID)
                }
                """);
    }

    @Test
    void keepsTheByteOrderMarkAndTheKindOfLineEnd() {
        assertThat(Formatter.format("script", "\uFEFF{a:1,\r\nb:2}"))
                .isEqualTo("\uFEFF{\r\n  a: 1,\r\n  b: 2\r\n}\r\n");
    }

    @Test
    void takesTextsWithoutAResult() {
        assertThat(Formatter.format("script", " \n")).isEmpty();
        assertThat(Formatter.format("script", "  // only this")).isEqualTo("// only this\n");
    }

    @Test
    void refusesAnErrorOfSyntax() {
        assertThatThrownBy(() -> Formatter.format("a.utlx", "{a: 1 +}"))
                .isInstanceOf(Refusal.class)
                .hasMessage("""
                a.utlx:1:8: Expected an expression, but found '}'
                1 | {a: 1 +}
                  |        ^""");
    }
}
