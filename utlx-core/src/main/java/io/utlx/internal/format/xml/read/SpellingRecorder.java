package io.utlx.internal.format.xml.read;

import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.XmlSpelling;
import io.utlx.udm.XmlSpelling.Form;
import io.utlx.udm.XmlSpelling.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;

/** Notes what stands between two tags, for a copy that is written as it was read. */
final class SpellingRecorder {
    private static final XmlSpelling START_AND_END_TAG = new XmlSpelling(List.of(List.of()));
    private static final int SHARED_INDENTS = 256;
    private static final int LONGEST_INDENT = 128;
    private static final int VALUES_PER_PIECE = 2;

    /** A remark, or a run of text that ends at this offset of all the text in the gap. */
    private record Mark(Form form, String remark, int end) {}

    private final XmlParser parser;
    private final InputMeter meter;
    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, List<Piece>> indents = new HashMap<>();
    private @Nullable Form run;
    private int length;

    SpellingRecorder(XmlParser parser) {
        this.parser = parser;
        this.meter = parser.source().meter();
    }

    void clear() {
        marks.clear();
        run = null;
        length = 0;
    }

    /** Takes an event that is no tag. */
    void note(int event) {
        if (XmlParser.isText(event)) {
            continueWith(event == XMLStreamConstants.CDATA ? Form.CDATA : Form.TEXT);
            length += parser.events().getTextLength();
        } else if (event == XMLStreamConstants.COMMENT) {
            remark(Form.COMMENT, parser.remark());
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            String data = parser.remark();
            remark(Form.INSTRUCTION, parser.events().getPITarget() + (data.isEmpty() ? "" : " " + data));
        } else if (event == XMLStreamConstants.DTD) {
            remark(Form.DOCTYPE, parser.doctype());
        }
    }

    private void remark(Form form, String text) {
        continueWith(null);
        meter.countValues(VALUES_PER_PIECE);
        marks.add(new Mark(form, text, length));
    }

    private void continueWith(@Nullable Form next) {
        if (run != null && run != next) {
            meter.countValues(VALUES_PER_PIECE);
            marks.add(new Mark(run, "", length));
        }
        run = next;
    }

    /** The pieces since {@link #clear}, given all their text. */
    List<Piece> gap(String text) {
        if (marks.isEmpty() && run != Form.CDATA) {
            return text.isEmpty() ? List.of() : plain(text);
        }
        continueWith(null);
        List<Piece> pieces = new ArrayList<>(marks.size());
        int start = 0;
        for (Mark mark : marks) {
            boolean isText = mark.form == Form.TEXT || mark.form == Form.CDATA;
            pieces.add(new Piece(mark.form, isText ? text.substring(start, mark.end) : mark.remark));
            start = mark.end;
        }
        return List.copyOf(pieces);
    }

    /** The spelling of an element without children; null if the text that it keeps says it all. */
    @Nullable
    XmlSpelling ofLeaf(String text, String kept, boolean selfClosing) {
        if (marks.isEmpty() && run != Form.CDATA && text.length() == kept.length()) {
            return text.isEmpty() && !selfClosing ? START_AND_END_TAG : null;
        }
        meter.countValues(1);
        return new XmlSpelling(List.of(gap(text)));
    }

    /** What stands before the root element or after it, up to the next tag. White space means nothing there. */
    List<Piece> outside() {
        clear();
        for (int event = parser.next(); !XmlParser.isTag(event); event = parser.next()) {
            if (!XmlParser.isText(event)) {
                note(event);
            }
        }
        return gap("");
    }

    private List<Piece> plain(String text) {
        List<Piece> gap = text.length() > LONGEST_INDENT ? null : indents.get(text);
        if (gap == null) {
            meter.countValues(VALUES_PER_PIECE);
            gap = List.of(new Piece(Form.TEXT, text));
            if (indents.size() < SHARED_INDENTS && text.length() <= LONGEST_INDENT) {
                indents.put(text, gap);
            }
        }
        return gap;
    }
}
