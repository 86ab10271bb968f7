package io.utlx.internal.format.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.testing.Scripts;
import io.utlx.testing.Values;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class YamlTest {
    private static String read(String yaml) {
        return Scripts.eval("$input", "yaml", yaml).replace('"', '\'');
    }

    private static String write(String expression) {
        return Scripts.run("json", "yaml", expression, "{}");
    }

    private static void rejects(String yaml, String... words) {
        assertThatThrownBy(() -> read(yaml)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    private static void exceeds(Limits limits, String yaml, String option) {
        assertThatThrownBy(() -> YamlReader.documents(yaml, Source.of(yaml, new Budget(limits))))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining(option);
    }

    @Test
    void followsTheCoreSchemaButKeepsLeadingZeros() {
        assertThat(read("[NO, yes, 12:30, 2024-01-02, 007, -01.5, 1_000, tRUE, '1', True, ~, NULL]"))
                .isEqualTo("['NO','yes','12:30','2024-01-02','007','-01.5','1_000','tRUE','1',true,null,null]");
        assertThat(read("[1.10, -0, 1E+3, 12345678901234567890, +5, .50, -.5e1, 5., 0x1F, 0o17, 0.0e0]"))
                .isEqualTo("[1.10,-0,1E+3,12345678901234567890,5,0.50,-0.5e1,5,31,15,0.0e0]");
        assertThat(read("200: a\n1.10: b\n~: c\n.inf: d")).isEqualTo("{'200':'a','1.10':'b','~':'c','.inf':'d'}");
    }

    @Test
    void tagsSetScalarTypesAndNothingElse() {
        assertThat(read("[!!str 1, !!int '007', !!float '1.0', !!bool 'true', ! 2, !Ref x, !!java.io.File {a: 1}]"))
                .isEqualTo("['1',7,1.0,true,'2','x',{'a':1}]");
        rejects("a: !!int x", "line 1, column 4", "!!int");
    }

    @Test
    void severalDocumentsAreAnArray() {
        assertThat(read("a: 1\n---\nnull\n---\n- b")).isEqualTo("[{'a':1},null,['b']]");
        assertThat(read("---\na: 1\n---\n# end")).isEqualTo("{'a':1}");
        assertThat(read("# nothing")).isEqualTo("null");
    }

    @Test
    void resolvesAliasesAndMerges() {
        assertThat(read("- &a {x: 1, y: 1}\n- &b {y: 2, z: 2}\n- {z: 3, <<: [*a, *b], x: 3}\n- {'<<': *a}"))
                .isEqualTo("[{'x':1,'y':1},{'y':2,'z':2},{'z':3,'x':3,'y':1},{'<<':{'x':1,'y':1}}]");
        assertThat(read("&k 1.0: &v b\n*v : *k")).isEqualTo("{'1.0':'b','b':1.0}");
    }

    @Test
    void saysWhatIsWrongAndWhere() {
        rejects("a: 1\nb: [1", "line 2", "malformed YAML");
        rejects("a: 1\na: 2", "line 2", "\"a\" occurs twice");
        rejects("a:\n  b:\u00A01\n  c: 2", "line 3", "no-break space");
        rejects("[1]: 2", "must be text");
        rejects("a: .inf", ".inf", "quotes");
        rejects("&a 1\n---\n*a", "line 3", "no anchor");
        rejects("&a [*a]", "its own anchor");
        rejects("<<: 1", "merges a mapping");
        rejects("a: 1\nb: \u0001", "line 2", "U+0001", "encoding");
        rejects("\"\\x", "malformed YAML");
        rejects("\"\\UFFFFFFFF\"", "malformed YAML");
    }

    @Test
    void aliasesCountAsWhatTheyExpandTo() {
        StringBuilder laughs = new StringBuilder("a0: &a0 []\n");
        for (int i = 1; i < 80; i++) {
            laughs.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        exceeds(Limits.defaults(), laughs.toString(), "maxInputValues");
        exceeds(Limits.defaults().withMaxDepth(10), laughs.toString(), "maxDepth");
        String echoes = "[&a " + "x".repeat(1000) + ", *a".repeat(200) + "]";
        exceeds(Limits.defaults().withMaxInputBytes(100_000), echoes, "maxInputBytes");
        assertThat(Scripts.eval("count($input)", "yaml", "[&a [1]" + ", *a".repeat(5000) + "]"))
                .isEqualTo("5001");
    }

    @Test
    void holdsNestingNumbersAndTokensToTheLimits() {
        String deep = "[".repeat(1000) + "]".repeat(1000);
        assertThat(read(deep)).isEqualTo(deep);
        exceeds(Limits.defaults(), "[".repeat(100_000), "maxDepth");
        exceeds(Limits.defaults(), "!!float 1e99999", "maxNumberExponent");
        exceeds(Limits.defaults(), "!!int 0x" + "F".repeat(2000), "maxNumberDigits");
        exceeds(Limits.defaults().withMaxInputBytes(5_000_000), "é".repeat(3_000_000), "maxInputBytes");
    }

    @Test
    void readsVeryLongScalars() {
        String word = "aB3+/".repeat(800_000);
        String other = "é😀".repeat(200_000);
        String yaml = "- " + word + "\n- \"\\u0041" + word + " " + word + "==\"\n- " + other;
        Value read = YamlReader.documents(yaml, Source.of(yaml, new Budget(Limits.defaults())))
                .get(0);
        assertThat(((ArrayValue) read).asList().stream().map(Value::text))
                .containsExactly(word, "A" + word + " " + word + "==", other);
    }

    @Test
    void writesBlockStyle() {
        assertThat(write("{a: {b: [1, {c: null}]}, d: 'x\\ny\\n', e: [], f: {}, g: 'a b, c'}"))
                .isEqualTo("a:\n  b:\n  - 1\n  - c: null\nd: |\n  x\n  y\ne: []\nf: {}\ng: a b, c\n");
        assertThat(Scripts.run("yaml", "yaml {pretty: false}", "$input", "a: 10.50"))
                .isEqualTo("a: 10.50\n");
        assertThat(write("'a\\u2028b'")).isEqualTo("\"a\\u2028b\"\n");
    }

    @Test
    void quotesWhatAReaderCouldMistake() {
        for (String text : List.of(
                "",
                "NO",
                "on",
                "Y",
                "~",
                "<<",
                "=",
                "007",
                "1e3",
                "1_000",
                "0b1",
                "0o7",
                "-.inf",
                "12:30",
                "1:02:03.5",
                "2024-01-02",
                "2024-01-02T03:04:05Z",
                "a: b",
                "#x")) {
            assertThat(write("'" + text + "'")).isEqualTo("'" + text + "'\n");
        }
        for (String text : List.of("1.2.3", "12 Main St", "-x", "nope")) {
            assertThat(write("'" + text + "'")).isEqualTo(text + "\n");
        }
    }

    @Test
    void encodesOrNamesThePath() {
        byte[] latin = "é: 1\n".getBytes(StandardCharsets.ISO_8859_1);
        String format = "yaml {encoding: 'ISO-8859-1'}";
        assertThat(Scripts.run(format, format, "$input", latin).asBytes()).isEqualTo(latin);
        assertThatThrownBy(() -> Scripts.run("json", format, "{a: ['€']}", "{}"))
                .isInstanceOf(OutputException.class)
                .hasMessageContainingAll("$.a[0]", "U+20AC", "encoding");
        assertThatThrownBy(() -> write("{f: (x) -> x}")).hasMessageContainingAll("$.f", "function");
    }

    @Test
    void writesXmlAttributesWhenAsked() {
        String xml = "<a><p c='EUR'>9.50</p></a>";
        assertThat(Scripts.run("xml", "yaml", "$input.a", xml)).isEqualTo("p: 9.50\n");
        assertThat(Scripts.run("xml", "yaml {writeAttributes: true}", "$input.a", xml))
                .isEqualTo("p:\n  '@c': EUR\n  '#text': 9.50\n");
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "a", "1", "0", ".", "e", " ", "  ", "\n", "\n", "\t", "\r", ":", ": ", "-", "- ", "---", "...",
                        "?", "#", "'", "\"", "\\", "[", "]", "{", "}", ",", "&a", "*a", "!", "|", ">", "%", "<<", "😀")
                .list()
                .ofMaxSize(10)
                .map(pieces -> String.join("", pieces));
    }

    @Provide
    Arbitrary<Value> values() {
        Arbitrary<String> texts = Arbitraries.oneOf(Values.texts(), scraps());
        return Values.trees(Values.jsonScalars(texts), texts);
    }

    @Property(seed = "41", tries = 3000)
    void whatIsWrittenReadsBack(
            @ForAll("values") Value value, @ForAll @IntRange(min = 2, max = 9) int indent, @ForAll boolean flow) {
        Budget budget = new Budget(Limits.defaults());
        String yaml = new String(MemoryOutput.of(YamlWriter.of(indent, flow), value, budget), StandardCharsets.UTF_8);
        for (String text : List.of(yaml, yaml.substring(0, yaml.length() - 1))) {
            assertThat(YamlReader.documents(text, Source.of(text, budget)).stream()
                            .map(Values::exactly))
                    .as(text)
                    .containsExactly(Values.exactly(value));
        }
        assertThat(!flow || yaml.lines().count() == 1).isTrue();
    }

    @Property(seed = "42", tries = 5000)
    void anyTextIsReadOrRejectedWithItsLine(@ForAll("scraps") String text) {
        Source source = Source.of(text, new Budget(Limits.defaults()));
        try {
            YamlReader.documents(text, source);
            assertThat(YamlReader.isWellFormed(text, source)).isTrue();
        } catch (InputException e) {
            assertThat(e.reason()).startsWith("line ");
        }
    }
}
