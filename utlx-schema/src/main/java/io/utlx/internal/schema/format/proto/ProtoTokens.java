package io.utlx.internal.schema.format.proto;

import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tokens of a {@code .proto} file, one at a time. */
final class ProtoTokens {
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\w*+|\\.?\\d[\\d.]*+([eE][+-]?\\d++)?\\w*+");
    private static final Pattern STARS = Pattern.compile("(?m)^[ \\t]*+\\*+ ?");

    private final String text;
    private final Source source;
    private int start;
    private int end;
    private String token = "";
    private @Nullable String comment;

    ProtoTokens(String text, Source source) {
        this.text = text;
        this.source = source;
        next();
    }

    /** The current token; empty at the end. A string has its quotes. */
    String peek() {
        return token;
    }

    /** The comment directly above the current token. */
    @Nullable
    String comment() {
        return comment;
    }

    boolean atString() {
        return token.startsWith("\"") || token.startsWith("'");
    }

    boolean atWord() {
        return WORD.matcher(token).matches();
    }

    boolean accept(String wanted) {
        boolean found = token.equals(wanted);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String wanted) {
        if (!accept(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    String word(String what) {
        if (!atWord()) {
            throw expected(what);
        }
        return next();
    }

    /** One string, or several side by side. */
    String string() {
        if (!atString()) {
            throw expected("a string");
        }
        StringBuilder joined = new StringBuilder();
        while (atString()) {
            String quoted = next();
            joined.append(quoted.substring(1, quoted.length() - 1).replaceAll("\\\\([\\\\\"'])", "$1"));
        }
        return joined.toString();
    }

    /** A whole number in decimal, octal or hexadecimal, with any sign. */
    int integer() {
        String sign = accept("-") ? "-" : "";
        try {
            int number = Integer.decode(sign + token);
            next();
            return number;
        } catch (NumberFormatException e) {
            throw expected("a whole number of 32 bits");
        }
    }

    InputException expected(String what) {
        return error("expected " + what + ", but found " + (token.isEmpty() ? "the end" : Wording.quote(token)));
    }

    /** An error at the current token. */
    InputException error(String reason) {
        long line = 1 + text.chars().limit(start).filter(c -> c == '\n').count();
        return source.error(line, start - (long) text.lastIndexOf('\n', start - 1), reason);
    }

    /** Moves on, and gives the token that was current. */
    String next() {
        source.meter().countValues(1);
        source.budget().tick();
        String previous = token;
        skipLayout();
        end = start == text.length() ? start : endOfToken();
        token = text.substring(start, end);
        return previous;
    }

    private int endOfToken() {
        char first = text.charAt(start);
        if (first == '"' || first == '\'') {
            for (int i = start + 1; i < text.length() && text.charAt(i) != '\n'; i += text.charAt(i) == '\\' ? 2 : 1) {
                if (text.charAt(i) == first) {
                    return i + 1;
                }
            }
            throw error("the string is not closed");
        }
        Matcher matcher = (Character.isLetter(first) || first == '_' ? WORD : NUMBER)
                .matcher(text)
                .region(start, text.length());
        return matcher.lookingAt() ? matcher.end() : text.offsetByCodePoints(start, 1);
    }

    /** A comment on the line of the last token belongs to that, and one above a blank line to nothing. */
    private void skipLayout() {
        List<String> lines = new ArrayList<>();
        boolean trailing = end > 0;
        int lineEnds = 0;
        for (start = end; start < text.length(); ) {
            char c = text.charAt(start);
            if (c == '\n') {
                trailing = false;
                if (++lineEnds > 1) {
                    lines.clear();
                }
            }
            if (Character.isWhitespace(c)) {
                start++;
            } else if (text.startsWith("//", start) || text.startsWith("/*", start)) {
                String body = skipComment();
                if (!trailing) {
                    lines.add(body);
                }
                lineEnds = 0;
            } else {
                break;
            }
        }
        String joined = String.join("\n", lines).strip();
        comment = joined.isEmpty() ? null : joined;
    }

    private String skipComment() {
        boolean block = text.startsWith("/*", start);
        int close = text.indexOf(block ? "*/" : "\n", start + 2);
        if (close < 0 && block) {
            throw error("the comment is not closed");
        }
        String body =
                text.substring(start + 2, close < 0 ? text.length() : close).replace("\r", "");
        start = close < 0 ? text.length() : block ? close + 2 : close;
        return block
                ? STARS.matcher(body).replaceAll("").strip()
                : body.replaceFirst("^/? ?", "").stripTrailing();
    }
}
