package io.utlx.internal.format.yaml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import org.snakeyaml.engine.v2.api.StreamDataWriter;

/** Buffers the emitter's many small pieces, and escapes the characters that it should have. */
final class YamlSink implements StreamDataWriter {
    private final Writer out;
    private final char[] buffer = new char[2048];
    private int size;

    YamlSink(Writer out) {
        this.out = out;
    }

    /**
     * Whether YAML 1.1 takes the character for a line end, or any reader for a BOM or a control character. A string
     * that has one must be written in double quotes, where it can be escaped.
     */
    static boolean needsEscape(int c) {
        return c >= '\u007F' && (c == '\u007F' || c == '\u0085' || c == '\u2028' || c == '\u2029' || c == '\uFEFF');
    }

    @Override
    public void write(String text) {
        write(text, 0, text.length());
    }

    @Override
    public void write(String text, int from, int length) {
        for (int i = from; i < from + length; i++) {
            char c = text.charAt(i);
            if (needsEscape(c)) {
                write(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                if (size == buffer.length) {
                    drain(false);
                }
                buffer[size++] = c;
            }
        }
    }

    @Override
    public void flush() {
        drain(true);
    }

    private void drain(boolean flush) {
        try {
            out.write(buffer, 0, size);
            size = 0;
            if (flush) {
                out.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
