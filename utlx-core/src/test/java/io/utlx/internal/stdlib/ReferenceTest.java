package io.utlx.internal.stdlib;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.testing.GeneratedFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The index of the library and its reference pages, both made from the declarations. */
class ReferenceTest {
    private static final Path PAGES = Path.of("../src-docs/functions");
    private static final String NOTICE =
            "<!-- Generated from the declarations of the built-ins; see CONTRIBUTING.md. -->\n";

    @Test
    void theBuildHasMadeTheIndex() {
        assertThat(Path.of("target/classes", LibraryIndex.RESOURCE)).hasContent(LibraryIndex.ofDeclarations());
    }

    @Test
    void noNameIsInTwoTopics() {
        assertThat(LibraryIndex.ofDeclarations()
                        .lines()
                        .flatMap(line -> Stream.of(line.split(" ", -1)).skip(2)))
                .doesNotHaveDuplicates();
    }

    private static List<Builtin> declared(Topic topic) {
        Catalog catalog = new Catalog();
        topic.declare(catalog);
        return catalog.builtins();
    }

    @Test
    void eachGroupHasItsPage() throws IOException {
        for (Group group : Group.values()) {
            GeneratedFiles.check(PAGES.resolve(fileOf(group)), page(group));
        }
    }

    @Test
    void theOverviewListsEveryFunction() throws IOException {
        StringBuilder page = new StringBuilder(NOTICE + """
                # Built-in functions

                [The language](../language.md#built-in-functions) says how arguments are converted, and
                `utlx functions WORD` searches these pages.

                | Group | Functions |
                |---|---|
                """);
        for (Group group : Group.values()) {
            page.append("| [%s](%s) | %s |\n"
                    .formatted(
                            group.title(),
                            fileOf(group),
                            String.join(", ", byName(group).keySet())));
        }
        GeneratedFiles.check(PAGES.resolve("README.md"), page.toString());
    }

    private static String fileOf(Group group) {
        return group.name().toLowerCase(Locale.ROOT) + ".md";
    }

    private static Map<String, List<Builtin>> byName(Group group) {
        return group.topics().stream()
                .flatMap(topic -> declared(topic).stream())
                .collect(Collectors.groupingBy(Builtin::name, LinkedHashMap::new, Collectors.toList()));
    }

    private static String page(Group group) {
        Map<String, List<Builtin>> functions = byName(group);
        StringBuilder page = new StringBuilder(NOTICE + "# " + group.title() + "\n\n");
        page.append(functions.keySet().stream()
                .map(name -> "[%s](#%s)".formatted(name, name.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", ", "", "\n")));
        functions.forEach((name, forms) -> {
            page.append("\n## " + name + "\n");
            forms.forEach(form -> page.append(entry(form)));
        });
        return page.toString();
    }

    private static String entry(Builtin form) {
        String aliases = form.aliases().isEmpty() ? "" : " Also named `" + String.join("`, `", form.aliases()) + "`.";
        String access = form.traits().contains(Builtin.Trait.HOST_ACCESS) ? " Needs `allowHostAccess`." : "";
        String examples = form.examples().stream()
                .map(example ->
                        example.expression() + "\n// " + example.result().replace("\n", "\n// ") + "\n")
                .collect(Collectors.joining());
        return "\n`" + String.join("`\\\n`", form.signatures()) + "`\n\n" + form.description() + aliases + access
                + "\n\n```js\n" + examples + "```\n";
    }
}
