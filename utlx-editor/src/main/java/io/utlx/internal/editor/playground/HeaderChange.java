package io.utlx.internal.editor.playground;

import io.utlx.internal.syntax.Header;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.SyntaxTree;
import io.utlx.internal.syntax.Token;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A choice made in the page. It is written into the script's header, so that what is saved runs as it did here.
 *
 * @param output whether it is about an output or an input
 * @param index of that input or output
 * @param value the dialect, format or schema; for a new input, its name and format
 */
record HeaderChange(Kind kind, boolean output, int index, String value) {
    enum Kind {
        DIALECT,
        FORMAT,
        SCHEMA,
        NEW_INPUT
    }

    /** The script with this change, and all else as it was. */
    String applyTo(String script, Function<String, SyntaxTree> parser) {
        SyntaxTree tree = parser.apply(script);
        Optional<String> completed = completed(tree);
        if (completed.isPresent()) {
            return applyTo(completed.get(), parser);
        }
        Header header = tree.header();
        List<Header.Port> ports = output ? header.outputs() : header.inputs();
        if (index < 0 || index >= ports.size()) {
            throw new Rejection("The header has no such input or output.");
        }
        Header.Port port = ports.get(index);
        return switch (kind) {
            case DIALECT -> withOption(versionLine(tree), header.settings(), "dialect");
            case FORMAT -> replace(port.format().span(), value);
            case SCHEMA -> withOption(port.span(), port.options(), "schema");
            case NEW_INPUT -> append(ports.get(ports.size() - 1).span(), ", " + value);
        };
    }

    /** The script with one more of the lines that it left to their defaults, as long as this change lacks one. */
    private Optional<String> completed(SyntaxTree tree) {
        Header header = tree.header();
        String text = tree.source().text();
        if (!header.present()) {
            return Optional.of("%utlx 1.0\ninput auto\noutput json\n---\n" + text);
        }
        if (!header.span().text().endsWith("---")) {
            throw new Rejection("End the script's header with --- first.");
        }
        if (!tree.tokens().get(0).span().text().equals("%")) {
            return Optional.of(insert(text, header.span().start(), "%utlx 1.0\n"));
        }
        if ((output ? header.outputs() : header.inputs()).isEmpty()) {
            int end = header.span().end() - "---".length();
            String line = output ? "output json\n" : "input auto\n";
            if (text.startsWith(line, end - line.length())) {
                throw new Rejection("Correct the errors in the script's header first.");
            }
            return Optional.of(insert(text, end, (text.charAt(end - 1) == '\n' ? "" : "\n") + line));
        }
        return Optional.empty();
    }

    /** The version, with its braces if they are empty. */
    private static Span versionLine(SyntaxTree tree) {
        List<Token> tokens = tree.tokens();
        boolean emptyBraces = tokens.get(3).span().text().equals("{")
                && tokens.get(4).span().text().equals("}");
        return tokens.get(emptyBraces ? 4 : 2).span();
    }

    private String withOption(Span owner, List<Header.Option> options, String key) {
        String literal = '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        for (Header.Option option : options) {
            if (option.key().text().equals(key)) {
                return replace(option.valueSpan(), literal);
            }
        }
        String member = key + ": " + literal;
        if (!options.isEmpty()) {
            return append(options.get(options.size() - 1).valueSpan(), ", " + member);
        }
        return owner.text().endsWith("}")
                ? insert(owner.source().text(), owner.end() - 1, member)
                : append(owner, " {" + member + "}");
    }

    private static String replace(Span span, String text) {
        return new StringBuilder(span.source().text())
                .replace(span.start(), span.end(), text)
                .toString();
    }

    private static String append(Span span, String text) {
        return insert(span.source().text(), span.end(), text);
    }

    private static String insert(String script, int at, String text) {
        return new StringBuilder(script).insert(at, text).toString();
    }
}
