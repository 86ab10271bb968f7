package io.utlx.internal.stdlib.format;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.xml.text.XmlScanner;
import io.utlx.internal.format.xml.text.XmlScanner.Piece;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.ObjectValue;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** XML text with a line for each piece of markup. Only white space between tags changes. */
final class XmlLayout {
    private static final class Open {
        final int start;
        boolean hasMarkup;

        Open(int start) {
            this.start = start;
        }
    }

    private XmlLayout() {}

    /** Lays the text out; if it is not well-formed, that is a {@link Fault}. */
    static String ofDocument(String text, int indent, boolean preserveWhitespace, Run run) {
        Budget budget = run.budget();
        long mark = budget.mark();
        Documents.parse(Format.XML, ObjectValue.EMPTY, text, run);
        budget.release(mark);

        String xml = text.startsWith("\uFEFF") ? text.substring(1) : text;
        BitSet copied = copiedWhole(xml, preserveWhitespace, budget);
        StringBuilder out = new StringBuilder();
        XmlScanner scanner = new XmlScanner(xml, budget);
        int depth = 0;
        while (scanner.next() != Piece.END) {
            if (scanner.isBlank()) {
                continue;
            }
            int start = scanner.start();
            depth -= scanner.piece() == Piece.END_TAG ? 1 : 0;
            budget.reserveText(out.length() + (long) depth * indent);
            out.append(out.isEmpty() ? "" : "\n").append(" ".repeat(depth * indent));
            if (copied.get(start)) {
                skipElement(scanner);
            }
            depth += scanner.piece() == Piece.START_TAG ? 1 : 0;
            out.append(xml, start, scanner.end());
        }
        return out.toString();
    }

    /** The offsets of the elements in which white space is content. */
    private static BitSet copiedWhole(String xml, boolean preserveWhitespace, Budget budget) {
        BitSet copied = new BitSet();
        Deque<Open> open = new ArrayDeque<>();
        XmlScanner scanner = new XmlScanner(xml, budget);
        for (Piece piece; (piece = scanner.next()) != Piece.END; ) {
            Open parent = open.peek();
            if (parent != null) {
                boolean text =
                        piece == Piece.CDATA || (piece == Piece.TEXT && (preserveWhitespace || !scanner.isBlank()));
                if (text || (piece == Piece.END_TAG && !parent.hasMarkup)) {
                    copied.set(parent.start);
                }
                parent.hasMarkup |= piece != Piece.TEXT;
            }
            if (piece == Piece.START_TAG) {
                open.push(new Open(scanner.start()));
                copied.set(scanner.start(), preservesSpace(xml, scanner));
            } else if (piece == Piece.END_TAG) {
                open.pop();
            }
        }
        return copied;
    }

    private static boolean preservesSpace(String xml, XmlScanner tag) {
        return tag.attributes().stream()
                .anyMatch(attribute ->
                        attribute.name().equals("xml:space") && xml.startsWith("preserve", attribute.valueStart()));
    }

    /** Moves from a start tag to its end tag. */
    private static void skipElement(XmlScanner scanner) {
        for (int open = 1; open > 0; ) {
            Piece piece = scanner.next();
            open += piece == Piece.START_TAG ? 1 : piece == Piece.END_TAG ? -1 : 0;
        }
    }
}
