package io.utlx.internal.format.xml.write;

import com.ctc.wstx.api.WriterConfig;
import com.ctc.wstx.io.UTF8Writer;
import com.ctc.wstx.sw.BufferingXmlWriter;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.udm.XmlSpelling;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Writes tags and text through Woodstox, and lays them out. It escapes text itself, since Woodstox only guesses which
 * characters an encoding has, and splits a character beyond the BMP into two references.
 */
final class Markup {
    private static final int NOT_INLINE = Integer.MAX_VALUE;
    private static final WriterConfig DEFAULTS = WriterConfig.createFullDefaults();

    private enum Place {
        TEXT,
        ATTRIBUTE,
        CDATA
    }

    /**
     * How lines start.
     *
     * @param margin the line break and indent of an element at that depth; "" for no layout
     * @param inlineFrom the depth of the outermost open element in which white space would be content
     */
    record Layout(String margin, int marginDepth, String indent, int inlineFrom) {}

    /** The start tag of an element that is left out unless something follows in it. */
    private record Pending(String lead, Tag tag, boolean afterChild) {}

    private final Writer encoder;
    private final BufferingXmlWriter out;
    private final Writing writing;
    private final List<Pending> pending = new ArrayList<>();
    /** The depths of the open elements whose text is written as CDATA. */
    private final BitSet cdataAt = new BitSet();
    /** Characters above '>' and below this one are written as they are. */
    private final int plainBelow;

    private int depth;
    private String margin;
    private int marginDepth;
    private String indent;
    private int inlineFrom = NOT_INLINE;

    private boolean atStart = true;
    private boolean tagOpen;
    private boolean afterChild;

    Markup(OutputStream stream, Charset charset, Writing writing) throws IOException {
        WriterConfig config = DEFAULTS.createNonShared();
        this.encoder = charset.equals(StandardCharsets.UTF_8)
                ? new UTF8Writer(config, stream, false)
                : new OutputStreamWriter(stream, charset.newEncoder());
        this.out = new BufferingXmlWriter(encoder, config, charset.name(), false, null, Character.SIZE);
        this.writing = writing;
        int spaces = writing.style().indent();
        boolean compact = spaces == XmlStyle.COMPACT;
        this.margin = compact ? "" : "\n";
        this.indent = compact ? "" : " ".repeat(spaces);
        this.plainBelow = writing.repertoire().isUnicode() ? Character.MIN_SURROGATE : 0;
    }

    void declaration(@Nullable String encoding, String standalone) throws IOException {
        out.writeRaw("<?xml version=\"1.0\"" + (encoding == null ? "" : " encoding=\"" + encoding + "\"")
                + (standalone.isEmpty() ? "" : " standalone=\"" + standalone + "\"") + "?>\n");
    }

    /** Starts an element; if it holds text, nothing inside it is laid out. */
    void start(Tag tag, boolean holdsText) throws IOException {
        writing.budget().tick();
        // A document needs its root element, even an empty one.
        if (writing.style().skipEmpty() && depth > 0 && !tag.hasAttribute()) {
            pending.add(new Pending(isLaidOut() ? margin + indent.repeat(depth - marginDepth) : "", tag, afterChild));
        } else {
            closeTag();
            if (!atStart) {
                newLine(depth);
            }
            write(tag);
        }
        atStart = false;
        afterChild = false;
        depth++;
        if (!writing.style().cdata().isEmpty()) {
            cdataAt.set(depth, writing.style().isCdata(tag.name()));
        }
        if (holdsText || tag.preservesSpace()) {
            inlineFrom = Math.min(inlineFrom, depth);
        }
    }

    private void write(Tag tag) throws IOException {
        try {
            out.writeStartTagStart(tag.name());
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Woodstox was not asked to check names", e);
        }
        List<String> attributes = tag.attributes();
        for (int i = 0; i < attributes.size(); i += 2) {
            out.writeRaw(" ");
            out.writeRaw(attributes.get(i));
            out.writeRaw("=\"");
            escaped(attributes.get(i + 1), Place.ATTRIBUTE, attributes.get(i));
            out.writeRaw("\"");
        }
        tagOpen = true;
    }

    void end(Tag tag) throws IOException {
        boolean follows = true;
        if (!pending.isEmpty()) {
            follows = pending.remove(pending.size() - 1).afterChild();
        } else if (tagOpen) {
            tagOpen = false;
            out.writeStartTagEmptyEnd();
        } else {
            if (afterChild) {
                newLine(depth - 1);
            }
            out.writeEndTag(tag.name());
        }
        if (depth-- == inlineFrom) {
            inlineFrom = NOT_INLINE;
        }
        afterChild = follows;
    }

    Layout layout() {
        return new Layout(margin, marginDepth, indent, inlineFrom);
    }

    /** Lays out what follows from this start of a line, inside a copy that has its own layout. Gives the one before. */
    Layout layOutFrom(String lineStart, String step) {
        Layout before = layout();
        resume(new Layout(lineStart, depth, step, NOT_INLINE));
        return before;
    }

    void resume(Layout layout) {
        margin = layout.margin;
        marginDepth = layout.marginDepth;
        indent = layout.indent;
        inlineFrom = layout.inlineFrom;
    }

    void text(String text) throws IOException {
        if (text.isEmpty() && writing.style().skipEmpty()) {
            return;
        }
        if (cdataAt.get(depth) && !XmlSyntax.isBlank(text)) {
            cdata(text);
        } else {
            closeTag();
            escaped(text, Place.TEXT, null);
        }
    }

    /** White space that is layout, and so keeps no empty element from being left out. */
    void space(String space) throws IOException {
        if (!space.isEmpty() && pending.isEmpty()) {
            text(space);
        }
    }

    /** Writes a piece of an element as it was read; where there is a new layout, a remark gets a line of its own. */
    void piece(XmlSpelling.Piece piece) throws IOException {
        if (piece.form() == XmlSpelling.Form.TEXT) {
            text(piece.text());
        } else if (piece.form() == XmlSpelling.Form.CDATA) {
            cdata(piece.text());
        } else {
            closeTag();
            newLine(depth);
            outside("", piece, "");
            afterChild = true;
        }
    }

    /** Writes a comment, an instruction or a DOCTYPE, in which nothing can be escaped. */
    void outside(String before, XmlSpelling.Piece piece, String after) throws IOException {
        String markup = switch (piece.form()) {
            case COMMENT -> "<!--" + piece.text() + "-->";
            case INSTRUCTION -> "<?" + piece.text() + "?>";
            default -> "<!DOCTYPE " + piece.text() + ">";
        };
        if (!writing.repertoire().fitsAll(markup)) {
            throw writing.error(Wording.quote(markup) + " has a character that "
                    + writing.repertoire().name() + " lacks; choose another with the option encoding");
        }
        writing.budget().tick(1 + (markup.length() >> 4));
        out.writeRaw(before + markup + after);
    }

    void cdata(String text) throws IOException {
        closeTag();
        out.writeRaw("<![CDATA[");
        escaped(text, Place.CDATA, null);
        out.writeRaw("]]>");
    }

    /** Flushes, and gives Woodstox its buffers back. The stream stays open. */
    void finish() throws IOException {
        out.close(false);
        if (encoder instanceof UTF8Writer) {
            encoder.close();
        }
    }

    /** Makes room for content: the elements around it are not empty. */
    private void closeTag() throws IOException {
        if (!pending.isEmpty()) {
            for (Pending start : pending) {
                endStartTag();
                out.writeRaw(start.lead);
                write(start.tag);
            }
            pending.clear();
        }
        endStartTag();
    }

    private boolean isLaidOut() {
        return inlineFrom == NOT_INLINE && !margin.isEmpty();
    }

    private void endStartTag() throws IOException {
        if (tagOpen) {
            tagOpen = false;
            out.writeStartTagEnd();
        }
    }

    private void newLine(int level) throws IOException {
        if (isLaidOut()) {
            out.writeRaw(margin);
            for (int i = marginDepth; i < level; i++) {
                out.writeRaw(indent);
            }
        }
    }

    private void escaped(String text, Place place, @Nullable String attribute) throws IOException {
        int plain = 0;
        for (int i = 0; i < text.length(); ) {
            char unit = text.charAt(i);
            if (unit > '>' && unit < plainBelow) {
                i++;
                continue;
            }
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            String escape = XmlSyntax.isCharacter(c) ? escape(c, place, text, i) : forbidden(c, attribute);
            if (escape != null) {
                out.writeRaw(text, plain, i - plain);
                out.writeRaw(escape);
                plain = next;
            }
            i = next;
        }
        out.writeRaw(text, plain, text.length() - plain);
        writing.budget().tick(text.length() >> 4);
    }

    private @Nullable String escape(int c, Place place, String text, int at) {
        boolean numeric = c == '\r'
                || (c < ' ' && place == Place.ATTRIBUTE)
                || !writing.repertoire().fits(c);
        if (numeric) {
            return place == Place.CDATA ? "]]>&#" + c + ";<![CDATA[" : "&#" + c + ";";
        }
        if (place == Place.CDATA) {
            return c == '>' && mayReadAsBracket(text, at - 1) && mayReadAsBracket(text, at - 2)
                    ? "]]><![CDATA[>"
                    : null;
        }
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> place == Place.ATTRIBUTE ? "&quot;" : null;
            default -> null;
        };
    }

    /** A forbidden character may be stripped, and so bring brackets together. */
    private static boolean mayReadAsBracket(String text, int at) {
        return at >= 0 && (text.charAt(at) == ']' || !XmlSyntax.isCharacter(text.charAt(at)));
    }

    private String forbidden(int c, @Nullable String attribute) {
        if (writing.style().stripCharacters()) {
            return "";
        }
        throw writing.error(String.format(
                Locale.ROOT,
                "%s holds the character U+%04X, which XML forbids; the option invalidCharacters: \"strip\" drops it",
                attribute == null ? "its text" : "its attribute " + Wording.quote(attribute),
                c));
    }
}
