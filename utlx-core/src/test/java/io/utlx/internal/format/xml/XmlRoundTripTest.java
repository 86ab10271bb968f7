package io.utlx.internal.format.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The JDK's parser is the judge of what a document says. */
class XmlRoundTripTest {
    private static final List<String> OUTPUTS =
            List.of("xml", "xml {pretty: false}", "xml {encoding: 'ISO-8859-1'}", "xml {encoding: 'UTF-16'}");

    private static byte[] document(Random random) {
        return new RandomXml(random).document().getBytes(StandardCharsets.UTF_8);
    }

    private static String value(byte[] xml) {
        return Scripts.run("xml", "json {writeAttributes: true}", "$input", xml).asString();
    }

    @Property(seed = "12", tries = 500)
    void aDocumentSurvivesButForLayout(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        byte[] xml = document(random);
        byte[] copy = Scripts.run("xml", OUTPUTS.get(random.nextInt(OUTPUTS.size())), "$input", xml)
                .asBytes();
        assertThat(describe(parse(copy), false, true)).isEqualTo(describe(parse(xml), false, true));
        assertThat(value(copy)).isEqualTo(value(xml));
    }

    @Property(seed = "13", tries = 300)
    void withoutTrimmingItSurvivesExactly(@ForAll long seed) throws Exception {
        byte[] xml = document(new Random(seed));
        byte[] copy = Scripts.run("xml {trim: false}", "xml {pretty: false}", "$input", xml)
                .asBytes();
        assertThat(describe(parse(copy), true, true)).isEqualTo(describe(parse(xml), true, true));
    }

    @Property(seed = "14", tries = 300)
    void anElementCopiedOutKeepsItsNamespaces(@ForAll long seed) throws Exception {
        byte[] xml = document(new Random(seed));
        Node first = parse(xml).getElementsByTagName("*").item(0);
        if (first != null) {
            byte[] copy = Scripts.run("xml {trim: false}", "xml {pretty: false}", "$input.a.*[0]", xml)
                    .asBytes();
            assertThat(describe(parse(copy), true, false)).isEqualTo(describe((Element) first, true, false));
        }
    }

    @Property(seed = "15", tries = 300)
    void aValueIsReadBackAsItWasWritten(@ForAll long seed) {
        Random random = new Random(seed);
        String json = "{\"r\":" + json(random, 0) + "}";
        byte[] xml = Scripts.run(
                        "json",
                        OUTPUTS.get(random.nextInt(OUTPUTS.size())),
                        "$input",
                        json.getBytes(StandardCharsets.UTF_8))
                .asBytes();
        assertThat(Scripts.run("xml", "json {pretty: false}", "$input", xml).asString())
                .isEqualTo(Scripts.eval("$input", json));
    }

    private static String json(Random random, int depth) {
        List<String> scalars = List.of(
                "10.50", "-1234567890123456789", "\"007\"", "\"\"", "\"a\\r\\n\\t<&]]>'\\\"b\"", "\"é€😀\u0085\"");
        if (random.nextInt(4) < depth) {
            return scalars.get(random.nextInt(scalars.size()));
        }
        String attribute = random.nextBoolean() ? "\"@k\":\" \\t\\n\\r\\\"<😀\"," : "";
        String several =
                random.nextBoolean() ? ",\"é\":[" + json(random, depth + 1) + "," + json(random, depth + 1) + "]" : "";
        return "{" + attribute + "\"a\":" + json(random, depth + 1) + several + "}";
    }

    private static Element parse(byte[] xml) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
        return factory.newDocumentBuilder().parse(new ByteArrayInputStream(xml)).getDocumentElement();
    }

    /** Names, namespaces, attributes and content, with white space only where it counts. */
    private static String describe(Element element, boolean exact, boolean withDeclarations) {
        StringBuilder result = new StringBuilder("<{" + element.getNamespaceURI() + "}" + element.getTagName());
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            if (withDeclarations || !attribute.getNodeName().startsWith("xmlns")) {
                result.append(" {" + attribute.getNamespaceURI() + "}" + attribute);
            }
            if (attribute.getNodeValue().equals("q:T")) {
                result.append(element.lookupNamespaceURI("q"));
            }
        }
        List<Element> children = new ArrayList<>();
        List<String> texts = new ArrayList<>(List.of(""));
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
                texts.add("");
            } else if (node instanceof Text text) {
                texts.set(children.size(), texts.get(children.size()) + text.getData());
            }
        }
        boolean keep =
                exact || (!children.isEmpty() && !String.join("", texts).trim().isEmpty());
        result.append('>');
        for (int i = 0; i < texts.size(); i++) {
            result.append(keep ? texts.get(i) : texts.get(i).trim());
            result.append(i < children.size() ? describe(children.get(i), keep, withDeclarations) : "</>");
        }
        return result.toString();
    }
}
