package io.utlx.internal.stdlib.format;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatFunctionsTest {
    private static String text(String expression, String from, String input) {
        return Scripts.run(from, "text", expression, input);
    }

    @Test
    void parsingKeepsDigitsAndTakesUntypedText() {
        assertThat(eval("parseJson($input.a)", "xml", "<a>[10.50]</a>")).isEqualTo("[10.50]");
        assertThat(eval(Utlx.builder().numbers(NumberMode.DECIMAL), "parseJson('0.1') + parseYaml('0.2')", "{}"))
                .isEqualTo("0.3");
        assertThat(eval("parseCsv('a;b\\n1;2')")).isEqualTo("[{\"a;b\":\"1;2\"}]");
        assertThat(eval("parseOdata({'@odata.count': 1, n: 2}).*")).isEqualTo("[2]");
    }

    @Test
    void parseLeavesTextThatIsNoDocument() {
        assertThat(eval("[parse(''), parse('a: [1'), parse('x # y'), parse('- 1'), parse('a: 1\\n---\\nb: 2')]"))
                .isEqualTo("[\"\",\"a: [1\",\"x # y\",[1],[{\"a\":1},{\"b\":2}]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parse('{a: 1}')                   | not valid JSON
            parse('a', 'text')                | json, xml, yaml, csv, odata
            parseCsv('a', {delimeter: ';'})   | did you mean delimiter
            parseOdata(5)                     | Expected a string
            renderJson({a: (x) -> x})         | $.a
            prettyPrintJSON('1', -1)          | 0 or more
            prettyPrintCSV('a', '')           | delimiter
            prettyPrintXML('')                | not valid XML
            udmToXML({'a b': 1})              | a b
            udmToXML({'@id': 1})              | needs an element
            """)
    void failuresSayWhy(String expression, String words) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"prettyPrintXML('<a><b/></a>', 2e9)", "udmToXML({a: {b: 1}}, 2e9)", "udmToJSON([1], 2e9)"})
    void aHugeIndentIsALimit(String expression) {
        Utlx.Builder small = Utlx.builder().limits(Limits.defaults().withMaxBuiltBytes(1 << 20));
        assertThatThrownBy(() -> eval(small, expression, "{}")).isInstanceOf(LimitException.class);
    }

    @Test
    void xmlLayoutChangesOnlyWhiteSpaceBetweenTags() {
        String xml = "<!DOCTYPE a [<!ENTITY e '>'>]><a k='>'>\n<b> </b><c><![CDATA[]]><d/></c><?p?>"
                + "<e xml:space='preserve'><f/></e><g><h/>&e;</g><i><!--c--></i></a>\n";
        assertThat(text("prettyPrintXML($input, 1)", "text", xml)).isEqualTo("""
                <!DOCTYPE a [<!ENTITY e '>'>]>
                <a k='>'>
                 <b> </b>
                 <c><![CDATA[]]><d/></c>
                 <?p?>
                 <e xml:space='preserve'><f/></e>
                 <g><h/>&e;</g>
                 <i>
                  <!--c-->
                 </i>
                </a>""");
    }

    @Test
    void fragmentsWrapArraysButNotRepeatedElements() {
        String xml = "<a><b k='1'>x</b><b>y</b></a>";
        assertThat(text("udmToXML([[1], [], null, {n: 1}], 0)", "json", ""))
                .isEqualTo("<item>\n<item>1</item>\n</item>\n<item></item>\n<item></item>\n<item>\n<n>1</n>\n</item>");
        assertThat(text("udmToXML({b: $input.a.b})", "xml", xml)).isEqualTo("<b k=\"1\">x</b>\n<b>y</b>");
        assertThat(text("udmToXML($input.a.b, 'all')", "xml", xml))
                .isEqualTo("<all>\n  <b k=\"1\">x</b>\n  <b>y</b>\n</all>");
        assertThat(text("udmToXML('a < b')", "json", "")).isEqualTo("a &lt; b");
    }

    @Test
    void yamlDocumentsStayApart() {
        assertThat(text("prettyPrintYAML($input, 2, true)", "text", "- 1\n---\na: 007"))
                .isEqualTo("[1]\n---\n{a: 007}");
    }

    @Test
    void tablesTakeRowsOfAnyLength() {
        assertThat(text("prettyPrintCSV($input)", "text", "a,\uD83D\uDE00\nbb\n\" c \",d,e"))
                .isEqualTo("a  | \uD83D\uDE00\n------\nbb\nc  | d | e");
        assertThat(text("prettyPrintCSV('')", "json", "")).isEmpty();
    }
}
