package io.utlx.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.testing.Case;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A correct script gets no finding. */
class NoFalseFindingsTest {
    private static final Pattern EXAMPLE_WITH_OUTPUT =
            Pattern.compile("(?m)^```utlx\\n((?:(?!```).*\\n)*+)```\\n(?:(?!```).*\\n)*+```\\w+ output$");

    @Test
    void amongTheCasesThatGiveAResult() {
        List<String> found = new ArrayList<>();
        for (Case each : Case.all()) {
            if (!each.fields().has("error")) {
                found.addAll(findings(each.engine(), each.name(), each.script()));
            }
        }
        // These show what a missing key does.
        assertThat(found)
                .containsExactly(
                        "functions/array.jsonl groupBy/6: o has no member zone",
                        "functions/array.jsonl fullOuterJoin/2: [{n: 1}] has no member id",
                        "functions/array.jsonl fullOuterJoin/2: [{n: 2}] has no member id");
    }

    @Test
    void inTheManualAndTheExamples() throws IOException {
        List<String> scripts = new ArrayList<>();
        for (String place : List.of("../README.md", "../src-docs", "../examples")) {
            try (Stream<Path> files = Files.walk(Path.of(place))) {
                for (Path file : files.toList()) {
                    if (file.toString().endsWith(".utlx")) {
                        scripts.add(Files.readString(file));
                    } else if (file.toString().endsWith(".md")) {
                        EXAMPLE_WITH_OUTPUT
                                .matcher(Files.readString(file).replace("\r\n", "\n"))
                                .results()
                                .forEach(example -> scripts.add(example.group(1)));
                    }
                }
            }
        }
        assertThat(scripts).hasSizeGreaterThan(40).allSatisfy(script -> {
            assertThat(findings(Utlx.builder(), script, script)).isEmpty();
        });
    }

    static List<String> unusualButCorrect() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/messages/correct.txt"));
    }

    @ParameterizedTest
    @MethodSource("unusualButCorrect")
    void inWhatIsUnusualButCorrect(String body) {
        String sample = "<r id='1'><a c='x'>5</a><a c='y'>6</a><p><n>Ann</n><t>1</t></p><d>2026-01-01</d><e/></r>";
        String script = Scripts.script("xml", "xml", body);
        assertThat(Utlx.builder()
                        .build()
                        .compile(script)
                        .transform(Input.of(sample))
                        .value()
                        .isNull())
                .isFalse();
        assertThat(Checked.of(script, sample).messages()).isEmpty();
    }

    private static List<String> findings(Utlx.Builder engine, String name, String source) {
        ResolvedScript script = engine.build().resolve("script", source);
        List<String> before = new Checked(script, new Typing()).messages();
        return new Checked(script, Checker.check(script))
                .messages().stream()
                        .filter(message -> !before.contains(message))
                        .map(message -> name + ": " + message)
                        .toList();
    }
}
