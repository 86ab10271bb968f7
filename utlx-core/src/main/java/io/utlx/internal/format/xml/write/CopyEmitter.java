package io.utlx.internal.format.xml.write;

import io.utlx.internal.format.OutputPath;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.EditedElement.Part;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlSpelling;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the content of elements that were read, edited or not: in their order, and with their spelling if known. */
final class CopyEmitter {
    private final XmlEmitter values;
    private final TagMaker tags;
    private final XmlStyle style;
    private final OutputPath path;

    CopyEmitter(XmlEmitter values, TagMaker tags, Writing writing) {
        this.values = values;
        this.tags = tags;
        this.style = writing.style();
        this.path = writing.path();
    }

    /** Whether nothing may be laid out inside the copy, since its white space is content or is written as read. */
    boolean keepsItsSpace(Value copy, XmlElement source) {
        if (source.isUntrimmed() || (spelling(source) != null && (style.keepsLayout() || !source.hasChildren()))) {
            return true;
        }
        if (copy instanceof EditedElement edited) {
            return edited.parts().stream().anyMatch(CopyEmitter::isText);
        }
        if (source.hasChildren()) {
            for (Value item : source.content()) {
                if (item instanceof StringValue) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isText(Part part) {
        return part.isText() && part.value().isScalar() && !part.value().text().isEmpty();
    }

    private static @Nullable XmlSpelling spelling(XmlElement element) {
        return element.isDocument() ? null : element.spelling();
    }

    /**
     * The content of an element that is not edited.
     *
     * @param inCopy false if the script picked it, which for an element without children means its text
     */
    void content(XmlElement element, boolean inCopy) throws IOException {
        XmlSpelling spelling = spelling(element);
        if (!element.hasChildren()) {
            text(element, inCopy ? spelling : null);
        } else if (spelling != null) {
            parts(element, element, EditedElement.partsOf(element));
        } else {
            path.enter();
            for (Value item : element.content()) {
                if (item instanceof XmlElement child) {
                    child(child);
                } else {
                    values.markup().text(item.text());
                }
            }
            path.leave();
        }
    }

    void content(EditedElement edited) throws IOException {
        parts(edited, edited.source(), edited.parts());
    }

    private void text(XmlElement leaf, @Nullable XmlSpelling spelling) throws IOException {
        Markup markup = values.markup();
        List<XmlSpelling.Piece> pieces =
                spelling == null ? List.of() : spelling.gaps().get(0);
        boolean onlySpace = pieces.stream().allMatch(piece -> piece.form() == XmlSpelling.Form.TEXT);
        if (spelling != null
                && !(onlySpace
                        && (!style.keepsLayout()
                                || (style.skipEmpty() && leaf.text().isEmpty())))) {
            markup.text("");
            for (XmlSpelling.Piece piece : pieces) {
                markup.piece(piece);
            }
        } else if (leaf.isPaddedCdata()) {
            markup.cdata(leaf.text());
        } else if (!leaf.text().isEmpty()) {
            markup.text(leaf.plainText());
        }
    }

    private void child(XmlElement child) throws IOException {
        if (!style.skips(child)) {
            path.at(child.name().qualified());
            Tag tag = tags.openChild(child);
            values.markup().start(tag, keepsItsSpace(child, child));
            content(child, true);
            values.markup().end(tag);
            tags.close();
        }
    }

    private void parts(Value copy, XmlElement source, List<Part> parts) throws IOException {
        XmlSpelling spelling = source.hasChildren() ? spelling(source) : null;
        Gaps gaps = spelling == null ? null : new Gaps(spelling, source, parts, style.keepsLayout(), values.markup());
        Set<String> wrapped = new HashSet<>();
        path.enter();
        for (Part part : parts) {
            if (gaps == null) {
                part(copy, part, wrapped);
            } else if (part.isText() && part.slot() != EditedElement.NEW) {
                gaps.text(part.slot());
            } else {
                Markup.Layout around = gaps.before(part);
                part(copy, part, wrapped);
                values.markup().resume(around);
            }
        }
        if (gaps != null) {
            gaps.end();
        }
        path.leave();
    }

    private void part(Value copy, Part part, Set<String> wrapped) throws IOException {
        if (!(copy instanceof EditedElement) && part.value() instanceof XmlElement child) {
            child(child);
            return;
        }
        Value member = copy instanceof EditedElement edited ? edited.get(part.key()) : Value.NULL;
        // Items that share one wrapper stand together, whatever they replaced.
        if (wrapped.contains(part.key())) {
            return;
        }
        if (!part.value().equals(member)
                && values.isItem(part.value())
                && member instanceof ArrayValue items
                && values.isWrapped(items)) {
            wrapped.add(part.key());
            values.textOrElements(part.key(), member, part.replaced());
        } else {
            values.textOrElements(part.key(), part.value(), part.replaced());
        }
    }
}
