package io.utlx.internal.stdlib.xml;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XmlFunctionsTest {
    private static final String INPUT = "<s:r xmlns:s='urn:s' xmlns='urn:d' s:k='1'>\n <a>007</a><a><b> x </b></a>"
            + "<x><![CDATA[<?xml version='1.0' encoding='latin1'?><i> </i>]]></x><m>a <b>b</b> <b>c</b></m></s:r>";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        [localName($input), namespaceUri($input.r.x), hasNamespace({}, '')] | ['r','urn:d',false]
        resolveQname('t', $input.r.a[0]).namespaceUri                 | 'urn:d'
        [attribute($input, 'k'), attribute($input, 's:k')]            | [null,'1']
        attributes({@a: 1, @b: null, @xmlns: 'u', c: 2})              | {'a':'1'}
        [nodeType({@a: 1}), nodeType({...$input.r})]                  | ['element','element']
        [textContent($input.r.a[0]), textContent($input.r.m)]         | ['007','a b c']
        [elementPath($input.r.a[1].b), elementPath($input.r)]         | ['/s:r/a[2]/b','/s:r']
        elementPath(parent($input.r.m.b[1]))                          | '/s:r/m'
        [detectXMLEncoding($input.r.x), escapeXML($input.r.a[0])]     | ['LATIN1','007']
        unescapeXML('&#0;&#xD800;&#99999999999;&#0036;&#x5C;n&#00;')  | '&#0;&#xD800;&#99999999999;$\\\\n&#00;'
        compactXML(' <a k="> <"> <!-- > < --> <![CDATA[x]]> </a> ') | ` ' <a k='> <'><!-- > < --> <![CDATA[x]]> </a> '`
        compactXML('<!DOCTYPE a [<!-- ] --> <!ENTITY e "]>">]> <a/>') | '<!DOCTYPE a [<!-- ] --> <!ENTITY e ']>'>]><a/>'
        formatEmptyElements('<r><a /><b><!----></b><c k="/"></c></r>') | '<r><a/><b><!----></b><c k='/'/></r>'
        formatEmptyElements('<a xsi:nil="true"></a>', 'nil')          | '<a xsi:nil='true'/>'
        addNamespaceDeclarations('<!-- <x> --><r />', {p: 'a&b'})     | '<!-- <x> --><r xmlns:p='a&amp;b' />'
        enforceNamespacePrefixes('<a:r xmlns:a="1" xmlns:b="2" b:k=""/>', {'1': 'b', '2': 'a'}) \
            | '<b:r xmlns:b='1' xmlns:a='2' a:k=''/>'
        enforceNamespacePrefixes('<a:r xmlns:a="1" xmlns:b="1"><b:c/></a:r>', {'1': 'x'}) \
            | '<x:r xmlns:x='1'><x:c/></x:r>'
        contains(createSOAPEnvelope('a<b'), '<soap:Body>a&lt;b<')     | true
        contains(createSOAPEnvelope($input.r.a[1]), '<b xmlns="urn:d">x') | true
        updateXMLEncoding('<?xml version="1.0" ENCODING="a"?><a/>', '$1') | '<?xml version='1.0' encoding='$1'?><a/>'
        endsWith(convertXMLEncoding('<a k="😀" j="é"/>', 'ascii'), 'k="&#128512;" j="&#233;"/>') | true
        toHex(normalizeBOM(fromHex('efbbbf41'), 'UTF-16', false))     | '0041'
        c14n($input.r.a[0])                                           | '<a xmlns='urn:d'>007</a>'
        [c14n(1), c14n([]), c14n({'a b': 1}), c14n('<a xmlns="rel"/>')] | [null,null,null,null]
        excC14n('<p:a xmlns:p="urn:p" xmlns="urn:d"/>', '#default')   | '<p:a xmlns='urn:d' xmlns:p='urn:p'></p:a>'
        c14nPhysical('<?p x?><a z="1" xmlns:b="urn:b" xmlns=""/>')    | '<?p x?><a xmlns='' xmlns:b='urn:b' z='1'></a>'
        c14nSubset('<r xml:lang="nl"><a><!--c--></a></r>', '//a', 'c14n-with-comments') \
            | '<a xml:lang='nl'><!--c--></a>'
        c14nSubset('<r><a xmlns:p="urn:p"/><b k="1"/></r>', '//*[not(@*)][not(*)]', 'physical') \
            | '<a xmlns:p='urn:p'></a>'
        c14nSubset('<r><or>2</or><or>3</or></r>', '(//or[. * 2 > 3 or . div 1 = 9])[last()]') | '<or>3</or>'
        c14nSubset('<r><a/>t<b/></r>', 'child::r / text()/following-sibling::*[1]/../node()[1]') | '<a></a>'
        c14nSubset('<r/>', '/r[system-property("java.version")]')     | null
        [c14nSubset('<r/>', '//p:r'), c14nSubset('<r/>', 'count(/r)')] | [null,null]
        """)
    void gives(String expression, String expected) {
        assertThat(eval(expression, "xml", INPUT).replace("\\\"", "'").replace('"', '\''))
                .isEqualTo(expected.strip());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        compactXML('<a><!-- x')                              | never ends
        addNamespaceDeclarations('text', {p: 'u'})           | no root element
        addNamespaceDeclarations('<a k/>', {p: 'u'})         | quoted value
        addNamespaceDeclarations('<a/>', {'p q': 'u'})       | cannot bind
        enforceNamespacePrefixes('<a:r xmlns:a="1"><c xmlns:b="2"><a:d/></c></a:r>', {'1': 'b'}) | stand for both
        convertXMLEncoding('<é/>', 'ascii')                  | U+00E9
        convertXMLEncoding('<a><![CDATA[€]]></a>', 'latin1') | U+20AC
        convertXMLEncoding('<a/>', 'none', 'UTF-8')          | Unknown encoding
        normalizeBOM(fromHex('efbbbfff'), 'UTF-16LE', true)  | not valid UTF-8
        renderXml({'a b': 1})                                | no XML name
        c14nSubset('<a/>', repeat('/a', 200))                | shorter
        """)
    void fails(String expression, String cause) {
        assertThatThrownBy(() -> eval(expression))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void numbersManySiblings() {
        assertThat(eval("last(map($input.r.a, elementPath))", "xml", "<r>" + "<a/>".repeat(100_000) + "</r>"))
                .isEqualTo("\"/r/a[100000]\"");
    }

    @Test
    void canonicalizationKeepsToTheLimits() {
        Limits limits = Limits.defaults().withMaxBuiltBytes(2_000_000).withTimeout(Duration.ofMillis(500));
        String wide = "\"<r xmlns:p='urn:" + "x".repeat(10_000) + "'>" + "<p:a/>".repeat(1000) + "</r>\"";
        assertExceeds("maxBuiltBytes", limits.withTimeout(Duration.ofMinutes(1)), "excC14n($input)", wide);
        assertExceeds(
                "timeout", limits, "c14nSubset($input, '//*[count(//*[count(//*[count(//*) = 0]) = 0]) = 0]')", wide);
        assertExceeds("maxDepth", Limits.defaults(), "c14n($input)", '"' + "<a>".repeat(1001) + '"');
    }

    private static void assertExceeds(String option, Limits limits, String expression, String json) {
        assertThatThrownBy(() -> eval(Utlx.builder().limits(limits), expression, json))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining(option);
    }
}
