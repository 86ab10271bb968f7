package io.utlx.internal.cli;

import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.Group;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code utlx functions}. */
@Command(name = "functions", description = "Lists the built-in functions, or shows those that a word finds.")
final class FunctionsCommand extends Subcommand {
    @Parameters(
            paramLabel = "WORD",
            arity = "0..1",
            description = "A name, part of one, a group, or a word of a description.")
    @Nullable
    String word;

    @Override
    public Integer call() {
        out().print(word == null ? overview() : search(word));
        return ExitCode.OK;
    }

    private static String overview() {
        StringBuilder text = new StringBuilder();
        for (Section section : sections()) {
            text.append(section.title).append('\n');
            section.builtins.forEach(
                    builtin -> text.append("  ").append(builtin.signature()).append('\n'));
            text.append('\n');
        }
        return text.toString();
    }

    private record Section(String name, String title, List<Builtin> builtins) {}

    private static List<Section> sections() {
        return Stream.concat(
                        Arrays.stream(Group.values())
                                .map(group -> new Section(group.name(), group.title(), Library.of(group))),
                        Arrays.stream(OptionalModule.values())
                                .map(module -> new Section(module.name(), module.title(), Library.of(module))))
                .toList();
    }

    /** The function of that name and the names like it; else all that have the word in their name or description. */
    static String search(String word) {
        String wanted = word.toLowerCase(Locale.ROOT);
        List<Builtin> exact = Library.find(word);
        List<String> similar = Library.names().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted) && !name.equals(word))
                .toList();
        if (!exact.isEmpty()) {
            return describe(exact.stream())
                    + (similar.isEmpty() ? "" : "See also: " + String.join(", ", similar) + "\n");
        }
        Stream<Builtin> byName = similar.stream().flatMap(name -> Library.find(name).stream());
        Stream<Builtin> byText = sections().stream()
                .flatMap(section -> section.builtins.stream()
                        .filter(builtin -> section.name.equalsIgnoreCase(word)
                                || builtin.description()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted)));
        String found = describe(Stream.concat(byName, byText).distinct());
        if (found.isEmpty()) {
            throw new UsageException("no function has '" + word + "' in its name or description"
                    + Wording.closest(word, Library.names())
                            .map(name -> "; did you mean " + name + "?")
                            .orElse(""));
        }
        return found;
    }

    private static String describe(Stream<Builtin> builtins) {
        StringBuilder text = new StringBuilder();
        builtins.forEach(builtin -> {
            text.append(String.join("\n", builtin.signatures()))
                    .append('\n')
                    .append(builtin.description().indent(2));
            if (!builtin.aliases().isEmpty()) {
                text.append("  Also named ")
                        .append(String.join(", ", builtin.aliases()))
                        .append(".\n");
            }
            builtin.examples()
                    .forEach(example -> text.append((example.expression() + "\n// " + example.result()).indent(4)));
            text.append('\n');
        });
        return text.toString();
    }
}
