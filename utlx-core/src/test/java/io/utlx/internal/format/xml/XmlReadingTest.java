package io.utlx.internal.format.xml;

import static io.utlx.testing.Scripts.eval;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.InputException;
import io.utlx.error.ScriptException;
import io.utlx.testing.Scripts;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlReadingTest {
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    /** The result as JSON with single quotes. */
    private static String read(String expression, String options, String xml) {
        return eval(expression, "xml " + options, xml).replace('"', '\'');
    }

    @Test
    void onlyPlainDecimalsAreNumbers() {
        String xml = "<r><a>007</a><a>10.50</a><a>+31</a><a>1e5</a><a> -3 </a><a>true</a><a/></r>";
        assertThat(read("$input.r.a", "", xml)).isEqualTo("['007',10.50,'+31','1e5',-3,'true','']");
        assertThat(read("$input.r.a[1]", "{inferTypes: false}", xml)).isEqualTo("'10.50'");
    }

    @Test
    void nilIsNullUnlessThereIsContent() {
        String xml = "<r " + XSI + "><a xsi:nil='true'/><a xsi:nil='1'> </a><a xsi:nil='true'>x</a><b nil='true'/></r>";
        assertThat(read("[$input.r.a, $input.r.b]", "", xml)).isEqualTo("[[null,null,'x'],{'@nil':'true'}]");
    }

    @Test
    void textIsTrimmedOutsideCdataAndPreservedSpace() {
        String xml = "<r><a> x </a><a> <![CDATA[ y ]]> </a><a>1<!-- c -->2<?p?> </a>"
                + "<p xml:space='preserve'><a> z </a><a xml:space='default'> z </a></p></r>";
        assertThat(read("$input..a", "", xml)).isEqualTo("['x',' y ',12,' z ','z']");
        assertThat(read("$input.r", "{trim: false}", "<r>\n <a> x </a>\n</r>")).isEqualTo("{'a':' x '}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p>t<b> x </b> <i><u>1 </u>\n<u/> </i></p>",
                "<p><b> x </b> <i><u>1 </u>\n<u/> </i>t</p>",
                "<p> <i> <b> <u> 1</u>x</b> <u> 2</u></i> t </p>"
            })
    void mixedContentKeepsAllItsWhiteSpaceWhereverItsTextStands(String xml) {
        assertThat(Scripts.run("xml", "xml {declaration: false}", "$input", xml))
                .isEqualTo(xml);
    }

    @Test
    void mixedContentIsTheSameWhereChildrenAreSkipped() {
        assertThat(read("$input.p.b", "", "<p><s><t/></s> <b> x </b><s> y </s>t</p>"))
                .isEqualTo("' x '");
        assertThat(read("$input.p", "", "<p>a<b>x</b> c</p>")).isEqualTo("{'b':'x','#text':'a c'}");
    }

    @Test
    void arraysAreNamedAsWrittenOrByLocalName() {
        String xml = "<r xmlns:p='urn:p'><p:a>1</p:a><b>2</b><c>3</c></r>";
        assertThat(read("[$input.r.a, $input.r.b, $input.r.c]", "{arrays: ['a', 'b']}", xml))
                .isEqualTo("[[1],[2],3]");
        assertThat(read("$input.r", "{arrays: ['p:a']}", xml)).isEqualTo("{'@xmlns:p':'urn:p','p:a':[1],'b':2,'c':3}");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void theNameAsWrittenWinsOverLocalNames(int others) {
        String xml = "<r xmlns:p='urn:p' xmlns:q='urn:q'>" + "<x/>".repeat(others)
                + "<p:a>1</p:a><a>2</a><p:b>3</p:b><q:b>4</q:b></r>";
        assertThat(read("[$input.r.a, $input.r['p:a'], $input.r.b, $input.r.c]", "", xml))
                .isEqualTo("[2,1,[3,4],null]");
    }

    @Test
    void namespacesOptionGivesItsPrefixesAndDisplacesOthers() {
        String xml = "<r xmlns='urn:a' xmlns:s='urn:other' " + XSI + "><s:v xsi:type='s:T'>1</s:v><v>2</v></r>";
        assertThat(read(
                        "[keys($input['s:r']), $input.r['s:v'], $input.r['s_1:v'].@type]",
                        "{namespaces: {s: 'urn:a'}}",
                        xml))
                .isEqualTo("[['s_1:v','s:v'],2,'s_1:T']");
        assertThatThrownBy(() -> read("$input", "{namespaces: {a: 'urn:a', b: 'urn:a'}}", xml))
                .isInstanceOf(ScriptException.class);
    }

    @Test
    void strippingNamespacesNeverMergesAttributes() {
        assertThat(read("$input", "{stripNamespaces: true}", "<p:r xmlns:p='urn:p' p:k='1'/>"))
                .isEqualTo("{'r':{'@k':'1'}}");
        assertThatThrownBy(() -> read("$input", "{stripNamespaces: true}", "<r xmlns:p='urn:p' p:k='1' k='2'/>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stripNamespaces");
    }

    @Test
    void skippedChildrenKeepTheirNames() {
        String xml = "<r><Customer><id>1</id></Customer><Total>2</Total></r>";
        assertThat(read("keys($input.r)", "", xml)).isEqualTo("['Customer','Total']");
        assertThatThrownBy(() -> read("$input.r.Custmer.id", "", xml)).hasMessageContaining("did you mean Customer");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a></b>",
                "]]>",
                "x]]>y",
                "&nbsp;",
                "&#0;",
                "\u0001",
                "\uFFFF",
                "<p:a/>",
                "<a k='1' k='2'/>",
                "<!-- -- -->",
                "<![CDATA[\u0001]]>",
                "<a k=1/>",
                "<?xml version='1.0'?>",
                "a & b"
            })
    void malformedPartsAreRejectedEvenIfSkipped(String part) {
        String xml = "\r\n\n<r>\n<s>" + part + "</s><v>1</v></r>";
        Transformation script = Utlx.builder().build().compile(Scripts.script("xml", "json", "$input.r.v"));
        assertThatThrownBy(() -> script.transform(Input.of(xml)).asString())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 4, column");
        assertThatThrownBy(() -> read("$input.r.v", "", xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 4, column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "<a/><b/>", "<a/>x", "<a>", "{}", "<?xml version='2'?><a/>", "<!-- c -->"})
    void aDocumentHasExactlyOneRoot(String xml) {
        assertThatThrownBy(() -> read("$input", "", xml)).isInstanceOf(InputException.class);
    }

    @Test
    void theEncodingOptionOverridesTheDeclaration() {
        byte[] xml = "<?xml version='1.0' encoding='UTF-8'?><a>é</a>".getBytes(StandardCharsets.ISO_8859_1);
        assertThat(Scripts.run("xml {encoding: 'latin1'}", "json", "$input.a", xml)
                        .asString())
                .isEqualTo("\"é\"");
        assertThatThrownBy(() -> Scripts.run("xml", "json", "$input.a", xml).asString())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("offset 41");
    }

    @Test
    void internalEntitiesAndDefaultsApply() {
        String xml = "<!DOCTYPE r [<!ENTITY % p '<!ENTITY co \"Acme\">'>%p;<!ENTITY full '<n>&co; Ltd</n>'>"
                + "<!ATTLIST r by CDATA '&co;'>]><r k='&co;'>&full;</r>";
        assertThat(read("$input.r", "", xml)).isEqualTo("{'@k':'Acme','@by':'Acme','n':'Acme Ltd'}");
    }

    @Test
    void longTextComesInOnePiece() {
        String text = "ab&amp;\r\né😀".repeat(5000);
        assertThat(Scripts.run("xml", "text", "$input.a", "<a>" + text + "<![CDATA[" + "]".repeat(9000) + "]]></a>"))
                .isEqualTo("ab&\né😀".repeat(5000) + "]".repeat(9000));
    }
}
