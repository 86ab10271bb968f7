package io.utlx.internal.syntax;

import java.util.function.BooleanSupplier;

/**
 * Finds the parser's way back after an error: to a comma, a closing bracket or the start of a line. Until then no
 * further error is reported, since it would follow from the first.
 */
final class Recovery {
    private final Tokens tokens;
    private final Brackets brackets;
    private int resumedAt = -1;

    Recovery(Tokens tokens, Brackets brackets) {
        this.tokens = tokens;
        this.brackets = brackets;
    }

    /** Whether a list has no more entries. One that is never closed ends where a line starts something else. */
    boolean atEndOf(Token opening) {
        return atClosing()
                || (!isClosed(opening)
                        && !opening.is("{")
                        && tokens.peek().startsLine()
                        && (tokens.atKey() || tokens.atSureDefinition()));
    }

    /** Moves past the comma after an entry of a list, or else complains and finds the next. False at the end. */
    boolean afterItem(Token opening, String closing) {
        if (!tokens.at(",") && !tokens.at(closing)) {
            tokens.expectedPartner(opening, closing);
        }
        // A line that starts with the error lacks only the comma before it.
        return toNextEntry(opening, () -> isClosed(opening) && tokens.failedHere());
    }

    /** As {@link #afterItem}, where a line end serves as a comma; the test says whether a line starts an entry. */
    boolean afterLine(Token opening, Runnable complaint, BooleanSupplier atEntry) {
        if (!tokens.at(",") && !tokens.at("}")) {
            if (tokens.peek().startsLine() && !tokens.isLost()) {
                return true;
            }
            complaint.run();
        }
        return toNextEntry(opening, atEntry);
    }

    private boolean toNextEntry(Token opening, BooleanSupplier atEntry) {
        boolean commasAreOurs = isClosed(opening) || opening.is("{");
        for (boolean first = true; !atClosing(); first = false) {
            if (((first || commasAreOurs) && tokens.accept(",")) || resumesLine(atEntry)) {
                tokens.recoverInside(opening);
                return true;
            }
            if (tokens.peek().startsLine() && !commasAreOurs) {
                return false;
            }
            skip();
        }
        return false;
    }

    /** Skips what is left of a broken definition, import or result, which starts with the given token. */
    void toNextStatement(Token first) {
        if (!tokens.isLost()) {
            return;
        }
        while (!atClosing()) {
            if (tokens.accept(";")
                    || tokens.accept(",")
                    || resumesLine(() -> tokens.peek().canStartStatement())) {
                tokens.recoverInside(first);
                return;
            }
            skip();
        }
    }

    /** Never twice at one token, so that the parser always gets on. */
    private boolean resumesLine(BooleanSupplier atEntry) {
        Token token = tokens.peek();
        boolean resumes = token.startsLine() && token.index() != resumedAt && atEntry.getAsBoolean();
        if (resumes) {
            resumedAt = token.index();
        }
        return resumes;
    }

    /** Skips a token, or a pair of brackets with all between them. */
    void skip() {
        tokens.take(tokens.after(0));
    }

    private boolean atClosing() {
        return tokens.atEnd() || brackets.closes(tokens.peek());
    }

    private boolean isClosed(Token opening) {
        return brackets.partner(opening) >= 0;
    }
}
