package io.utlx.internal.format.xml.text;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Goes through XML text as it is written, piece by piece, for functions that rewrite some pieces and copy the others.
 * The pieces cover the text without gaps. It does not check that the text is well-formed, but markup that never ends
 * is a {@link Fault}.
 */
public final class XmlScanner {
    /** The kinds of pieces. The XML declaration is an instruction. */
    public enum Piece {
        TEXT,
        START_TAG,
        EMPTY_TAG,
        END_TAG,
        COMMENT,
        CDATA,
        INSTRUCTION,
        DOCTYPE,
        END
    }

    /** An attribute of a tag, with offsets into the text. Its value, still escaped, is between its quotes. */
    public record Attribute(String name, int start, int valueStart, int valueEnd) {}

    private final String xml;
    private final Budget budget;
    private Piece piece = Piece.END;
    private int start;
    private int end;

    public XmlScanner(String xml, Budget budget) {
        this.xml = xml;
        this.budget = budget;
    }

    /** Moves to the next piece; after the last comes {@link Piece#END}. */
    public Piece next() {
        start = end;
        if (start == xml.length()) {
            piece = Piece.END;
        } else if (!isMarkup(start)) {
            piece = Piece.TEXT;
            do {
                end = xml.indexOf('<', end + 1);
            } while (end >= 0 && !isMarkup(end));
            end = end < 0 ? xml.length() : end;
        } else if (xml.startsWith("<![CDATA[", start)) {
            piece = Piece.CDATA;
            end = after("]]>", start);
        } else if (xml.startsWith("<!--", start) || xml.startsWith("<?", start)) {
            piece = xml.charAt(start + 1) == '?' ? Piece.INSTRUCTION : Piece.COMMENT;
            end = afterRemark(start);
        } else {
            end = afterTag();
            piece = switch (xml.charAt(start + 1)) {
                case '!' -> Piece.DOCTYPE;
                case '/' -> Piece.END_TAG;
                default -> xml.charAt(end - 2) == '/' ? Piece.EMPTY_TAG : Piece.START_TAG;
            };
        }
        budget.tick(1 + ((end - start) >> 4));
        return piece;
    }

    public Piece piece() {
        return piece;
    }

    /** The offset at which the piece starts. */
    public int start() {
        return start;
    }

    /** The offset after the piece. */
    public int end() {
        return end;
    }

    /** The piece as written. */
    public String text() {
        return xml.substring(start, end);
    }

    /** Whether the piece is text that is only white space. */
    public boolean isBlank() {
        return piece == Piece.TEXT && skipSpace(start) >= end;
    }

    /** Whether the piece is a start tag or an empty-element tag. */
    public boolean opensElement() {
        return piece == Piece.START_TAG || piece == Piece.EMPTY_TAG;
    }

    /** The offset of a tag's name. */
    public int nameStart() {
        return start + (piece == Piece.END_TAG ? 2 : 1);
    }

    /** A tag's name. */
    public String name() {
        return xml.substring(nameStart(), afterName(nameStart()));
    }

    /** The offset after a start tag's last attribute, or after its name if it has none. */
    public int attributesEnd() {
        int at = end - (piece == Piece.EMPTY_TAG ? 2 : 1);
        while (XmlSyntax.isSpace(xml.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    /** A start tag's attributes, namespace declarations included. */
    public List<Attribute> attributes() {
        List<Attribute> attributes = new ArrayList<>();
        int last = attributesEnd();
        for (int at = skipSpace(afterName(nameStart())); at < last; ) {
            int nameEnd = afterName(at);
            int equals = skipSpace(nameEnd);
            int quote = equals < last && xml.charAt(equals) == '=' ? skipSpace(equals + 1) : last;
            if (quote >= last || !isQuote(xml.charAt(quote))) {
                throw new Fault("The XML tag " + Wording.quote(text()) + " has an attribute without a quoted value");
            }
            int afterValue = afterQuoted(quote);
            attributes.add(new Attribute(xml.substring(at, nameEnd), at, quote + 1, afterValue - 1));
            budget.reserveElements(2L * attributes.size());
            at = skipSpace(afterValue);
        }
        return attributes;
    }

    /** A "<" that starts no markup, as in "a < b", counts as text. */
    private boolean isMarkup(int at) {
        if (xml.charAt(at) != '<' || at + 1 == xml.length()) {
            return false;
        }
        char next = xml.charAt(at + 1);
        return "/!?".indexOf(next) >= 0 || XmlSyntax.isNameCharacter(next, true) || Character.isSurrogate(next);
    }

    /** The end of a tag, or of a DOCTYPE with the declarations between its brackets. */
    private int afterTag() {
        boolean doctype = xml.charAt(start + 1) == '!';
        boolean inBrackets = false;
        for (int at = start + 1; at < xml.length(); ) {
            char c = xml.charAt(at);
            if (c == '>' && !inBrackets) {
                return at + 1;
            }
            inBrackets = doctype && (c == '[' || (inBrackets && c != ']'));
            if (inBrackets && (xml.startsWith("<!--", at) || xml.startsWith("<?", at))) {
                at = afterRemark(at);
            } else {
                at = isQuote(c) ? afterQuoted(at) : at + 1;
            }
        }
        throw unfinished();
    }

    private int afterRemark(int at) {
        return xml.charAt(at + 1) == '?' ? after("?>", at + 2) : after("-->", at + 4);
    }

    private int afterQuoted(int quote) {
        return after(xml.charAt(quote) == '"' ? "\"" : "'", quote + 1);
    }

    private int after(String closing, int from) {
        int found = xml.indexOf(closing, from);
        if (found < 0) {
            throw unfinished();
        }
        return found + closing.length();
    }

    private int afterName(int from) {
        int at = from;
        while (at < end && !XmlSyntax.isSpace(xml.charAt(at)) && "/>=".indexOf(xml.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < end && XmlSyntax.isSpace(xml.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    private Fault unfinished() {
        String markup = xml.substring(start, Math.min(xml.length(), start + 100));
        return new Fault("The XML markup " + Wording.quote(markup) + " never ends");
    }
}
