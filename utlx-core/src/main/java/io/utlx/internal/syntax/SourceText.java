package io.utlx.internal.syntax;

import io.utlx.error.Position;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A script's name and text, and where its lines start. */
public final class SourceText {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    public SourceText(String name, String text) {
        this.name = name;
        // One kind of line end, so that a string that spans lines is the same however the file was saved.
        this.text = (text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        this.lineStarts = IntStream.rangeClosed(0, this.text.length())
                .filter(i -> i == 0 || this.text.charAt(i - 1) == '\n')
                .toArray();
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    Position position(int start, int end) {
        int found = Arrays.binarySearch(lineStarts, start);
        int line = found >= 0 ? found : -found - 2;
        int lineStart = lineStarts[line];
        int lineEnd = line + 1 < lineStarts.length ? lineStarts[line + 1] - 1 : text.length();
        int length = Math.max(1, Math.min(end, lineEnd) - start);
        return new Position(name, line + 1, start - lineStart + 1, length, text.substring(lineStart, lineEnd));
    }
}
