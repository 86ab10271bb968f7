package io.utlx.internal.format.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.OutputException;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.testing.Scripts;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlWritingTest {
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    /** Compact output without a declaration, and with single quotes. */
    private static String write(String from, String input, String body, String options) {
        return Scripts.run(from, "xml {pretty: false, declaration: false, " + options + "}", body, input)
                .replace('"', '\'');
    }

    private static String copy(String xml, String body) {
        return write("xml", xml, body, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {a: 1}                          |                   | <a>1</a>
        {a: 1, b: ''}                   | rootName: 'r'     | <r><a>1</a><b></b></r>
        {@k: 1}                         |                   | <root k='1'/>
        5                               |                   | <root>5</root>
        [{a: 1}, [2]] |  | <root><item><a>1</a></item><item><item>2</item></item></root>
        {a: []}                         |                   | <root/>
        {a: [1]}                        |                   | <a>1</a>
        {a: [1, null]}                  |                   | <root><a>1</a><a/></root>
        {r: {a: [1, null], b: null}}    | skipNulls: true   | <r><a>1</a></r>
        {l: [{a: 1}, {b: [2, 3]}]}      |                   | <l><a>1</a><b>2</b><b>3</b></l>
        {l: [{a: 1}, {@k: 2}]}          |                   | <root><l><a>1</a></l><l k='2'/></root>
        {l: [{a: 1}, {a: 2}]}           | wrapArrays: false | <root><l><a>1</a></l><l><a>2</a></l></root>
        {a: {_text: 'x', @k: '\\t\\r"'}} |                  | <a k='&#9;&#13;&quot;'>x</a>
        {'1 😀': {'@a b': 1}}           | invalidNames: 'encode' | <_x0031__x0020__x0001F600_ a_x0020_b='1'/>
        {a: 'x\\u0000\\uD800y'}         | invalidCharacters: 'strip' | <a>xy</a>
        {a: 'é€😀'}                     | encoding: 'latin1' | <a>é&#8364;&#128512;</a>
        {a: '¥日'}                      | encoding: 'Shift_JIS' | <a>&#165;日</a>
        """)
    void writes(String body, String options, String expected) {
        assertThat(write("json", "{}", body, options == null ? "" : options)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {r: {a: [1, {'x y': 1}]}}       | $.r.a[1]["x y"] | invalidNames
        {r: {a: '\\u0001'}}             | $.r.a           | invalidCharacters
        {r: {@k: '\\uFFFE'}}            | attribute "k"   | U+FFFE
        {r: {'p:a': 1}}                 | $.r["p:a"]      | @xmlns:p
        {r: {'@p:k': 1}}                | $.r             | @xmlns:p
        {r: {'@xmlns:p': ''}}           | $.r             | does not allow
        {r: {'xmlns:a': 1}}             | $.r             | nothing declares
        {r: {@k: [1]}}                  | $.r             | must be a scalar
        {r: {f: (x) -> x}}              | $.r.f           | function
        {r: {'@xmlns:a': 'u', '@xmlns:b': 'u', '@a:k': 1, '@b:k': 2}} | $.r | same name
        """)
    void refuses(String body, String place, String cause) {
        assertThatThrownBy(() -> write("json", "{}", body, ""))
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void layoutStaysOutOfText() {
        assertThat(Scripts.run("json", "xml", "{r: {a: {b: 1}, m: {i: {u: 1}, _text: 't'}}}", "{}"))
                .isEqualTo("""
                        <?xml version="1.0" encoding="UTF-8"?>
                        <r>
                          <a>
                            <b>1</b>
                          </a>
                          <m><i><u>1</u></i>t</m>
                        </r>""");
        assertThat(Scripts.run("xml", "xml {encoding: 'NONE'}", "$input", "<r xml:space='preserve'><a/></r>"))
                .isEqualTo("<?xml version=\"1.0\"?>\n<r xml:space=\"preserve\"><a/></r>");
    }

    @Test
    void aDocumentPassedThroughKeepsItsEncoding() {
        String xml = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n<a>é</a>";
        byte[] bytes = xml.getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Scripts.run("xml", "xml", "$input", bytes).asBytes()).isEqualTo(bytes);
        assertThat(Scripts.run("xml", "xml", "{a: $input.a}", bytes).asString()).contains("UTF-8");
        assertThat(Scripts.run("xml", "xml", "$input", xml.replace("ISO-8859-1", "UTF-16")))
                .contains("UTF-8");
    }

    @Test
    void copiesBringTheDeclarationsThatTheyNeedAndNoOthers() {
        String xml = "<r xmlns:p='urn:p' xmlns:t='urn:t' xmlns:u='urn:u' " + XSI
                + "><a><p:b/><p:b/></a><c xsi:type='t:T'/><d>t:Code</d></r>";
        assertThat(copy(xml, "$input.r.a")).isEqualTo("<a xmlns:p='urn:p'><p:b/><p:b/></a>");
        assertThat(copy(xml, "{x: $input.r.d}")).isEqualTo("<x xmlns:t='urn:t'>t:Code</x>");
        assertThat(List.of(copy(xml, "{x: $input.r.c}"), copy(xml, "{x: {...$input.r.c}}")))
                .containsOnly("<x " + XSI + " xmlns:t='urn:t' xsi:type='t:T'/>");
        assertThat(copy(xml, "{'p:x': {...$input.r.a}}")).isEqualTo("<p:x xmlns:p='urn:p'><p:b/><p:b/></p:x>");
    }

    @Test
    void copiesKeepTheirNamespaceAndMappedTextJoinsTheScripts() {
        String xml = "<r xmlns='urn:old'><id>1</id><g><n>2</n></g></r>";
        assertThat(copy(xml, "{o: {id: $input.r.id, key: $input.r.id}}"))
                .isEqualTo("<o><id xmlns='urn:old'>1</id><key>1</key></o>");
        String body = "{o: {@xmlns: 'urn:new', id: $input.r.id, g: $input.r.g}}";
        assertThat(copy(xml, body)).isEqualTo("<o xmlns='urn:new'><id>1</id><g xmlns='urn:old'><n>2</n></g></o>");
        assertThat(write("xml {stripNamespaces: true}", xml, body, ""))
                .isEqualTo("<o xmlns='urn:new'><id>1</id><g><n>2</n></g></o>");
    }

    @Test
    void valuesKeepTheirMeaningWhenPrefixesAreChanged() {
        assertThat(write("xml {namespaces: {s: 'urn:s'}}", "<x:r xmlns:x='urn:s'><c>x:Server</c></x:r>", "$input", ""))
                .isEqualTo("<s:r xmlns:s='urn:s'><c xmlns:x='urn:s'>x:Server</c></s:r>");
    }

    @Test
    void whiteSpaceInCdataSurvives() {
        assertThat(copy("<a><![CDATA[ <]]]]>&gt;&#13;<![CDATA[ ]]></a>", "$input"))
                .isEqualTo("<a><![CDATA[ <]]]]><![CDATA[>]]>&#13;<![CDATA[ ]]></a>");
    }

    @Test
    void fragmentsHaveNoRoot() {
        Value value = ObjectValue.builder()
                .put("a", ObjectValue.builder().put("b", "x").build())
                .put("c", "")
                .build();
        byte[] xml = MemoryOutput.of(new XmlWriter(XmlStyle.fragment(4)), value, new Budget(Limits.defaults()));
        assertThat(xml).asString(StandardCharsets.UTF_8).isEqualTo("<a>\n    <b>x</b>\n</a>\n<c></c>");
    }
}
