package io.utlx.internal.format.xml.read;

import io.utlx.config.Limits;
import io.utlx.internal.format.TextPieces;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import java.util.Arrays;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** The text between two tags, which comments, CDATA sections and the parser's buffer can cut into pieces. */
final class PendingText {
    /** The text of an empty element. */
    static final StringValue NONE = StringInternals.untyped("");

    private static final int INDENTS = 64;
    private static final String[] SPACES = indents(" ");
    private static final String[] TABS = indents("\t");

    private final Limits limits;
    private String text = "";
    private @Nullable TextPieces pieces;
    private boolean indentation;
    private int cdataStart;
    private int cdataEnd;

    PendingText(Limits limits) {
        this.limits = limits;
    }

    private static String[] indents(String unit) {
        String[] indents = new String[INDENTS];
        Arrays.setAll(indents, count -> "\n" + unit.repeat(count));
        return indents;
    }

    void clear() {
        text = "";
        pieces = null;
        indentation = false;
        cdataStart = Integer.MAX_VALUE;
        cdataEnd = 0;
    }

    void append(XMLStreamReader2 events, boolean cdata) {
        char[] buffer = events.getTextCharacters();
        int start = events.getTextStart();
        int length = events.getTextLength();
        int before = pieces == null ? text.length() : pieces.length();
        if (cdata) {
            cdataStart = Math.min(cdataStart, before);
            cdataEnd = before + length;
        }
        if (before == 0) {
            String indent = indent(buffer, start, length);
            indentation = indent != null;
            text = indent != null ? indent : new String(buffer, start, length);
            return;
        }
        indentation = false;
        if (pieces == null) {
            pieces = new TextPieces(text, limits);
        }
        pieces.append(buffer, start, length);
    }

    /** Most text between tags is a line break and an indent, for which no string need be made. */
    private static @Nullable String indent(char[] buffer, int start, int length) {
        if (length == 0 || length > INDENTS || buffer[start] != '\n') {
            return null;
        }
        char unit = buffer[start + length - 1] == '\t' ? '\t' : ' ';
        for (int i = start + 1; i < start + length; i++) {
            if (buffer[i] != unit) {
                return null;
            }
        }
        return (unit == ' ' ? SPACES : TABS)[length - 1];
    }

    String asWritten() {
        if (pieces != null) {
            text = pieces.join();
            pieces = null;
        }
        return text;
    }

    boolean isBlank() {
        return indentation || XmlSyntax.isBlank(asWritten());
    }

    /** Without the white space at its ends, as far as that stands outside CDATA. */
    String trimmed() {
        String all = asWritten();
        int start = 0;
        int end = all.length();
        while (start < end && start < cdataStart && XmlSyntax.isSpace(all.charAt(start))) {
            start++;
        }
        while (end > start && end > cdataEnd && XmlSyntax.isSpace(all.charAt(end - 1))) {
            end--;
        }
        if (end - start < all.length()) {
            Limit.checkCopy("A text of XML with white space around it", all, limits);
        }
        return all.substring(start, end);
    }
}
