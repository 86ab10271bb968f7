package io.utlx.internal.editor;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.NumberMode;
import io.utlx.config.ValidationPolicy;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.editor.tree.Brackets;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Token;
import io.utlx.udm.ObjectValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What may be written before the {@code ---}: keywords, formats, options and their values. */
final class HeaderCompletions {
    private final Cursor cursor;
    private final Analysis analysis;
    private final Span word;
    private final List<Token> before;
    private final List<Completion> found = new ArrayList<>();

    HeaderCompletions(Cursor cursor) {
        this.cursor = cursor;
        this.analysis = cursor.analysis();
        this.word = cursor.word();
        this.before = cursor.before();
    }

    static boolean applies(Cursor cursor) {
        return cursor.analysis().tree().header().present()
                && cursor.before().stream().noneMatch(token -> token.is("---"));
    }

    List<Completion> find() {
        if (before.isEmpty()) {
            return found;
        }
        Token previous = before.get(before.size() - 1);
        boolean startsLine = analysis.text()
                .substring(Math.min(previous.span().end(), word.start()), word.start())
                .contains("\n");
        List<Brackets.Open> open = Brackets.openAfter(before);
        if (open.size() == 1) {
            Map<String, List<String>> options = optionsBefore(open.get(0).token());
            if (previous.is(":")) {
                options.getOrDefault(before.get(before.size() - 2).text(), List.of())
                        .forEach(value -> add(value, Completion.Kind.VALUE, "", value));
            } else if (previous.is("{") || previous.is(",") || startsLine) {
                options(options, open.get(0).token());
            }
        } else if (open.isEmpty() && startsLine && !previous.is(",") && !previous.is(":")) {
            Stream.of("input", "output", "---").forEach(keyword -> add(keyword, Completion.Kind.KEYWORD, "", keyword));
        } else if (open.isEmpty()
                && keyword().isPresent()
                && !previous.is("}")
                && Format.named(previous.text()).isEmpty()) {
            for (Format format : Format.values()) {
                if (format != Format.AUTO || isInput()) {
                    add(
                            format.keyword(),
                            Completion.Kind.FORMAT,
                            format == Format.AUTO ? "" : format.mediaType(),
                            format.keyword());
                }
            }
        }
        return found;
    }

    private void options(Map<String, List<String>> options, Token opening) {

        options.forEach((name, values) -> {
            if (before.stream().skip(opening.index()).noneMatch(token -> token.is(name))) {
                add(
                        name,
                        Completion.Kind.OPTION,
                        String.join(" | ", values),
                        cursor.isBeforeColon() ? name : name + ": ");
            }
        });
    }

    private Optional<Token> keyword() {
        return before.stream()
                .filter(token -> token.is("input") || token.is("output"))
                .reduce((earlier, later) -> later);
    }

    private boolean isInput() {
        return keyword().filter(token -> token.is("input")).isPresent();
    }

    /** The options of the format or version that a brace follows, each with its few values if it has only those. */
    private Map<String, List<String>> optionsBefore(Token opening) {
        Map<String, List<String>> options = new LinkedHashMap<>();
        if (keyword().isEmpty()) {
            options.put("dialect", words(Dialect.values()));
            options.put("numbers", words(NumberMode.values()));
            return options;
        }
        Options asked = new Options(ObjectValue.EMPTY, analysis.script().dialect());
        Optional<Format> format = Format.named(before.get(opening.index() - 1).text());
        if (format.isPresent() && isInput()) {
            Codecs.reader(format.get(), asked, Projection.ALL);
        } else if (format.isPresent() && format.get() != Format.AUTO) {
            Codecs.writer(format.get(), asked);
        }
        options.put("schema", List.of());
        options.put("validationPolicy", words(ValidationPolicy.values()));

        for (String name : asked.known()) {
            options.put(
                    name,
                    asked.words(name).stream()
                            .map(word -> word.matches("true|false") ? word : Spelling.quoted(word))
                            .toList());
        }
        return options;
    }

    private static List<String> words(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(constant -> Spelling.quoted(constant.name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    private void add(String label, Completion.Kind kind, String detail, String text) {
        found.add(cursor.completion(label, kind, detail, "", text));
    }
}
