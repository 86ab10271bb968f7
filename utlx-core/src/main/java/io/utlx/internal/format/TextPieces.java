package io.utlx.internal.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;

/** Collects a text that may be huge. A builder that doubles would need up to three times its size, in large blocks. */
public final class TextPieces {
    private static final int PIECE = 64 * 1024;

    private final List<String> full = new ArrayList<>();
    private final StringBuilder last;
    private int length;

    public TextPieces(String start) {
        this.last = new StringBuilder(start);
        this.length = start.length();
    }

    static String readAll(Reader reader) throws IOException {
        TextPieces text = new TextPieces("");
        char[] buffer = new char[8192];
        for (int count; (count = reader.read(buffer)) >= 0; ) {
            text.append(buffer, 0, count);
        }
        return text.join();
    }

    public void append(char[] text, int offset, int count) {
        if (last.length() >= PIECE) {
            full.add(last.toString());
            last.setLength(0);
        }
        last.append(text, offset, count);
        length += count;
    }

    public int length() {
        return length;
    }

    /** The whole text. Ask once. */
    public String join() {
        full.add(last.toString());
        return full.size() == 1 ? full.get(0) : String.join("", full);
    }
}
