package io.utlx.internal.format.registry;

import io.utlx.internal.format.csv.CsvSniffer;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a format by the start of the text. What starts like JSON or XML is that, well-formed or not. */
final class ContentSniffer {
    private static final int BLANKS_AT_A_GLANCE = 64;

    private ContentSniffer() {}

    /** JSON or XML in memory that shows what it is without being decoded; else null. */
    static @Nullable Detected byFirstCharacter(Object content) {
        for (int i = 0; i < BLANKS_AT_A_GLANCE; i++) {
            int c = content instanceof byte[] bytes && i < bytes.length
                    ? bytes[i]
                    : content instanceof String text && i < text.length() ? text.charAt(i) : Lookahead.END;
            if (!isBlank(c)) {
                return byBracket(c);
            }
        }
        return null;
    }

    /** The format; for a reader that streams it must be known beforehand whether JSON comes in lines. */
    static Detected sniff(Lookahead ahead, boolean streams) throws IOException {
        int start = skipBlanks(ahead, 0);
        int first = ahead.at(start);
        Detected found = first == Lookahead.END ? Detected.JSON_OR_LINES : byBracket(first);
        if (found == null) {
            found = Unbracketed.sniff(ahead);
        }
        if (found == Detected.JSON_OR_LINES && streams) {
            return hasValueOnSecondLine(ahead, start) ? Detected.JSON_LINES : Detected.JSON;
        }
        return found;
    }

    private static @Nullable Detected byBracket(int first) {
        return first == '{' || first == '[' ? Detected.JSON_OR_LINES : first == '<' ? Detected.XML : null;
    }

    private static boolean hasValueOnSecondLine(Lookahead ahead, int start) throws IOException {
        int depth = 0;
        boolean quoted = false;
        boolean ended = false;
        int at = start;
        for (int c; (c = ahead.at(at)) != Lookahead.END && c != '\n' && c != '\r'; at++) {
            if (ended && !isBlank(c)) {
                return false;
            }
            if (c == '"') {
                quoted = !quoted;
            } else if (quoted) {
                at += c == '\\' ? 1 : 0;
            } else {
                depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            }
            ended = depth == 0 && !quoted && (isBlank(c) || c == '"' || c == '}' || c == ']');
        }
        return depth == 0 && ahead.at(skipBlanks(ahead, at)) != Lookahead.END;
    }

    private static int skipBlanks(Lookahead ahead, int from) throws IOException {
        int at = from;
        while (isBlank(ahead.at(at))) {
            at++;
        }
        return at;
    }

    private static boolean isBlank(int c) {
        return c == ' ' || c == '\n' || c == '\r' || c == '\t';
    }

    /** Text that starts with no bracket. A class of its own, so that JSON and XML never pay for its patterns. */
    private static final class Unbracketed {
        private static final int SAMPLE = 64 * 1024;
        private static final Pattern JSON_SCALAR = Pattern.compile(
                "true|false|null|-?(0|[1-9]\\d*+)(\\.\\d++)?([eE][-+]?\\d++)?|\"(?:[^\"\\\\]++|\\\\.)*+\"");

        static Detected sniff(Lookahead ahead) throws IOException {
            ahead.at(SAMPLE);
            String head = ahead.text();
            String text = head.strip();
            String first = text.lines().findFirst().orElse("");
            boolean scalar = JSON_SCALAR.matcher(first.strip()).matches();
            if (scalar && first.length() == text.length()) {
                return Detected.JSON_OR_LINES;
            }
            if (CsvSniffer.looksLikeCsv(head, ahead.isComplete())) {
                return Detected.CSV;
            }
            boolean brokenString = first.startsWith("\"") && !first.contains("\":");
            boolean comment = first.startsWith("//") || first.startsWith("/*");
            return scalar || brokenString || comment ? Detected.JSON_OR_LINES : Detected.YAML;
        }
    }
}
