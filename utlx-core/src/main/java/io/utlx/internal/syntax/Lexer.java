package io.utlx.internal.syntax;

import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.WhiteSpace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Cuts a script into tokens. Hyphens are always tokens: the parser knows where they belong to a name. */
final class Lexer {
    /** Longer symbols stand before those that they start with. */
    private static final List<String> SYMBOLS = List.of(
            "...", "..", "**", "|>", "->", "=>", "==", "!=", "<=", ">=", "&&", "||", "??", "?.", "(", ")", "[", "]",
            "{", "}", ",", ";", ":", ".", "?", "!", "=", "<", ">", "+", "-", "*", "/", "%", "@", "$", "^", "|");

    private static final String ESCAPED = "ntrbf\\\"'/";
    private static final String UNESCAPED = "\n\t\r\b\f\\\"'/";

    private final SourceText source;
    private final String text;
    private final Diagnostics diagnostics;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Span> comments = new ArrayList<>();
    /** For each open brace, where the template that it interrupts starts, or -1 for an ordinary brace. */
    private final Deque<Integer> braces = new ArrayDeque<>();

    private int at;
    private int previousEnd = -1;
    private boolean startsLine = true;
    private int unclosedFrom = Integer.MAX_VALUE;

    Lexer(SourceText source, Diagnostics diagnostics) {
        this.source = source;
        this.text = source.text();
        this.diagnostics = diagnostics;
    }

    List<Token> tokens() {
        while (skipSpaceAndComments()) {
            int c = text.codePointAt(at);
            if (isDigit(at)) {
                number();
            } else if (Character.isLetter(c) || c == '_') {
                name();
            } else if (c == '"' || c == '\'') {
                string((char) c);
            } else if (c == '`') {
                symbol("`");
                templateText(at - 1);
            } else {
                punctuation(c);
            }
        }
        // Errors about a missing end point at the last token, not at blank lines after it.
        int end = Math.max(0, previousEnd);
        tokens.add(new Token(tokens.size(), Token.Type.END, "", new Span(source, end, end), true, false));
        return tokens;
    }

    List<Span> comments() {
        return comments;
    }

    /** Where a string, template or comment starts that takes the rest of the text; or else the largest int. */
    int unclosedFrom() {
        return unclosedFrom;
    }

    private boolean skipSpaceAndComments() {
        while (at < text.length()) {
            char c = text.charAt(at);
            int next = at + 1;
            if (text.startsWith("//", at)) {
                int lineEnd = text.indexOf('\n', at);
                next = lineEnd < 0 ? text.length() : lineEnd;
                comments.add(new Span(source, at, next));
            } else if (text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                if (close < 0) {
                    unclosed(at, at + 2, "comment", "*/");
                }
                next = close < 0 ? text.length() : close + 2;
                comments.add(new Span(source, at, next));
            } else if (!WhiteSpace.is(c) && c != '\uFEFF') {
                return true;
            }
            for (; at < next; at++) {
                startsLine |= text.charAt(at) == '\n';
            }
        }
        return false;
    }

    private void number() {
        int start = at;
        skipDigits();
        if (charAt(at) == '.' && isDigit(at + 1)) {
            at++;
            skipDigits();
        }
        int exponent = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
        if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(exponent)) {
            at = exponent;
            skipDigits();
        }
        add(Token.Type.NUMBER, text.substring(start, at), start);
    }

    private void name() {
        int start = at;
        while (at < text.length() && isNamePart(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
        add(Token.Type.NAME, text.substring(start, at), start);
    }

    private static boolean isNamePart(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || c == '_'
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    private void string(char quote) {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < text.length() && charAt(at) != quote) {
            character(value, "");
        }
        if (at < text.length()) {
            at++;
        } else {
            unclosed(start, at, "string", String.valueOf(quote));
        }
        add(Token.Type.STRING, value.toString(), start);
    }

    /** Reads a template up to its end or its next expression. */
    private void templateText(int templateStart) {
        int start = at;
        StringBuilder value = new StringBuilder();
        while (at < text.length() && charAt(at) != '`' && !text.startsWith("${", at)) {
            character(value, "$`");
        }
        add(Token.Type.TEMPLATE_TEXT, value.toString(), start);
        if (at == text.length()) {
            unclosed(templateStart, at, "template", "`");
        } else if (charAt(at) == '`') {
            symbol("`");
        } else {
            braces.push(templateStart);
            symbol("${");
        }
    }

    private void character(StringBuilder value, String moreEscapes) {
        char c = text.charAt(at++);
        if (c != '\\' || at == text.length()) {
            value.append(c);
            return;
        }
        char escape = text.charAt(at++);
        if (ESCAPED.indexOf(escape) >= 0) {
            value.append(UNESCAPED.charAt(ESCAPED.indexOf(escape)));
        } else if (moreEscapes.indexOf(escape) >= 0) {
            value.append(escape);
        } else if (escape == 'u' && IntStream.range(at, at + 4).allMatch(i -> HexFormat.isHexDigit(charAt(i)))) {
            value.append((char) HexFormat.fromHexDigits(text, at, at + 4));
            at += 4;
        } else {
            String written = Wording.clip(String.valueOf(escape));
            diagnostics.error(
                    new Span(source, at - 2, at),
                    escape == 'u' ? "This escape needs four hexadecimal digits" : "There is no escape \\" + written,
                    "for a backslash, as in a regular expression, write two: \\\\" + written);
        }
    }

    private void punctuation(int c) {
        if (text.startsWith("---", at) && at != previousEnd) {
            symbol("---");
            return;
        }
        for (String symbol : SYMBOLS) {
            if (text.startsWith(symbol, at)) {
                symbol(symbol);
                if (symbol.equals("{")) {
                    braces.push(-1);
                } else if (symbol.equals("}") && !braces.isEmpty()) {
                    resumeTemplate(braces.pop());
                }
                return;
            }
        }
        int start = at;
        at += Character.charCount(c);
        add(Token.Type.INVALID, Character.toString(c), start);
    }

    private void resumeTemplate(int templateStart) {
        if (templateStart >= 0) {
            templateText(templateStart);
        }
    }

    private void symbol(String symbol) {
        at += symbol.length();
        add(Token.Type.SYMBOL, symbol, at - symbol.length());
    }

    private void add(Token.Type type, String value, int start) {
        tokens.add(
                new Token(tokens.size(), type, value, new Span(source, start, at), startsLine, start == previousEnd));
        previousEnd = at;
        startsLine = false;
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    private boolean isDigit(int index) {
        return charAt(index) >= '0' && charAt(index) <= '9';
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private void unclosed(int start, int end, String what, String closing) {
        unclosedFrom = start;
        diagnostics.syntaxError(
                new Span(source, start, end), "This " + what + " is never closed", "end it with " + closing);
    }
}
