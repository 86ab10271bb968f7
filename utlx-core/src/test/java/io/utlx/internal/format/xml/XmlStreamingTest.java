package io.utlx.internal.format.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.EvaluationException;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.engine.Execution;
import io.utlx.testing.Scripts;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class XmlStreamingTest {
    /** Makes a document large enough to be streamed. */
    private static final String PADDING = "<!--" + " ".repeat(Execution.READ_WHOLE) + "-->";

    private static final List<String> INPUTS =
            List.of("xml", "xml {arrays: ['b']}", "xml {trim: false}", "xml {stripNamespaces: true}");
    private static final List<String> BODIES = List.of(
            "count($input.a.b)",
            "map($input.a.b.a, (e) -> e)",
            "{o: map($input.a['p:b'].b, (e) -> {v: e})}",
            "{o: map($input.a.b, (e) -> if (e.@k == null) {v: e} else {v: e.a, w: e.b})}",
            "{o: {_text: 't', l: map($input.a.a, (e) -> {v: e.b})}}",
            "{o: filter($input.a.b.b.a, (e) -> e.@k == null)}");

    private static Transformation compile(Limits limits, String from, String to, String body) {
        Transformation script = Utlx.builder().limits(limits).build().compile(Scripts.script(from, to, body));
        assertThat(script.streams()).as(script.streamingExplanation()).isTrue();
        return script;
    }

    private static String write(Transformation script, String xml) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        script.transformTo(Map.of("input", Input.of(xml.getBytes(StandardCharsets.UTF_8))), out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static String streamed(String from, String body, String xml) {
        return write(compile(Limits.defaults(), from, "json {pretty: false}", body), PADDING + xml);
    }

    private static String outcome(Transformation script, String xml) {
        try {
            return write(script, xml);
        } catch (UtlxException e) {
            return e.getMessage().contains("this input is streamed")
                    ? "refused"
                    : e.getClass().getName();
        }
    }

    @Property(seed = "11", tries = 1500)
    void streamingGivesTheSameOrSaysThatItCannot(@ForAll long seed) {
        Random random = new Random(seed);
        String from = INPUTS.get(random.nextInt(INPUTS.size()));
        String body = BODIES.get(random.nextInt(BODIES.size()));
        Transformation script = compile(Limits.defaults(), from, random.nextBoolean() ? "xml" : "json", body);
        String xml = new RandomXml(random).document();
        assertThat(outcome(script, PADDING + xml)).as(from + body + xml).isIn(outcome(script, xml), "refused");
    }

    @Test
    void recordsComeFromAllParentsAndALoneNilIsNone() {
        String xml = "<r xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><g><v>1</v><x/><v>2</v></g><g/>"
                + "<g><v i:nil='true'/></g><g><v i:nil='true'/><v>3</v></g></r>";
        assertThat(streamed("xml", "map($input.r.g.v, (v) -> v)", xml)).isEqualTo("[1,2,null,3]");
    }

    @Test
    void aPathThatEndsEarlyGetsItsHint() {
        assertThatThrownBy(() -> streamed("xml", "count($input.r.Lnes.Line)", "<r><Lines><Line/></Lines></r>"))
                .isInstanceOf(EvaluationException.class)
                .hasMessageContaining("did you mean Lines");
    }

    @Test
    void whatChangesTheMeaningOfEarlierRecordsTakesASecondPass() {
        String names = "<r xmlns:p='urn:p'><p:v>1</p:v><v>2</v></r>";
        assertThat(streamed("xml", "sum($input.r.v)", names)).isEqualTo("2");
        assertThatThrownBy(() -> readOnce("xml", names))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("stripNamespaces");
        assertThat(readOnce("xml {stripNamespaces: true}", names)).isEqualTo("2");
        String mixed = "<r><v> 1</v>text</r>";
        assertThat(streamed("xml", "sumBy($input.r.v, (v) -> length(v))", mixed))
                .isEqualTo("2");
        assertThatThrownBy(() -> readOnce("xml", mixed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("trim: false");
        assertThat(readOnce("xml {trim: false}", mixed)).isEqualTo("1");
    }

    private static String readOnce(String from, String xml) {
        return compile(Limits.defaults(), from, "json", "count($input.r.v)")
                .transform(Input.of(new StringReader(xml + PADDING)))
                .asString();
    }

    @Test
    void onlyTheRecordCountsAgainstTheLimits() {
        Limits small = Limits.defaults()
                .withMaxInputBytes(50_000)
                .withMaxInputValues(50)
                .withMaxBuiltBytes(50_000);
        Transformation script = compile(small, "xml", "xml {pretty: false}", "{o: map($input.r.v, (v) -> {n: v})}");
        String skipped = "<s><t>" + "x".repeat(200_000) + "</t></s>" + "<s k='1'/>".repeat(20_000);
        assertThat(write(script, "<r>" + skipped + "<v>1</v>".repeat(200_000) + skipped + "</r>"))
                .endsWith("?>\n<o>" + "<n>1</n>".repeat(200_000) + "</o>");
        assertThatThrownBy(() -> write(script, "<r><v>" + "x".repeat(100_000) + "</v></r>"))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void aFailureLeavesNothingThatLooksComplete() {
        Transformation script = compile(Limits.defaults(), "xml", "xml", "{o: {n: map($input.r.v, (v) -> v)}}");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Input truncated = Input.of("<r>" + "<v>1</v>".repeat(50_000));
        assertThatThrownBy(() -> script.transformTo(Map.of("input", truncated), out))
                .isInstanceOf(InputException.class);
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("<n>1</n>").doesNotContain("</o>");
    }
}
