package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.List;

/**
 * What stood between an element's tags when it was read, so that it can be written the same way. Scripts never see it.
 *
 * @param gaps what stands before each child element, and last what stands before the end tag. {@code <a></a>} has one
 *     empty gap. In a document, the gaps are around the root element
 */
@Internal
public record XmlSpelling(List<List<Piece>> gaps) {
    /** What a piece is. */
    public enum Form {
        TEXT,
        CDATA,
        COMMENT,
        INSTRUCTION,
        DOCTYPE,
        /** What the XML declaration says of {@code standalone}. */
        STANDALONE
    }

    /** A piece of a gap, without the marks around it. */
    public record Piece(Form form, String text) {
        /** Whether it counts towards the element's text. */
        public boolean isText() {
            return form == Form.TEXT || form == Form.CDATA;
        }
    }
}
