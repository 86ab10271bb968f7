package io.utlx.internal.editor.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.internal.editor.playground.Draft.Source;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.editor.result.Range;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RunningTest extends PlaygroundTestBase {
    @Test
    void everyExampleRunsWithoutAFinding() throws Exception {
        for (Example example : Example.ALL) {
            update(call("example", Map.of("name", example.name()), Draft.class));
            assertThat(call("run", Map.of(), Outcome.class).failure())
                    .as(example.name())
                    .isNull();
            assertThat(call("diagnostics", Map.of(), JsonNode.class))
                    .as(example.name())
                    .isEmpty();
        }
    }

    @Test
    void aFailureIsPlacedInTheScriptOrTheInput() throws Exception {
        assertThat(run("\n1 / $input", typed("input", "0")).failure().marks())
                .containsExactly(new Failure.Mark("a.utlx", 2, 1, 10, "Division by zero", null));
        Map<String, String> malformed =
                Map.of("json", "[1,\n2 3]", "xml", "<a>\n</b>", "csv", "a,b\n1,2,3", "yaml", "a: 1\n\tb: 2");
        for (Map.Entry<String, String> sample : malformed.entrySet()) {
            String script = "input order " + sample.getKey() + "\noutput json\n---\n$order";
            assertThat(run(script, typed("order", sample.getValue())).failure().marks())
                    .extracting(mark -> mark.in() + ":" + mark.line())
                    .containsExactly("$order:2");
        }
        assertThat(run("$headers.a", typed("headers", "{\n\n\"a\"}")).failure().marks())
                .extracting(mark -> mark.in() + ":" + mark.line())
                .containsExactly("$headers:3");
    }

    @Test
    void everyViolationIsShownWhetherItFailsTheRunOrIsOnlyLogged() throws Exception {
        Files.writeString(folder.resolve("s.json"), "{\"items\": {\"minimum\": 1}}");
        String script = "input json {schema: 's.json'}\noutput json\n---\n$input";
        Draft.Sample sample = typed("input", "[0,\n1,\n-1]");
        Outcome logged = run(script, sample);
        assertThat(logged.outputs()).hasSize(1);
        assertThat(logged.warnings())
                .containsExactly(
                        new Failure.Mark("$input", 1, 2, 0, "$[0] must be at least 1, but is \"0\"", null),
                        new Failure.Mark("$input", 3, 1, 0, "$[2] must be at least 1, but is \"-1\"", null));
        assertThat(run("%utlx 1.0 {dialect: 'strict'}\n" + script, sample)
                        .failure()
                        .marks())
                .isEqualTo(logged.warnings());
        assertThat(run("output json {schema: 's.json'}\n---\n$input", sample).warnings())
                .extracting(Failure.Mark::in)
                .containsExactly("", "");
    }

    @Test
    void aLargeOutputIsCutButWrittenToItsEnd() throws Exception {
        Outcome.Shown shown =
                run("output text\n---\nrepeat('€', 100000)").outputs().get(0);
        assertThat(shown).isEqualTo(new Outcome.Shown("output", "text", "€".repeat(66_666), 300_000, true));
        assertThat(Base64.getDecoder()
                        .decode(call("download", Map.of("name", "output"), Draft.Upload.class)
                                .base64()))
                .hasSize(300_000);
        assertThat(run("[repeat('a', 300000), (x) -> x]").failure().kind()).isEqualTo(Failure.Kind.OUTPUT);
    }

    @Test
    void aCompletionIsAboutTheTextThatItWasAskedIn() throws Exception {
        update("[$input.nam]", typed("input", "{\"name\": 1}"));
        Place afterDot = new Place(0, 8);
        assertThat(call("completions", Map.of("place", afterDot, "text", "[$input.]"), Completion[].class))
                .extracting(Completion::range)
                .containsExactly(new Range(afterDot, afterDot));
    }

    @Test
    void aChangedModuleStandsInForItsFile() throws Exception {
        Files.writeString(folder.resolve("m.utlx"), "let a = 1");
        String script = "import \"m.utlx\" as M\nM.a";
        assertThat(run(script).outputs().get(0).text()).isEqualTo("1");
        update(new Draft(
                List.of(new Source("a.utlx", script, null, true), new Source("m.utlx", "let a = 2", null, true)),
                List.of()));
        assertThat(call("run", Map.of(), Outcome.class).outputs().get(0).text()).isEqualTo("2");
    }

    @Test
    void aRouteGivesEachInputAndOutputItsPlace() throws Exception {
        update("input: a json, b csv\noutput: x xml, y json\n---\n{x: $a, y: $properties}");
        String uri = "\"utlx:a.utlx?input.b=variable:b&output.x=body&output.y=variable:y&allowContextMapAll=true\"";
        assertThat(call("route", Map.of(), Routes.class))
                .isEqualTo(new Routes(
                        "from(\"direct:a\")\n    .to(" + uri + ");\n",
                        "- route:\n    from:\n      uri: \"direct:a\"\n      steps:\n        - to: " + uri + "\n"));
    }
}
