package io.utlx.internal.editor;

import io.utlx.internal.check.Offer;
import io.utlx.internal.check.TypeText;
import io.utlx.internal.editor.result.Completion;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.syntax.Token;
import java.util.Arrays;
import java.util.List;

/**
 * The place at which something is to be completed.
 *
 * @param word the name or string that is being written there, with its sign or quotes; it may be empty
 */
record Cursor(Analysis analysis, int offset, Span word) {
    private static final String PLACEHOLDER = "x";

    static Cursor at(Analysis analysis, int offset) {
        Span word = analysis.tree().tokens().stream()
                .filter(token -> token.type() == Token.Type.STRING)
                .map(Token::span)
                .filter(span -> span.start() < offset
                        && offset < span.end()
                        && !span.text().contains("\n"))
                .findFirst()
                .orElseGet(() -> nameAt(analysis.source(), offset));
        return new Cursor(analysis, offset, word);
    }

    private static Span nameAt(SourceText source, int offset) {
        String text = source.text();
        int start = offset;
        while (start > 0 && Character.isUnicodeIdentifierPart(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        int end = offset;
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return new Span(source, start > 0 && "$@".indexOf(text.charAt(start - 1)) >= 0 ? start - 1 : start, end);
    }

    boolean isQuoted() {
        return word.text().startsWith("\"") || word.text().startsWith("'");
    }

    boolean isBegun() {
        return !word.text().matches("[$@]?");
    }

    /** Whether it is in a comment, a number, or text that is more than a word. */
    boolean isInText() {
        for (Span comment : analysis.tree().comments()) {
            boolean isOpen = !comment.text().startsWith("/*") || !comment.text().endsWith("*/");
            if (comment.start() < offset && offset < comment.end() + (isOpen ? 1 : 0)) {
                return true;
            }
        }
        return !isQuoted()
                && analysis.tree().tokens().stream().anyMatch(token -> switch (token.type()) {
                    case TEMPLATE_TEXT -> token.span().touches(analysis.source(), offset);
                    case NUMBER, STRING ->
                        token.span().start() < offset && offset <= token.span().end();
                    default -> token.is("`") && token.span().end() == offset;
                });
    }

    /** The tokens before the word. */
    List<Token> before() {
        return analysis.tokensBefore(word.start());
    }

    boolean follows(String... spellings) {
        List<Token> before = before();
        return !before.isEmpty() && Arrays.stream(spellings).anyMatch(before.get(before.size() - 1)::is);
    }

    boolean isBeforeColon() {
        return analysis.text().substring(word.end()).stripLeading().startsWith(":");
    }

    /** The script with a name here, so that the tree around the cursor is the one that the writer has in mind. */
    Analysis named() {
        return isBegun() ? analysis : replaced(word.text() + PLACEHOLDER);
    }

    /** The script with a key here. */
    Analysis keyed() {
        return replaced(PLACEHOLDER + (isBeforeColon() ? "" : ": null\n"));
    }

    private Analysis replaced(String text) {
        return analysis.with(analysis.text().substring(0, word.start())
                + text
                + analysis.text().substring(word.end()));
    }

    Completion completion(String label, Completion.Kind kind, String detail, String documentation, String text) {
        return new Completion(label, kind, detail, documentation, analysis.range(word), text);
    }

    Completion completion(Offer offer, String text) {
        Completion.Kind kind = offer.name().startsWith("@") ? Completion.Kind.ATTRIBUTE : Completion.Kind.MEMBER;
        // The label is the name of an element already.
        String type = TypeText.brief(offer.type())
                .replace("<" + offer.name() + "> ", "")
                .replace("<" + offer.name() + ">", "element");
        String detail = type + (offer.required() ? "" : ", optional") + (offer.repeats() ? ", repeats" : "");
        return completion(offer.name(), kind, detail, offer.description(), text);
    }
}
