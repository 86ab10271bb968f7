package io.utlx.internal.format.xml.write;

import static io.utlx.udm.EditedElement.NEW;

import io.utlx.udm.EditedElement.Part;
import io.utlx.udm.StringValue;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlSpelling;
import io.utlx.udm.XmlSpelling.Form;
import io.utlx.udm.XmlSpelling.Piece;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * Writes what stood between the children of one element. A child that is gone takes its indent along and leaves its
 * comments, and a new one is indented as its neighbour is.
 */
final class Gaps {
    private final List<List<Piece>> gaps;
    private final Markup markup;
    private final boolean keepsLayout;
    /** Whether the text in the gaps is content, which stays or goes with the parts that stand for it. */
    private final boolean mixed;

    private final BitSet claimed = new BitSet();
    private final BitSet written = new BitSet();
    private int neighbour;

    Gaps(XmlSpelling spelling, XmlElement source, List<Part> parts, boolean keepsLayout, Markup markup) {
        this.gaps = spelling.gaps();
        this.markup = markup;
        this.mixed = source.content().stream().anyMatch(StringValue.class::isInstance);
        this.keepsLayout = keepsLayout && !mixed;
        for (Part part : parts) {
            if (part.slot() != NEW) {
                claimed.set(part.slot());
            }
        }
    }

    /** Writes a piece of text that is as it was read. */
    void text(int slot) throws IOException {
        orphansBefore(slot);
        written.set(slot);
        for (Piece piece : gaps.get(slot)) {
            markup.piece(piece);
        }
    }

    /** Writes what goes before the part, and lays it out until the markup resumes the layout that is returned. */
    Markup.Layout before(Part part) throws IOException {
        if (part.slot() != NEW) {
            neighbour = part.slot();
            orphansBefore(neighbour);
            remarks(neighbour);
        }
        String indent = keepsLayout && !part.isText() ? indent(neighbour) : "";
        int lineStart = indent.lastIndexOf('\n');
        if (lineStart < 0) {
            markup.space(indent);
            return markup.layout();
        }
        // Blank lines stand before the child that had them, and not before each of its new descendants.
        markup.space(part.slot() == NEW ? "" : indent.substring(0, lineStart));
        return markup.layOutFrom(indent.substring(lineStart), step(indent.substring(lineStart)));
    }

    void end() throws IOException {
        int last = gaps.size() - 1;
        orphansBefore(last);
        remarks(last);
        markup.space(keepsLayout ? indent(last) : "");
    }

    /** By how much the children are indented beyond the end tag. */
    private String step(String lineStart) {
        String closing = indent(gaps.size() - 1);
        closing = closing.substring(Math.max(0, closing.lastIndexOf('\n')));
        return !closing.isEmpty() && lineStart.startsWith(closing) ? lineStart.substring(closing.length()) : "  ";
    }

    private void orphansBefore(int slot) throws IOException {
        for (int gap = claimed.previousSetBit(slot - 1) + 1; gap < slot; gap++) {
            remarks(gap);
        }
    }

    /** Writes a gap up to its indent. */
    private void remarks(int slot) throws IOException {
        if (written.get(slot)) {
            return;
        }
        written.set(slot);
        List<Piece> pieces = gaps.get(slot);
        for (Piece piece : pieces.subList(0, pieces.size() - (endsInText(pieces) ? 1 : 0))) {
            if (keepsLayout || !piece.isText()) {
                markup.piece(piece);
            }
        }
    }

    private String indent(int slot) {
        List<Piece> pieces = gaps.get(slot);
        return endsInText(pieces) ? pieces.get(pieces.size() - 1).text() : "";
    }

    private static boolean endsInText(List<Piece> pieces) {
        return !pieces.isEmpty() && pieces.get(pieces.size() - 1).form() == Form.TEXT;
    }
}
