package io.utlx.internal.format.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Utlx;
import io.utlx.error.InputException;
import io.utlx.error.OutputException;
import io.utlx.testing.Scripts;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Text;
import org.xml.sax.InputSource;

class DomTest {
    private static final String ORDER = "<o:Order xmlns:o='urn:o' id='a&#10;&quot;b'><!-- c --><o:Line>007</o:Line>"
            + "<Note><![CDATA[ <x> ]]></Note><P>one <b>10.50</b> &amp;&#13;</P></o:Order>";

    private static Document parse(String xml, boolean namespaces, boolean expandEntities) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaces);
        factory.setExpandEntityReferences(expandEntities);
        return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }

    private static Output run(String from, String to, String body, Input input) {
        return Utlx.builder()
                .pretty(false)
                .build()
                .compile(Scripts.script(from, to, body))
                .transform(input);
    }

    @Test
    void aTreeGivesTheValueOfItsText() throws Exception {
        for (String to : List.of("xml", "json")) {
            String expected = run("xml", to, "$input", Input.of(ORDER)).asString();
            for (boolean namespaces : List.of(true, false)) {
                Input tree = Input.ofObject(parse(ORDER, namespaces, true));
                assertThat(run("json", to, "$input", tree).asString()).isEqualTo(expected);
            }
        }
    }

    @Test
    void theOptionsOfAnXmlInputApply() throws Exception {
        Input tree = Input.ofObject(parse(ORDER, true, true));
        assertThat(run("xml {arrays: ['Note']}", "json", "$input.Order.Note", tree)
                        .asString())
                .isEqualTo("[\" <x> \"]");
    }

    @Test
    void anInnerElementBringsItsNamespacesAndListsAreArrays() throws Exception {
        Element order = parse(ORDER, true, true).getDocumentElement();
        Input nodes = Input.ofObject(
                Map.of("lines", order.getElementsByTagName("o:Line"), "id", order.getAttributeNode("id")));
        assertThat(run("java", "json", "[$input.lines[0].Line.^namespace, $input.id]", nodes)
                        .asString())
                .isEqualTo("[\"urn:o\",\"a\\n\\\"b\"]");
    }

    @Test
    void aBuiltTreeNeedsNoDeclarations() throws Exception {
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .newDocument();
        Element root = document.createElementNS("urn:a", "a");
        root.setAttributeNS("urn:k", "k", "1");
        root.appendChild(document.createElementNS(null, "b")).appendChild(document.createCDATASection("]]>"));
        String body = "[$input.a.^namespace, $input.a.@k, $input.a.b.^namespace, $input.a.b]";
        assertThat(run("xml", "json", body, Input.ofObject(root)).asString())
                .isEqualTo("[\"urn:a\",\"1\",null,\"]]>\"]");
    }

    @Test
    void anEntityThatTheHostDidNotLoadIsNotLoaded(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("entity.txt"), "private");
        Document document = parse("<!DOCTYPE a [<!ENTITY e SYSTEM '" + file.toUri() + "'>]><a/>", true, false);
        document.getDocumentElement().appendChild(document.createEntityReference("e"));
        assertThatThrownBy(() -> run("xml", "json", "$input", Input.ofObject(document)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"e\"");
    }

    @Test
    void aResultIsTheTreeOfItsXmlOutput() {
        Output output = run("xml", "json", "$input", Input.of(ORDER));
        assertThat(output.as(Document.class).getDocumentElement().getNamespaceURI())
                .isEqualTo("urn:o");
        assertThat(output.as(Element.class).getFirstChild().getTextContent()).isEqualTo("007");
        assertThatThrownBy(() -> output.as(Text.class)).isInstanceOf(OutputException.class);
    }

    @Test
    void elementsAreViewedAsJsonOutputShowsThem() {
        Output output = run("xml", "java", "$input.a", Input.of("<a k='1'><b c='x'>2</b><d>3</d><d/></a>"));
        assertThat(output.asObject()).isEqualTo(Map.of("@k", "1", "b", 2, "d", List.of(3, "")));
        assertThat(((ValueView) output.asObject()).value()).isSameAs(output.value());
        assertThat(output.as(List.class).size()).isEqualTo(1);
    }
}
