package io.utlx.internal.format.json;

import static io.utlx.internal.format.json.QuickSyntax.blanks;
import static io.utlx.internal.format.json.QuickSyntax.byteAt;
import static io.utlx.internal.format.json.QuickSyntax.require;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.NumberText;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads UTF-8 in memory without tokens, to the same values and counts as {@link JsonValues}. It only ever
 * accepts: at anything malformed, unusual or over a limit it gives up, and Jackson reads the document anew.
 */
final class QuickReader {
    /** A number of up to so many characters is surely held as digits and a scale. */
    private static final int SHORT_NUMBER = NumberText.SCALED_DIGITS;

    private static final char[] NO_CHARACTERS = {};

    private final byte[] bytes;
    private final InputMeter meter;
    private final int deepest;
    private final int shortNumber;
    private final Members.Strangers strangers = new Members.Strangers();
    private char[] characters = NO_CHARACTERS;
    private int position;

    private QuickReader(byte[] bytes, Source source) {
        Limits limits = source.budget().limits();
        this.bytes = bytes;
        this.meter = source.meter();
        this.deepest = Math.min(limits.maxDepth(), QuickSyntax.DEEPEST);
        this.shortNumber = Math.min(limits.maxNumberDigits(), SHORT_NUMBER);
    }

    /**
     * The document; or null if it is left to Jackson, and nothing is counted.
     *
     * @param size what the text counts against the limit on bytes
     */
    static @Nullable Value read(byte[] bytes, int size, Site root, Framing framing, Source source) {
        InputMeter meter = source.meter();
        long valuesBefore = meter.values();
        long bytesBefore = meter.bytes();
        try {
            meter.countBytes(size);
            QuickReader reader = new QuickReader(bytes, source);
            int start = QuickSyntax.byteOrderMark(bytes);
            return framing == Framing.LINES ? reader.lines(start, root) : reader.document(start, root);
        } catch (QuickSyntax.GivenUp | LimitException e) {
            // Being out of time, or of room beside other runs, says nothing of the document.
            if (e instanceof LimitException limit
                    && (limit.isRetryable() || Limit.TIME.option().equals(limit.option()))) {
                throw limit;
            }
            meter.rewind(valuesBefore, bytesBefore);
            return null;
        }
    }

    private Value document(int from, Site root) {
        int at = blanks(bytes, from);
        Value value = element(at, byteAt(bytes, at) == '{' ? root.forSingleObject() : root, 1);
        require(blanks(bytes, position) == bytes.length);
        return value;
    }

    private Value lines(int from, Site root) {
        List<Value> records = new ArrayList<>();
        for (int at = blanks(bytes, from); at < bytes.length; ) {
            meter.countValues(1);
            records.add(element(at, root, 1));
            at = blanks(bytes, position);
            require(at > position || at == bytes.length);
        }
        return ArrayValue.copyOf(records);
    }

    /** The value that starts there. Like all that follow, it leaves its end in {@link #position}. */
    private Value element(int at, Site site, int depth) {
        int first = byteAt(bytes, at);
        if (first == '{') {
            return object(at, site, depth);
        }
        return first == '[' ? array(at, site, depth) : scalar(at, first);
    }

    private Value scalar(int at, int first) {
        if (first == '"') {
            return meter.shared(StringValue.of(string(at + 1)));
        }
        if (first <= '9') {
            return meter.shared(number(at));
        }
        position = QuickSyntax.literal(bytes, at);
        return first == 'n' ? Value.NULL : BooleanValue.of(first == 't');
    }

    private Value array(int from, Site site, int depth) {
        require(depth <= deepest);
        int at = blanks(bytes, from + 1);
        if (byteAt(bytes, at) == ']') {
            position = at + 1;
            return ArrayValue.EMPTY;
        }
        Value[] elements = new Value[4];
        int size = 0;
        for (; at >= 0; at = next(']')) {
            meter.countValues(1);
            if (size == elements.length) {
                elements = Arrays.copyOf(elements, size * 2);
            }
            elements[size++] = element(at, site, depth + 1);
        }
        return ArrayInternals.wrap(size == elements.length ? elements : Arrays.copyOf(elements, size));
    }

    /** After a member or element: where the next one starts, or -1 once the closing bracket is passed. */
    private int next(char closing) {
        int at = blanks(bytes, position);
        int c = byteAt(bytes, at);
        if (c == ',') {
            return blanks(bytes, at + 1);
        }
        require(c == closing);
        position = at + 1;
        return -1;
    }

    /**
     * Reads an object by guessing that it has the keys of an earlier one. This is one method of more than 325 bytes of
     * code, so that HotSpot never inlines it into itself and then has no room left to inline the reads of words.
     */
    private Value object(int from, Site site, int depth) {
        require(depth <= deepest);
        Layout layout = site.guess();
        Value[] values = new Value[layout.size()];
        int count = 0;
        Members unguessed = null;
        int at = blanks(bytes, from + 1);
        if (byteAt(bytes, at) == '}') {
            position = at + 1;
            at = -1;
        }
        for (; at >= 0; at = next('}')) {
            Site member;
            if (unguessed == null && count < values.length && layout.key(count).isAt(bytes, at)) {
                member = layout.key(count).site();
                at += layout.key(count).length();
            } else {
                unguessed = unguessed == null ? new Members(site, layout, values, count, meter) : unguessed;
                member = key(at, site, unguessed);
                at = position;
            }
            at = QuickSyntax.colon(bytes, at);
            int first = byteAt(bytes, at);
            Value value = Value.NULL;
            if (member != null) {
                value = first == '{'
                        ? object(at, member.forSingleObject(), depth + 1)
                        : first == '[' ? array(at, member, depth + 1) : scalar(at, first);
            } else if (first == '"') {
                position = QuickSyntax.restOfString(bytes, at + 1);
            } else {
                position = QuickSyntax.value(bytes, at, deepest - depth);
            }
            if (unguessed == null) {
                values[count++] = value;
            } else {
                unguessed.end(value);
            }
        }
        if (unguessed != null || count < values.length) {
            return (unguessed == null ? new Members(site, layout, values, count, meter) : unguessed).build();
        }
        meter.countValues(count);
        return ObjectInternals.wrap(layout.shape(), values, ObjectValue.Origin.READ);
    }

    /** Starts the member whose key stands there, and gives the site of its value. */
    private @Nullable Site key(int at, Site site, Members members) {
        require(byteAt(bytes, at) == '"');
        position = QuickSyntax.restOfString(bytes, at + 1);
        Key key = site.keyAt(bytes, at, position);
        return key != null ? members.start(key) : members.start(string(at + 1), strangers);
    }

    private NumberValue number(int from) {
        boolean negative = byteAt(bytes, from) == '-';
        int start = negative ? from + 1 : from;
        int at = start;
        int point = -1;
        long digits = 0;
        int c = byteAt(bytes, at);
        for (; QuickSyntax.isDigit(c) || (c == '.' && point < 0); c = byteAt(bytes, ++at)) {
            if (c == '.') {
                point = at;
            } else {
                digits = digits * 10 + (c - '0');
            }
        }
        int whole = (point < 0 ? at : point) - start;
        boolean wellFormed = (whole == 1 || (whole > 1 && bytes[start] != '0')) && point != at - 1;
        if (!wellFormed || at - from > shortNumber || (c | 0x20) == 'e' || (negative && digits == 0)) {
            return unusualNumber(from);
        }
        position = at;
        return NumberValue.scaled(negative ? -digits : digits, point < 0 ? 0 : at - point - 1);
    }

    private NumberValue unusualNumber(int from) {
        position = QuickSyntax.number(bytes, from);
        char[] text = roomFor(position - from);
        for (int at = from; at < position; at++) {
            text[at - from] = (char) bytes[at];
        }
        return meter.number(text, 0, position - from, false);
    }

    @SuppressWarnings("deprecation") // The one constructor that only copies, which is right for ASCII.
    private String string(int from) {
        int end = QuickSyntax.plainAscii(bytes, from);
        if (byteAt(bytes, end) == '"') {
            position = end + 1;
            return new String(bytes, 0, from, end - from);
        }
        return decoded(from);
    }

    private String decoded(int from) {
        char[] text = characters;
        int length = 0;
        int at = from;
        for (int c = byteAt(bytes, at); c != '"'; c = byteAt(bytes, at)) {
            if (length + 2 > text.length) {
                text = roomFor(length + 2);
            }
            if (c >= ' ' && c != '\\') {
                at++;
            } else if (c < 0) {
                c = QuickSyntax.codePoint(bytes, at);
                at += QuickSyntax.lengthInUtf8(c);
                if (Character.isSupplementaryCodePoint(c)) {
                    text[length++] = Character.highSurrogate(c);
                    c = Character.lowSurrogate(c);
                }
            } else {
                c = QuickSyntax.escaped(bytes, at);
                at += bytes[at + 1] == 'u' ? 6 : 2;
            }
            text[length++] = (char) c;
        }
        position = at + 1;
        return new String(text, 0, length);
    }

    private char[] roomFor(int length) {
        if (length > characters.length) {
            // Jackson takes more care of the heap with a token that long.
            require(length <= LongTextFactory.SHORT);
            characters = Arrays.copyOf(characters, Math.max(2 * length, 128));
        }
        return characters;
    }
}
