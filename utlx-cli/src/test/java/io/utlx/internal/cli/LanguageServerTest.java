package io.utlx.internal.cli;

import static io.utlx.internal.cli.Editor.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class LanguageServerTest {
    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).toUri().toString();
    }

    private static String shown(JsonNode range) {
        return range.at("/start/line") + ":" + range.at("/start/character") + "-" + range.at("/end/line") + ":"
                + range.at("/end/character");
    }

    private static List<String> problems(JsonNode diagnostics) {
        List<String> problems = new ArrayList<>();
        diagnostics.forEach(each -> problems.add(
                shown(each.get("range")) + " " + each.get("message").asText()));
        return problems;
    }

    private List<String> edits(JsonNode edit) {
        List<String> edits = new ArrayList<>();
        edit.get("changes")
                .properties()
                .forEach(file -> file.getValue()
                        .forEach(each -> edits.add(
                                file.getKey().replace(folder.toUri().toString(), "") + " " + shown(each.get("range"))
                                        + " " + each.get("newText").asText())));
        return edits;
    }

    private static Map<String, Object> renaming(String uri, int line, int character, String name) {
        Map<String, Object> params = new HashMap<>(at(uri, line, character));
        params.put("newName", name);
        return params;
    }

    @Test
    void countsInUtf16WhateverTheLineEnds() throws IOException {
        String uri = file("my größe/a.utlx", "");
        try (Editor editor = new Editor(folder)) {
            editor.type(uri, "\uFEFFlet größe = 1\r\n{\r\n  a: \"😀\"?? uper(größe)\r\n}");
            assertThat(problems(editor.diagnostics(uri)))
                    .containsExactly("2:12-2:16 There is no function named uper\n"
                            + "hint: did you mean upper(text: scalar): string?");
            JsonNode fix =
                    editor.result("textDocument/codeAction", at(uri, 2, 13)).get(0);
            assertThat(fix.at("/edit/changes").get(uri).get(0).get("newText").asText())
                    .isEqualTo("upper");
            assertThat(shown(editor.result("textDocument/definition", at(uri, 2, 18))
                            .at("/0/range")))
                    .isEqualTo("0:5-0:10");
            assertThat(editor.result("textDocument/signatureHelp", at(uri, 2, 17))
                            .isNull())
                    .isTrue();

            editor.type(uri, "{a:\"😀\",\r\nb:upper(1)}");
            assertThat(editor.diagnostics(uri)).isEmpty();
            assertThat(editor.result("textDocument/signatureHelp", at(uri, 1, 8))
                            .at("/signatures/0/parameters/0/label"))
                    .hasToString("[6,18]");
            assertThat(editor.result("textDocument/documentSymbol", at(uri, 0, 0))
                            .findValuesAsText("name"))
                    .containsExactly("a", "b");
            JsonNode edit =
                    editor.result("textDocument/formatting", at(uri, 0, 0)).get(0);
            assertThat(shown(edit.get("range"))).isEqualTo("0:0-1:11");
            assertThat(edit.get("newText").asText()).isEqualTo("{\r\n  a: \"😀\",\r\n  b: upper(1)\r\n}\r\n");
        }
    }

    @Test
    void seesModulesAsTheyAreInTheEditorAndRenamesInAllThatImportThem() throws IOException {
        String module = file("maps/lib/tax.utlx", "let old = 1");
        String script = file("maps/a.utlx", "");
        file("b.utlx", "import \"maps/lib/tax.utlx\" as T\nT.rate");
        file("maps/unrelated.utlx", "let rate = 1\nrate");
        try (Editor editor = new Editor(folder)) {
            editor.type(script, "import \"lib/tax.utlx\" as Tax\nTax.rate");
            assertThat(problems(editor.diagnostics(script)))
                    .containsExactly("1:4-1:8 The module Tax has no rate\nhint: it has old");

            editor.type(module, "\nlet rate = nothing");
            assertThat(problems(editor.diagnostics(script)))
                    .containsExactly("0:7-0:21 tax.utlx:2: There is no variable named nothing");

            editor.type(module, "\nlet rate = 2\nlet other = 3");
            assertThat(editor.diagnostics(script)).isEmpty();
            assertThat(editor.diagnostics(module)).isEmpty();
            assertThat(editor.result("textDocument/definition", at(script, 1, 5))
                            .at("/0/uri")
                            .asText())
                    .isEqualTo(module);
            assertThat(editor.result("textDocument/references", at(module, 1, 5)))
                    .hasSize(3);
            assertThat(edits(editor.result("textDocument/rename", renaming(script, 1, 5, "share"))))
                    .containsExactlyInAnyOrder(
                            "maps/lib/tax.utlx 1:4-1:8 share", "maps/a.utlx 1:4-1:8 share", "b.utlx 1:2-1:6 share");
            assertThat(editor.response(editor.ask("textDocument/rename", renaming(module, 1, 5, "other")))
                            .at("/error/message")
                            .asText())
                    .isEqualTo("The name other would clash with another other in the script");
        }
    }

    @Test
    void takesSamplesFromTheTestsOfTheScript() throws IOException {
        String uri = file("a.utlx", "");
        file("a.tests/broken.input.json", "{\"wrong\": 1}");
        file("a.tests/broken.error.txt", "fails");
        file("a.tests/small.input.json", "{\"name\": \"``` <b>[x](y)\"}");
        file("a.tests/small.headers.json", "{\"tenant\": 7}");
        try (Editor editor = new Editor(folder)) {
            editor.type(uri, "[log($input.name), $headers.tenant, $input.]");
            assertThat(editor.result("textDocument/completion", at(uri, 0, 43)).findValuesAsText("label"))
                    .containsExactly("name");
            editor.type(uri, "[log($input.name), $headers.tenant]");
            assertThat(editor.result("textDocument/hover", at(uri, 0, 13))
                            .at("/contents/value")
                            .asText())
                    .isEqualTo("```utlx\nname: string\n```\n\n````utlx\n\"``` <b>[x](y)\"\n````\n\nOn small.");
            assertThat(editor.result("textDocument/hover", at(uri, 0, 29))
                            .at("/contents/value")
                            .asText())
                    .contains("\n7\n");

            file("a.tests/small.input.json", "{\"title\": 1}");
            editor.type(uri, "$input.");
            assertThat(editor.result("textDocument/completion", at(uri, 0, 7)).findValuesAsText("label"))
                    .containsExactly("title");
        }
    }

    @Test
    void aSlowRunHoldsUpNothingAndCanBeCancelled() throws Exception {
        String uri = file("a.utlx", "");
        file("a.tests/one.input.json", "100");
        try (Editor editor = new Editor(folder)) {
            editor.type(uri, "def F(n) = if (n < 2) n else F(n - 1) + F(n - 2)\nF($input)");
            int hover = editor.ask("textDocument/hover", at(uri, 1, 0));
            assertThat(editor.result("textDocument/references", at(uri, 1, 0))).hasSize(4);
            editor.tell("$/cancelRequest", Map.of("id", hover));
            assertThat(editor.response(hover).at("/error/code").asInt()).isEqualTo(-32800);
            assertThat(editor.vanish()).isEqualTo(1);
        }
    }

    private List<String> membersOfAnEntry(Path schema, String entries) throws IOException {
        Files.copy(schema, folder.resolve("bank.xsd"));
        String uri = file("a.utlx", "");
        try (Editor editor = new Editor(folder)) {
            editor.type(
                    uri,
                    "%utlx 1.0\ninput xml {schema: \"bank.xsd\"}\noutput json\n---\nlet entries = " + entries
                            + "\nmap(entries, (e) -> {day: e.");
            return editor.result("textDocument/completion", at(uri, 5, 28)).findValuesAsText("label");
        }
    }

    @Test
    void completesFromASchema() throws IOException {
        assertThat(membersOfAnEntry(
                        Path.of("../utlx-editor/src/test/resources/statement.xsd"), "$input.Statement.Entry"))
                .containsExactlyInAnyOrder("@id", "Amount", "Booked", "Note");
    }

    @Test
    @EnabledIfSystemProperty(named = "utlx.schemas", matches = ".+")
    void completesFromThePublishedSchemaOfBankStatements() throws IOException {
        Path schema = Path.of(System.getProperty("utlx.schemas"), "camt.053.001.02.xsd");
        assertThat(membersOfAnEntry(schema, "$input.Document.BkToCstmrStmt.Stmt.Ntry"))
                .containsExactly(
                        "NtryRef",
                        "Amt",
                        "CdtDbtInd",
                        "RvslInd",
                        "Sts",
                        "BookgDt",
                        "ValDt",
                        "AcctSvcrRef",
                        "Avlbty",
                        "BkTxCd",
                        "ComssnWvrInd",
                        "AddtlInfInd",
                        "AmtDtls",
                        "Chrgs",
                        "TechInptChanl",
                        "Intrst",
                        "NtryDtls",
                        "AddtlNtryInf");
    }

    /** The services' own test takes every prefix; here {@code -Dutlx.everyPrefix=true} does. */
    @Test
    void answersWhileTheManualsScriptsAreTyped() throws IOException {
        Set<String> prefixes = new LinkedHashSet<>();
        try (Stream<Path> pages =
                Stream.concat(Stream.of(Path.of("../README.md")), Files.walk(Path.of("../src-docs")))) {
            for (Path page : pages.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                Pattern.compile("(?ms)^```utlx[^\\n]*\\n(.*?)^```")
                        .matcher(Files.readString(page))
                        .results()
                        .forEach(block -> IntStream.rangeClosed(block.start(1), block.end(1))
                                .filter(end -> end % 47 == 0 || Boolean.getBoolean("utlx.everyPrefix"))
                                .forEach(end -> prefixes.add(block.group(1).substring(0, end - block.start(1)))));
            }
        }
        assertThat(prefixes).hasSizeGreaterThan(100);
        String uri = "untitled:Untitled-1";
        try (Editor editor = new Editor(folder)) {
            for (String prefix : prefixes) {
                editor.type(uri, prefix);
                editor.diagnostics(uri);
                String[] lines = prefix.split("\n", -1);
                int end = lines[lines.length - 1].length();
                for (String request : List.of(
                        "completion",
                        "signatureHelp",
                        "definition",
                        "references",
                        "prepareRename",
                        "documentSymbol",
                        "codeAction",
                        "formatting")) {
                    editor.result("textDocument/" + request, at(uri, lines.length - 1, end));
                }
                editor.result("textDocument/hover", at(uri, lines.length - 1, Math.max(0, end - 1)));
            }
        }
    }
}
