package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.utlx.config.Format;
import io.utlx.error.UtlxException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every {@code utlx} block of the README and the manual; CONTRIBUTING.md says how the blocks are marked. */
class ManualTest {
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w+)([^\\n`]*)\\n(.*?)^```$");
    private static final Pattern JSON_STRING_OR_SPACE = Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|\\s+");
    private static final List<String> FROM_CAMEL = List.of("headers", "variables", "exception", "properties");

    /** A fenced block, whose first line may give it a role and a name after its language. */
    private record Block(String language, String role, String name, String text, long line) {}

    @TestFactory
    Stream<DynamicTest> everyExampleGivesWhatItShows() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> manual = Files.walk(Path.of("../src-docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), manual)
                    .sorted()
                    .toList()) {
                // The module that these pages need runs their examples.
                if (page.toString().endsWith(".md")
                        && !page.endsWith("formats/schemas.md")
                        && !page.endsWith("validation.md")) {
                    tests.addAll(examples(page));
                }
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    private static List<DynamicTest> examples(Path page) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        Map<String, Block> latest = new HashMap<>();
        List<Block> blocks = blocks(Files.readString(page).replace("\r\n", "\n"));
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            if (block.role.equals("input") || block.role.equals("module")) {
                latest.put(block.name.isEmpty() ? "input" : block.name, block);
            } else if (block.language.equals("utlx")) {
                Map<String, Block> given = Map.copyOf(latest);
                Block shown = blocks.get(Math.min(i + 1, blocks.size() - 1));
                tests.add(dynamicTest(page + ":" + block.line, () -> check(block, given, shown)));
            }
        }
        return tests;
    }

    private static List<Block> blocks(String page) {
        return FENCE.matcher(page)
                .results()
                .map(fence -> {
                    String[] words = (fence.group(2).strip() + "  ").split(" ", -1);
                    long line = page.substring(0, fence.start()).lines().count() + 1;
                    return new Block(fence.group(1), words[0], words[1], fence.group(3), line);
                })
                .toList();
    }

    private static void check(Block script, Map<String, Block> given, Block shown) {
        assertThat(shown.role).as("the block after the script").isIn("output", "error");
        if (shown.role.equals("error")) {
            assertThatThrownBy(() -> run(script, given))
                    .isInstanceOf(UtlxException.class)
                    .hasMessage(shown.text.stripTrailing());
        } else if (shown.language.equals("json")) {
            assertThat(withoutLayout(run(script, given))).isEqualTo(withoutLayout(shown.text));
        } else {
            assertThat(run(script, given).stripTrailing()).isEqualTo(shown.text.stripTrailing());
        }
    }

    private static String run(Block script, Map<String, Block> given) {
        Utlx.Builder engine = Utlx.builder()
                .modules(location -> Optional.ofNullable(given.get(location))
                        .orElseThrow(() -> new FileNotFoundException(location))
                        .text);
        FROM_CAMEL.forEach(engine::contextInput);
        Transformation json = Utlx.builder().inputFormat(Format.JSON).build().compile("$input");
        Map<String, Input> inputs = new HashMap<>();
        given.forEach((name, block) -> {
            Input text = Input.of(block.text);
            inputs.put(
                    name,
                    FROM_CAMEL.contains(name)
                            ? Input.ofObject(json.transform(text).value())
                            : text);
        });
        return engine.build().compile(script.text).transform(inputs).asString();
    }

    /** The manual may lay JSON out more tightly than the writer does. */
    private static String withoutLayout(String json) {
        return JSON_STRING_OR_SPACE.matcher(json).replaceAll("$1");
    }
}
