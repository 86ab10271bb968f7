package io.utlx.internal.stdlib.system;

import io.utlx.error.OutputException;
import io.utlx.internal.format.json.JsonStyle;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The start of a value's JSON. The writer is stopped once there is enough, so a large value costs little. */
final class JsonExcerpt extends OutputStream {
    /** Counted for a value that was cut off, which may have been scanned further than it was written. */
    private static final int STEPS_PER_CUT = 4096;

    private static final int MOST_BYTES_PER_CHARACTER = 4;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final int capacity;

    private JsonExcerpt(int capacity) {
        this.capacity = capacity;
    }

    /** At most this many characters, and then "..."; the indent is as in {@link JsonStyle}. */
    static String of(Value value, int indent, int length, Budget budget) {
        JsonExcerpt excerpt = new JsonExcerpt((length + 1) * MOST_BYTES_PER_CHARACTER);
        try {
            new JsonWriter(JsonStyle.indented(Math.min(indent, length)), false).write(value, excerpt, budget);
        } catch (IOException full) {
            budget.tick(STEPS_PER_CUT);
        } catch (OutputException holdsFunction) {
            return value.toString();
        }
        budget.tick(excerpt.kept.size() >> 4);
        return cut(excerpt.kept.toString(StandardCharsets.UTF_8), length);
    }

    /** The text, or if it has more characters than this, so many and "...". */
    static String cut(String text, int length) {
        int end = 0;
        for (int count = 0; count < length && end < text.length(); count++) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end == text.length() ? text : text.substring(0, end) + "...";
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        kept.write(bytes, offset, length);
        if (kept.size() >= capacity) {
            throw new IOException("The excerpt is full");
        }
    }
}
