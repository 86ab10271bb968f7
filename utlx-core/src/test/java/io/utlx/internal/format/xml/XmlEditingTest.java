package io.utlx.internal.format.xml;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.testing.Scripts;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Edits of generated documents with namespaces, mixed content and interleaved children. */
class XmlEditingTest {
    /** Each rebuilds the element e, and changes nothing. */
    private static final List<String> IDENTITIES = List.of(
            "omit(e, ['absent'])",
            "merge(e, {})",
            "merge({}, e)",
            "concat(e, {})",
            "deepMerge(e, {})",
            "deepMergeAll([{}, e])",
            "mapTree(e, (node) -> node)",
            "treeMap(e, (leaf) -> leaf)",
            "mapValues(e, (value) -> value)",
            "mapValues(e, (value) -> if (isArray(value)) map(value, (x) -> x) else value)",
            "mapKeys(e, (key) -> key)",
            "mapEntries(e, (k, v) -> {key: k, value: v})",
            "filterEntries(e, (k, v) -> true)",
            "updateAt(e, '/**', (node) -> node)",
            "updateAt(e, '/*/*', (node) -> node)",
            "updateAt(e, '/**/@k', (value) -> value)",
            "removeAt(update(e, ['added'], 1), '/added')",
            "omit(setPath(e, ['added'], 1), ['added'])",
            "mask(e, ['absent'])",
            "patch(e, diff(e, e))",
            "jsonPatch(e, [{op: 'add', path: '/added', value: 1}, {op: 'remove', path: '/added'}])",
            "jsonMergePatch(e, {absent: null})",
            "yamlDelete(yamlSet(e, 'added', 1), 'added')",
            "yamlOmitKeys(e, ['absent'])",
            "yamlMerge(e, {})");

    private static final List<String> INPUTS = List.of("xml", "xml {trim: false}", "xml {arrays: ['b']}");
    private static final Map<String, Transformation> COMPILED = new HashMap<>();

    private static String run(Dialect dialect, String from, String to, String body, String xml) {
        String script = Scripts.script(from, to, body);
        return COMPILED.computeIfAbsent(
                        dialect + script,
                        key -> Utlx.builder().dialect(dialect).build().compile(script))
                .transform(Input.of(xml))
                .asString();
    }

    private static String document(Random random) {
        return new RandomXml(random).documentWithChildren();
    }

    private static Dialect dialect(Random random) {
        return random.nextBoolean() ? Dialect.STRICT : Dialect.STANDARD;
    }

    @Property(seed = "21", tries = 200)
    void anIdentityEditChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        String xml = document(random);
        Dialect dialect = dialect(random);
        String from = INPUTS.get(random.nextInt(INPUTS.size()));
        for (String to : List.of("xml", "json {writeAttributes: true}")) {
            String copy = run(dialect, from, to, "$input.a", xml);
            for (String edit : IDENTITIES) {
                assertThat(run(dialect, from, to, "let e = $input.a\n" + edit, xml))
                        .as("%s in %s from %s of %s", edit, dialect, from, xml)
                        .isEqualTo(copy);
            }
        }
    }

    @Property(seed = "22", tries = 300)
    void aSpreadOrAPickOfEverythingChangesNothing(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        String xml = document(random);
        Dialect dialect = dialect(random);
        String copy = run(dialect, "xml", "xml", "$input", xml);
        assertThat(run(dialect, "xml", "xml", "{a: {...$input.a}}", xml)).isEqualTo(copy);
        assertThat(run(dialect, "xml", "xml", "{...$input}", xml)).isEqualTo(copy);
        String picked = "{a: pick($input.a, [...keys($input.a), '@xmlns:p', '@xmlns:q', '@xmlns:i'])}";
        assertThat(run(dialect, "xml", "xml", picked, xml)).isEqualTo(copy);
    }

    @Property(seed = "23", tries = 400)
    void anEditOfOneLeafChangesOnlyThatLeaf(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        String xml = document(random);
        Dialect dialect = dialect(random);
        Document expected = parse(dialect == Dialect.STRICT ? xml : run(dialect, "xml", "xml", "$input", xml));
        List<Element> leaves = new ArrayList<>();
        NodeList all = expected.getElementsByTagName("*");
        for (int i = 0; i < all.getLength(); i++) {
            Element element = (Element) all.item(i);
            if (element.getElementsByTagName("*").getLength() == 0
                    && !element.getTextContent().trim().isEmpty()) {
                leaves.add(element);
            }
        }
        if (leaves.isEmpty()) {
            return;
        }
        Element leaf = leaves.get(random.nextInt(leaves.size()));
        List<String> steps = stepsTo(leaf);
        leaf.setTextContent("new");
        String pointer = "'/" + String.join("/", steps).replace("'", "") + "'";
        for (String edit : List.of(
                "update($input, " + steps + ", 'new')",
                "updateAt($input, " + pointer + ", (old) -> 'new')",
                "jsonPatch($input, [{op: 'replace', path: " + pointer + ", value: 'new'}])")) {
            String edited = run(dialect, "xml", "xml", edit, xml);
            assertThat(parse(edited).isEqualNode(expected))
                    .as("%s in %s of %s gave %s", edit, dialect, xml, edited)
                    .isTrue();
        }
    }

    private static List<String> stepsTo(Element element) {
        List<String> steps =
                element.getParentNode() instanceof Element parent ? stepsTo(parent) : new ArrayList<String>();
        int index = 0;
        for (Node before = element.getPreviousSibling(); before != null; before = before.getPreviousSibling()) {
            index += before instanceof Element && before.getNodeName().equals(element.getTagName()) ? 1 : 0;
        }
        steps.addAll(List.of("'" + element.getTagName() + "'", String.valueOf(index)));
        return steps;
    }

    @Property(seed = "24", tries = 500)
    void inTheStrictDialectACopyIsTheDocumentAsItWasRead(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        String xml = "<!-- first --><!DOCTYPE a [<!ENTITY e 'v'>]><?before it?>" + document(random) + "<!-- last -->";
        String copy = run(Dialect.STRICT, INPUTS.get(random.nextInt(INPUTS.size())), "xml", "$input", xml);
        assertThat(parse(copy).isEqualNode(parse(xml)))
                .as("%s gave %s", xml, copy)
                .isTrue();
    }

    @Property(seed = "25", tries = 200)
    void anEditByAPathTreatsOneElementAsItTreatsSeveral(@ForAll long seed) {
        Random random = new Random(seed);
        String line = "<line k='1'><qty u='kg'>2</qty>" + document(random) + "<qty u='g'>3</qty></line><note/>";
        Dialect dialect = dialect(random);
        String to = "xml {pretty: false, declaration: false}";
        for (String edit : List.of(
                "updateAt($input, '/o/line/qty/*', (n) -> n * 2)",
                "updateAt($input, '/o/line/*/qty/*', (n) -> n * 2)",
                "updateAt($input, '/o/line/@k', (k) -> 'x')",
                "updateAt($input, '/o/line/**/@k', (k) -> 'x')",
                "updateAt($input, '/o/line/a', (a) -> omit(a, ['b']))",
                "removeAt($input, '/o/line/qty/0')",
                "removeAt($input, '/o/line/a/b')",
                "removeAt($input, '/**/b')")) {
            String one = run(dialect, "xml", to, edit, "<o>" + line + "</o>");
            String edited = one.substring("<o>".length(), one.length() - "</o>".length());
            assertThat(run(dialect, "xml", to, edit, "<o>" + line + line + "</o>"))
                    .as(edit)
                    .isEqualTo("<o>" + edited + edited + "</o>");
        }
    }

    private static Document parse(String xml) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(xml)));
    }
}
