package io.utlx.internal.format;

import io.utlx.config.Limits;
import io.utlx.internal.limit.Limit;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a text that may be huge. A builder that doubles would need up to three times its size, in large blocks. */
public final class TextPieces {
    /** Up to this many bytes are decoded in one go, which is quickest but takes several times their size. */
    static final int DECODED_WHOLE = 4 << 20;

    /** Small, so that a character beyond Latin-1 doubles the size of little else. */
    private static final int PIECE = 8 * 1024;

    private final List<String> full = new ArrayList<>();
    private final StringBuilder last;
    private final @Nullable Limits limits;
    private int length;
    private long heldBytes;

    public TextPieces(String start) {
        this(start, null);
    }

    /** With limits, it is a value of an input, and fails before its pieces and their copy fill the heap. */
    public TextPieces(String start, @Nullable Limits limits) {
        this.limits = limits;
        this.last = new StringBuilder(start);
        this.length = start.length();
    }

    static String readAll(Reader reader, @Nullable Limits limits) throws IOException {
        TextPieces text = new TextPieces("", limits);
        reader.transferTo(text.writer());
        return text.join();
    }

    public void append(char[] text, int offset, int count) {
        if (last.length() >= PIECE) {
            endPiece();
        }
        last.append(text, offset, count);
        length += count;
    }

    /** Appends the part of a text between two positions. */
    public void append(String text, int start, int end) {
        endPiece();
        for (int at = start; at < end; at += PIECE) {
            full.add(text.substring(at, Math.min(end, at + PIECE)));
        }
        length += end - start;
    }

    /** Takes over the pieces of another, without copying them. */
    void append(TextPieces other) {
        endPiece();
        other.endPiece();
        full.addAll(other.full);
        length += other.length;
    }

    /** Appends what is written to it. */
    public Writer writer() {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int count) {
                for (int done = 0; done < count; done += PIECE) {
                    TextPieces.this.append(text, offset + done, Math.min(PIECE, count - done));
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
    }

    private void endPiece() {
        if (!last.isEmpty()) {
            String piece = last.toString();
            if (limits != null) {
                heldBytes += Limit.bytesOf(piece);
                Limit.checkPieces(heldBytes, limits);
            }
            full.add(piece);
            last.setLength(0);
        }
    }

    public int length() {
        return length;
    }

    /** Whether it has a character beyond Latin-1, and so takes two bytes for each once it is joined. */
    public boolean isWide() {
        endPiece();
        return full.stream().anyMatch(piece -> Limit.bytesOf(piece) > piece.length());
    }

    /** The whole text. Ask once. */
    public String join() {
        endPiece();
        String whole = full.size() == 1 ? full.get(0) : String.join("", full);
        full.clear();
        return whole;
    }
}
