package io.utlx.internal.format.csv;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text whose start can be looked at, and dropped line by line, before the rest is read. */
final class Lookahead extends Reader {
    private static final int CHUNK = 4096;
    private static final int WANTED_LINES = 12;
    private static final int LONGEST_HEAD = 1 << 20;
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("(\"?)sep=([^\"\r\n])\\1(?:\\2| ){0,999}+(?:\r\n?|\n|\\z)", Pattern.CASE_INSENSITIVE);

    private final Reader rest;
    private final Runnable afterChunk;
    private final StringBuilder ahead = new StringBuilder();
    private int position;
    private boolean complete;
    private long linesDropped;

    /** Wraps the text; the action runs after each chunk that is read ahead. */
    Lookahead(Reader text, Runnable afterChunk) {
        this.rest = text;
        this.afterChunk = afterChunk;
    }

    /** Drops the line in which Excel names the delimiter, and gives that; null if there is no such line. */
    @Nullable
    String dropSeparatorLine() throws IOException {
        if (peek(0) < 0) {
            return null;
        }
        Matcher line = SEPARATOR_LINE.matcher(ahead);
        if (!line.lookingAt() || !CsvText.canDelimit(line.group(2))) {
            return null;
        }
        position = line.end();
        linesDropped++;
        return line.group(2);
    }

    /** Drops rows without parsing them, since a title need not be well-formed. */
    void dropRows(int count, char quote) throws IOException {
        for (int row = 0; row < count && peek(0) >= 0; row++) {
            boolean startsQuoted = peek(0) == quote;
            boolean inQuotes = false;
            for (int c; (c = take()) >= 0; ) {
                inQuotes ^= startsQuoted && c == quote;
                if (c == '\n' || (c == '\r' && peek(0) != '\n')) {
                    linesDropped++;
                    if (!inQuotes) {
                        break;
                    }
                }
            }
        }
    }

    /** Drops the comments and empty lines at the start, and gives their number. */
    int dropComments(String mark, char quote) throws IOException {
        int rows = 0;
        for (; startsWith(mark) || peek(0) == '\n' || peek(0) == '\r'; rows++) {
            dropRows(1, quote);
        }
        return rows;
    }

    void dropToLineEnd() throws IOException {
        for (int c; (c = peek(0)) >= 0 && c != '\n' && c != '\r'; ) {
            take();
        }
    }

    boolean startsWith(String start) throws IOException {
        for (int i = 0; i < start.length(); i++) {
            if (peek(i) != start.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    long linesDropped() {
        return linesDropped;
    }

    /** Enough of what is left to tell its layout by, however the text arrives. It is not consumed. */
    String head() throws IOException {
        int lines = 0;
        boolean blank = true;
        boolean remark = false;
        int length = 0;
        for (int c; (lines < WANTED_LINES || length < CHUNK) && length < LONGEST_HEAD && (c = peek(length)) >= 0; ) {
            boolean lineEnd = c == '\n' || c == '\r';
            // However many lines with # stand above the table, they show nothing of it.
            remark |= c == '#' && blank && lines == 0;
            lines += lineEnd && !blank && !remark ? 1 : 0;
            remark &= !lineEnd;
            blank = lineEnd || (blank && !Character.isLetterOrDigit(c));
            length++;
        }
        return ahead.substring(position, position + length);
    }

    /** Whether this {@link #head()} is all that is left. */
    boolean endsWith(String head) throws IOException {
        return peek(head.length()) < 0;
    }

    int take() throws IOException {
        if (position >= CHUNK) {
            ahead.delete(0, position);
            position = 0;
        }
        int c = peek(0);
        position += c < 0 ? 0 : 1;
        return c;
    }

    private int peek(int offset) throws IOException {
        if (position + offset == ahead.length() && !complete) {
            readChunk();
        }
        return position + offset < ahead.length() ? ahead.charAt(position + offset) : -1;
    }

    private void readChunk() throws IOException {
        char[] chunk = new char[CHUNK];
        int length = 0;
        while (length < CHUNK && !complete) {
            int count = rest.read(chunk, length, CHUNK - length);
            complete = count < 0;
            length += Math.max(count, 0);
        }
        ahead.append(chunk, 0, length);
        afterChunk.run();
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        if (position == ahead.length()) {
            return complete ? -1 : rest.read(target, from, length);
        }
        int count = Math.min(length, ahead.length() - position);
        ahead.getChars(position, position + count, target, from);
        position += count;
        return count;
    }

    @Override
    public void close() {
        // The text is its owner's to close.
    }
}
