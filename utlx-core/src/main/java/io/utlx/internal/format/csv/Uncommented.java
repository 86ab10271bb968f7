package io.utlx.internal.format.csv;

import java.io.IOException;
import java.io.Reader;

/** A text whose comment lines are empty, so that the other lines keep their numbers. */
final class Uncommented extends Reader {
    private enum Place {
        LINE_START,
        CELL_START,
        UNQUOTED,
        QUOTED,
        AFTER_QUOTE
    }

    private final Lookahead text;
    private final String mark;
    private final char quote;
    private final char delimiter;
    private Place place = Place.LINE_START;
    private int previous;

    Uncommented(Reader text, String mark, char quote, char delimiter) {
        this.text = new Lookahead(text, () -> {});
        this.mark = mark;
        this.quote = quote;
        this.delimiter = delimiter;
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        int count = 0;
        for (int c; count < length && (c = next()) >= 0; count++) {
            target[from + count] = (char) c;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private int next() throws IOException {
        if (place == Place.LINE_START && text.startsWith(mark)) {
            text.dropToLineEnd();
            if (previous == '\r') {
                // The line feed of the comment must not pass for the rest of the line end before it.
                previous = '\n';
                return '\n';
            }
        }
        previous = text.take();
        place = after(previous);
        return previous;
    }

    private Place after(int c) {
        if (place == Place.QUOTED) {
            return c == quote ? Place.AFTER_QUOTE : Place.QUOTED;
        }
        if (c == '\n' || c == '\r') {
            return Place.LINE_START;
        }
        if (c == delimiter) {
            return Place.CELL_START;
        }
        if (place == Place.UNQUOTED) {
            return place;
        }
        return c == quote ? Place.QUOTED : c <= ' ' ? Place.CELL_START : Place.UNQUOTED;
    }

    @Override
    public void close() {
        // The text is its owner's to close.
    }
}
