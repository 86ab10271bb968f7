package io.utlx.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.OutlineEntry;
import io.utlx.internal.editor.result.Refusal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    private static final String TAX = "let rate = 0.25\ndef Of(net) = net * rate";

    private static Buffer withTax(String body) {
        return new Buffer("import \"tax.utlx\" as Tax\n" + body).file("tax.utlx", TAX);
    }

    private static String definition(Buffer buffer) {
        return buffer.services().definition(buffer.cursor).map(Buffer::shown).orElse("none");
    }

    @Test
    void findsDefinitions() {
        assertThat(definition(new Buffer("let x = 1\nmap([x], (x) -> ‸x + "))).isEqualTo("main.utlx:1:10");
        assertThat(definition(new Buffer("input: a json, b csv\n---\n$‸b"))).isEqualTo("main.utlx:0:15");
        assertThat(definition(withTax("Tax.‸Of(1)"))).isEqualTo("tax.utlx:1:4");
        assertThat(definition(withTax("‸Tax.Of(1)"))).isEqualTo("tax.utlx:0:0");
        assertThat(definition(new Buffer("import \"t‸ax.utlx\" as Tax\n1").file("tax.utlx", TAX)))
                .isEqualTo("tax.utlx:0:0");
        assertThat(definition(new Buffer("‸upper('a')"))).isEqualTo("none");
    }

    @Test
    void findsReferencesInModulesToo() {
        Buffer buffer = withTax("{rate: Tax.‸rate}");
        assertThat(buffer.services().references(buffer.cursor, true).stream().map(Buffer::shown))
                .containsExactly("main.utlx:1:11", "tax.utlx:0:4", "tax.utlx:1:20");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            let ‸x = 1; {x: `${x}`, z: map(x, x -> x.x)} ==> a-b ==> let a-b = 1; {x: `${a-b}`, z: map(a-b, x -> x.x)}
            def F(n) = F(n); [1] |> ‸F ==> Again ==> def Again(n) = Again(n); [1] |> Again
            let line = 1; [line, map([], ‸x -> x)] ==> line ==> let line = 1; [line, map([], line -> line)]
            map([], (‸e) -> {a: e.a, b: e. ==> entry ==> map([], (entry) -> {a: entry.a, b: entry.
            """)
    void renames(String script, String name, String renamed) {
        Buffer buffer = new Buffer(script);
        assertThat(buffer.edited(Buffer.NAME, buffer.services().rename(buffer.cursor, name)))
                .isEqualTo(renamed);
    }

    @Test
    void renamesInModules() {
        Buffer buffer = withTax("Tax.‸rate");
        List<Edit> edits = buffer.services().rename(buffer.cursor, "share");
        assertThat(buffer.edited(Buffer.NAME, edits)).endsWith("\nTax.share");
        assertThat(buffer.edited("tax.utlx", edits)).isEqualTo("let share = 0.25\ndef Of(net) = net * share");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            let ‸a = 1; map([], (b) -> a + b) ==> b ==> The name b would clash with another b in the script
            let a = 1; map([], (‸b) -> a + b) ==> a ==> The name a would clash with another a in the script
            let a = 1; let ‸b = 2; b ==> a ==> The name a would clash with another a in the script
            reduce([], (a, ‸b) -> 0, 0) ==> a ==> The name a would clash with another a in the script
            let ‸f = (x) -> x; upper(f(1)) ==> upper ==> The name upper would clash with another upper in the script
            let a = 1; let ‸c = 3; a-a + c ==> a-a ==> The name a-a would clash with another a-a in the script
            let ‸a = 1; [a, input] ==> input ==> The name input would clash with another input in the script
            let ‸a = 1; a ==> if ==> 'if' is a reserved word and cannot be a name
            let ‸a = 1; a ==> 1 b ==> "1 b" is no name: it takes letters, digits and _, and no digit first
            def ‸F() = 1; F() ==> f ==> The name of a function must start with a capital
            ‸upper("a") ==> f ==> A built-in function cannot be renamed
            ‸$input ==> f ==> An input is not renamed here, since routes and samples know it by its name too
            $input.‸a ==> f ==> There is no variable, function or module here to rename
            let ‸a = 1; [1 2 a] ==> b ==> \
            main.utlx:1:17: an error of syntax hides what this a stands for; put that right first
            """)
    void refusesToRename(String script, String name, String reason) {
        Buffer buffer = new Buffer(script);
        assertThatThrownBy(() -> buffer.services().rename(buffer.cursor, name))
                .isInstanceOf(Refusal.class)
                .hasMessage(reason);
    }

    @Test
    void outlinesAnUnfinishedScript() {
        Buffer buffer = new Buffer("""
                input: order json
                output xml
                ---
                import "tax.utlx" as Tax
                def Net(line) = line.price
                let lines = $order.lines
                {Invoice: {@id: 1, Line: map(lines, (l) -> {Net: Net(l), Tax: l.""").file("tax.utlx", TAX);
        assertThat(shown(buffer.services().outline()))
                .isEqualTo(
                        "INPUT order json, OUTPUT output xml, MODULE Tax tax.utlx, FUNCTION Net (line), VARIABLE lines,"
                                + " MEMBER Invoice [MEMBER @id, MEMBER Line [MEMBER Net, MEMBER Tax]]");
    }

    private static String shown(List<OutlineEntry> entries) {
        return entries.stream()
                .map(entry -> (entry.kind() + " " + entry.name() + " " + entry.detail()).strip()
                        + (entry.children().isEmpty() ? "" : " [" + shown(entry.children()) + "]"))
                .collect(Collectors.joining(", "));
    }
}
