package io.utlx.internal.format.xml;

import com.ctc.wstx.api.WriterConfig;
import com.ctc.wstx.io.UTF8Writer;
import com.ctc.wstx.sw.BufferingXmlWriter;
import io.utlx.internal.base.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * Writes tags and text through Woodstox, and lays them out. It escapes text itself, since Woodstox only guesses which
 * characters an encoding has, and splits a character beyond the BMP into two references.
 */
final class Markup {
    /** In held markup, these stand for layout that depends on where it ends up. XML has no such characters. */
    private static final char LINE_MARK = 1;

    private static final char INDENT_MARK = 2;
    private static final int NOT_INLINE = Integer.MAX_VALUE;
    private static final WriterConfig DEFAULTS = WriterConfig.createFullDefaults();

    private enum Place {
        TEXT,
        ATTRIBUTE,
        CDATA
    }

    private final Writer encoder;
    private final BufferingXmlWriter out;
    private final Writing writing;
    private final String lineBreak;
    private final String indent;
    /** Characters above '>' and below this one are written as they are. */
    private final int plainBelow;

    private int depth;
    /** The depth of the outermost open element in which white space would be content. */
    private int inlineFrom = NOT_INLINE;

    private boolean atStart;
    private boolean tagOpen;
    private boolean afterChild;

    private Markup(OutputStream stream, Charset charset, Writing writing, boolean held) throws IOException {
        WriterConfig config = DEFAULTS.createNonShared();
        this.encoder = charset.equals(StandardCharsets.UTF_8)
                ? new UTF8Writer(config, stream, false)
                : new OutputStreamWriter(stream, charset.newEncoder());
        this.out = new BufferingXmlWriter(encoder, config, charset.name(), false, null, Character.SIZE);
        this.writing = writing;
        int spaces = writing.style().indent();
        boolean compact = spaces == XmlStyle.COMPACT;
        this.lineBreak = compact ? "" : held ? String.valueOf(LINE_MARK) : "\n";
        this.indent = compact ? "" : held ? String.valueOf(INDENT_MARK) : " ".repeat(spaces);
        this.plainBelow = writing.repertoire().isUnicode() ? Character.MIN_SURROGATE : 0;
        this.atStart = !held;
    }

    static Markup to(OutputStream stream, Charset charset, Writing writing) throws IOException {
        return new Markup(stream, charset, writing, false);
    }

    /** Markup, in UTF-8, whose place in the document is not known yet; {@link #copy} puts it there. */
    static Markup held(OutputStream stream, Writing writing) throws IOException {
        return new Markup(stream, StandardCharsets.UTF_8, writing, true);
    }

    void declaration(@Nullable String encoding) throws IOException {
        out.writeRaw("<?xml version=\"1.0\"" + (encoding == null ? "" : " encoding=\"" + encoding + "\"") + "?>\n");
    }

    /** Starts an element; if it holds text, nothing inside it is laid out. */
    void start(Tag tag, boolean holdsText) throws IOException {
        writing.budget().tick();
        closeTag();
        if (!atStart) {
            newLine(depth);
        }
        atStart = false;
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
        afterChild = false;
        depth++;
        if (holdsText || tag.preservesSpace()) {
            inlineFrom = Math.min(inlineFrom, depth);
        }
    }

    void end(Tag tag) throws IOException {
        if (tagOpen) {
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
        afterChild = true;
    }

    void text(String text) throws IOException {
        closeTag();
        escaped(text, Place.TEXT, null);
    }

    void cdata(String text) throws IOException {
        closeTag();
        out.writeRaw("<![CDATA[");
        escaped(text, Place.CDATA, null);
        out.writeRaw("]]>");
    }

    /** Writes a piece of held markup as content of the open element. */
    void copy(char[] held, int from, int to) throws IOException {
        if (from == to) {
            return;
        }
        closeTag();
        afterChild = true;
        int plain = from;
        for (int i = from; i < to; i++) {
            if (held[i] <= INDENT_MARK) {
                out.writeRaw(held, plain, i - plain);
                plain = i + 1;
                if (held[i] == LINE_MARK) {
                    newLine(depth);
                } else if (inlineFrom == NOT_INLINE) {
                    out.writeRaw(indent);
                }
            }
        }
        out.writeRaw(held, plain, to - plain);
    }

    /** Writes a character that separates pieces of held markup. */
    void separate(char separator) throws IOException {
        out.writeRaw(String.valueOf(separator));
    }

    /** Flushes, and gives Woodstox its buffers back. The stream stays open. */
    void finish() throws IOException {
        out.close(false);
        if (encoder instanceof UTF8Writer) {
            encoder.close();
        }
    }

    private void closeTag() throws IOException {
        if (tagOpen) {
            tagOpen = false;
            out.writeStartTagEnd();
        }
    }

    private void newLine(int level) throws IOException {
        if (inlineFrom == NOT_INLINE && !lineBreak.isEmpty()) {
            out.writeRaw(lineBreak);
            for (int i = 0; i < level; i++) {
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
            return c == '>' && at > 0 && (text.charAt(at - 1) == ']' || text.charAt(at - 1) < ' ')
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
