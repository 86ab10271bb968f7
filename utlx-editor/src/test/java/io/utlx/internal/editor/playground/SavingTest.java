package io.utlx.internal.editor.playground;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.utlx.internal.editor.playground.Draft.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SavingTest extends PlaygroundTestBase {
    private void edit(Source... sources) throws Exception {
        update(new Draft(List.of(sources), List.of()));
    }

    private Source changed(String path, String text) throws Exception {
        return new Source(
                path, text, call("source", Map.of("path", path), Source.class).version(), true);
    }

    @Test
    void aScriptKeepsItsLineEndsAndByteOrderMark() throws Exception {
        Path script = Files.writeString(folder.resolve("a.utlx"), "\uFEFF[1,\r\n2]");
        assertThat(call("open", Map.of("path", "a.utlx"), Draft.class).script().text())
                .isEqualTo("[1,\n2]");
        edit(changed("a.utlx", "[3,\n4]"));
        call("save", Map.of("path", "a.utlx"), Source[].class);
        assertThat(Files.readString(script)).isEqualTo("\uFEFF[3,\r\n4]");
        assertThat(folder.toFile().list()).containsExactly("a.utlx");
    }

    @Test
    void oneConflictKeepsAllFromBeingWritten() throws Exception {
        Path script = Files.writeString(folder.resolve("a.utlx"), "1");
        Path module = Files.writeString(folder.resolve("m.utlx"), "let a = 1");
        edit(changed("a.utlx", "2"), changed("m.utlx", "let a = 2"));
        Files.writeString(module, "let a = 3");
        assertThat(reply("save", Map.of("path", "a.utlx"))).isEqualTo(new Reply(409, "m.utlx was changed on disk."));
        assertThat(script).hasContent("1");

        call("save", Map.of("path", "a.utlx", "overwrite", true), Source[].class);
        assertThat(module).hasContent("let a = 2");
        update("5");
        assertThat(reply("save", Map.of("path", "a.utlx"))).isEqualTo(new Reply(409, "a.utlx exists already."));
    }

    @Test
    void eachPageGetsItsOwnDraftBack() throws Exception {
        update("1");
        call(
                "update",
                Map.of(
                        "page",
                        "second",
                        "sources",
                        List.of(new Source("b.utlx", "2", null, true)),
                        "samples",
                        List.of()),
                Ports.class);
        for (Map.Entry<String, String> page :
                Map.of("first", "1", "second", "2", "new", "2").entrySet()) {
            assertThat(call("start", Map.of("page", page.getKey()), JsonNode.class)
                            .at("/draft/sources/0/text")
                            .asText())
                    .isEqualTo(page.getValue());
        }
    }

    @Test
    void aTestReplacesAllFilesOfItsNamesakeOnlyWhenAsked() throws Exception {
        String script = "input: order json, rates csv\noutput xml\n---\n{a: 1 / $order.n}";
        update(script, typed("order", "{\"n\": 4}"), typed("rates", "a,b\n1,2"), typed("headers", "{}"));
        assertThat(call("saveTest", Map.of("name", "one"), TestCases.Saved.class))
                .isEqualTo(new TestCases.Saved("a.tests", true));
        assertThat(folder.resolve("a.tests").toFile().list())
                .containsExactlyInAnyOrder("one.input.json", "one.rates.csv", "one.headers.json", "one.expected.xml");

        update(script, typed("order", "{\"n\": 0}"));
        assertThat(reply("saveTest", Map.of("name", "one", "expectsError", true)))
                .isEqualTo(new Reply(409, "a.tests already has a test named one."));
        assertThat(reply("saveTest", Map.of("name", "one", "overwrite", true)).status())
                .isEqualTo(400);
        call("saveTest", Map.of("name", "one", "expectsError", true, "overwrite", true), TestCases.Saved.class);
        assertThat(folder.resolve("a.tests").toFile().list())
                .containsExactlyInAnyOrder("one.input.json", "one.rates.csv", "one.error.txt");
        assertThat(folder.resolve("a.tests/one.error.txt")).hasContent("Division by zero");

        Files.writeString(folder.resolve("a.utlx"), script);
        assertThat(call("open", Map.of("path", "a.utlx"), Draft.class).samples())
                .extracting(Draft.Sample::name)
                .containsExactly("input", "rates");
    }

    @Test
    void typedTextIsSavedInTheEncodingThatTheScriptReads() throws Exception {
        String script = "input text {encoding: \"ISO-8859-1\"}\noutput text\n---\n$input";
        assertThat(run(script, typed("input", "Müller")).outputs().get(0).text())
                .isEqualTo("Müller");
        call("saveTest", Map.of("name", "one"), TestCases.Saved.class);
        assertThat(folder.resolve("a.tests/one.input.txt"))
                .hasBinaryContent("Müller".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(run(script, typed("input", "5 €")).failure().message())
                .isEqualTo("$input: it has a character that its encoding, ISO-8859-1, lacks");
    }

    @Test
    void aResultByChanceIsPointedOut() throws Exception {
        update("generateUuid()");
        assertThat(call("saveTest", Map.of("name", "one"), TestCases.Saved.class)
                        .repeatable())
                .isFalse();
    }
}
