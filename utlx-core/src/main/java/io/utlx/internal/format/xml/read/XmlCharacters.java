package io.utlx.internal.format.xml.read;

import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The characters that the parser reads: without white space before the declaration, and only whole ones. */
final class XmlCharacters extends Reader {
    private final Decoded decoded;
    private final Budget budget;
    private Reader reader;
    private long taken;
    private @Nullable Runnable listener;
    private @Nullable CharConversionException failure;
    private long count;
    private int skippedLines;
    private int skippedColumns;
    private long shortenedLine;
    private long leftOut;
    private char last;

    XmlCharacters(Decoded text, Budget budget) {
        byte[] utf8 = text.utf8();
        this.decoded = text;
        this.reader = utf8 == null ? text.reader() : new Utf8Characters(utf8, text.offset());
        this.budget = budget;
    }

    /** How many characters the parser has been given. */
    long count() {
        return count;
    }

    /** Runs the listener after each read from now on. */
    void onRead(@Nullable Runnable next) {
        listener = next;
    }

    /** The line in the input for a line as the parser counts. */
    long line(long parsed) {
        return parsed + skippedLines;
    }

    long column(long parsedLine, long parsed) {
        return parsed + (parsedLine == 1 ? skippedColumns : 0) + (parsedLine == shortenedLine ? leftOut : 0);
    }

    /** Notes characters of a line that the parser has not been given. */
    void leftOut(long parsedLine, long length) {
        leftOut = length + (parsedLine == shortenedLine ? leftOut : 0);
        shortenedLine = parsedLine;
    }

    @Override
    public int read(char[] target, int from, int length) throws IOException {
        int read = 0;
        while (read == 0) {
            if (failure != null) {
                throw failure;
            }
            read = take(target, from, length);
            if (read < 0) {
                return read;
            }
            budget.tick(read >> 3);
            read = count == 0 ? dropSpace(target, from, read) : read;
            read = reader instanceof Utf8Characters ? read : wholeCharacters(target, from, read);
        }
        count += read;
        if (listener != null) {
            listener.run();
        }
        return read;
    }

    private int take(char[] target, int from, int length) throws IOException {
        try {
            int read = reader.read(target, from, length);
            taken += read;
            return read;
        } catch (CharConversionException e) {
            if (!(reader instanceof Utf8Characters)) {
                throw e;
            }
            // It finds what is no character, but too early to tell its line. The check of the slower way gets us there.
            reader = decoded.reader();
            reader.skip(taken);
            return take(target, from, length);
        }
    }

    private int dropSpace(char[] text, int from, int length) {
        int spaces = 0;
        for (; spaces < length && XmlSyntax.isSpace(text[from + spaces]); spaces++) {
            char c = text[from + spaces];
            skippedLines += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
            skippedColumns = c == '\r' || c == '\n' ? 0 : skippedColumns + 1;
            last = c;
        }
        System.arraycopy(text, from + spaces, text, from, length - spaces);
        return length - spaces;
    }

    /** How many come before the first bad one, which fails the next read, when the parser stands right before it. */
    private int wholeCharacters(char[] text, int from, int length) {
        char before = last;
        for (int i = 0; i < length; i++) {
            char c = text[from + i];
            if ((c | before) >= Character.MIN_SURROGATE
                    && (c >= 0xFFFE || Character.isHighSurrogate(before) != Character.isLowSurrogate(c))) {
                int bad = Character.isHighSurrogate(before) ? before : c;
                failure = new CharConversionException(String.format(Locale.ROOT, "U+%04X is no character", bad));
                return i;
            }
            before = c;
        }
        last = before;
        return length;
    }

    @Override
    public void close() {
        // The stream is the host's.
    }
}
