package io.utlx.internal.format.xml.write;

import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlSpelling;
import io.utlx.udm.XmlSpelling.Form;
import io.utlx.udm.XmlSpelling.Piece;
import java.util.ArrayList;
import java.util.List;

/** What is written before and after the root element: the option {@code doctype}, and what a copied document had. */
record Prolog(String standalone, List<Piece> before, List<Piece> after) {
    static Prolog of(Value result, XmlStyle style) {
        XmlElement source = EditedElement.sourceOf(result);
        XmlSpelling spelling = source != null && source.isDocument() ? source.spelling() : null;
        String doctype = style.doctype();
        String standalone = "";
        List<Piece> before = new ArrayList<>();
        if (source != null && spelling != null) {
            // A DOCTYPE names the root element, and so does not describe a document with another.
            boolean sameRoot = !(result instanceof ObjectValue edited)
                    || edited.keys().equals(List.of(source.root().name().qualified()));
            for (Piece piece : spelling.gaps().get(0)) {
                if (piece.form() == Form.STANDALONE) {
                    standalone = piece.text();
                } else if (piece.form() != Form.DOCTYPE || (doctype == null && sameRoot)) {
                    before.add(piece);
                }
            }
        }
        if (doctype != null && !doctype.isEmpty()) {
            before.add(new Piece(Form.DOCTYPE, doctype));
        }
        return new Prolog(
                standalone,
                before,
                spelling == null ? List.of() : spelling.gaps().get(1));
    }
}
