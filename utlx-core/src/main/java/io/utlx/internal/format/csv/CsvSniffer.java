package io.utlx.internal.format.csv;

import io.utlx.config.Limits;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** Tells CSV by its content. */
public final class CsvSniffer {
    private static final int COMPARED_LINES = 50;
    private static final int COMPARED_LENGTH = 500;
    private static final Pattern YAML_COMMENT = Pattern.compile("\\s*#(?![,;|\t])");
    private static final Pattern YAML_ENTRY = Pattern.compile(" *+(?:---|\\.\\.\\.|-|\\?|%YAML|%TAG|.*?:)(?: |\t*$)");
    private static final Pattern YAML_CONTINUATION = Pattern.compile("[ #\\]}]");
    /** Not {@code [id],[name]}, as some databases write a header. */
    private static final Pattern YAML_FLOW = Pattern.compile("\\s*+(?!\\[[^\\],]*+][,;|\t])[\\[{]");

    private CsvSniffer() {}

    /**
     * Whether a text has two or more columns and no longer rows, maybe under a title, and is not YAML.
     *
     * @param head the start of the text, without a BOM
     * @param complete whether that is all of it
     */
    public static boolean looksLikeCsv(String head, boolean complete) {
        try {
            Lookahead text = new Lookahead(new StringReader(head), () -> {});
            if (text.dropSeparatorLine() != null) {
                return true;
            }
            String start = text.head();
            if (looksLikeYaml(start)) {
                return false;
            }
            Source source = Source.of(start, new Budget(Limits.defaults()));
            Layout layout = new Sampler(null, Syntax.USUAL, true, 0, source)
                    .of(start, complete && text.endsWith(start))
                    .layout();
            // A single line may well be a sentence or a number.
            return layout.holdsEveryRow()
                    || (layout.isConsistent() && layout.rows().size() > 1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean looksLikeYaml(String head) {
        List<String> lines = head.lines()
                .map(line -> line.substring(0, Math.min(line.length(), COMPARED_LENGTH)))
                .filter(line -> !line.isBlank() && !starts(line, YAML_COMMENT))
                .limit(COMPARED_LINES)
                .toList();
        if (lines.isEmpty() || starts(lines.get(0), YAML_FLOW)) {
            return true;
        }
        // The last of many lines may be cut short.
        int whole = lines.size() > 2 && !head.endsWith("\n") ? lines.size() - 1 : lines.size();
        return starts(lines.get(0), YAML_ENTRY)
                && lines.stream()
                        .limit(whole)
                        .allMatch(line -> starts(line, YAML_CONTINUATION) || starts(line, YAML_ENTRY));
    }

    private static boolean starts(String line, Pattern pattern) {
        return pattern.matcher(line).lookingAt();
    }
}
