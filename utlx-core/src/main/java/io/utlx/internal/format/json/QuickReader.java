package io.utlx.internal.format.json;

import static io.utlx.internal.format.json.QuickSyntax.blanks;
import static io.utlx.internal.format.json.QuickSyntax.byteAt;
import static io.utlx.internal.format.json.QuickSyntax.require;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.NumberText;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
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
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads valid UTF-8 in memory without tokens, to the same values and counts as {@link JsonValues}. It only ever
 * accepts: at anything malformed, unusual or over a limit it gives up, and Jackson reads the document anew.
 */
final class QuickReader {
    private static final String SHORT_ESCAPED = "\"\\/\n\r\t\b\f";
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

    /** The document, or null if it is left to Jackson; the source's meter has then counted a part of it. */
    static @Nullable Value read(byte[] utf8, int offset, Site root, Framing framing, Source source) {
        try {
            QuickReader reader = new QuickReader(utf8, source);
            return framing == Framing.LINES ? reader.lines(offset, root) : reader.document(offset, root);
        } catch (QuickSyntax.GivenUp e) {
            return null;
        } catch (LimitException e) {
            // Jackson meets the same limit and knows the line, but a run that found no room must not ask again.
            if (e.isRetryable()) {
                throw e;
            }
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
        int length = decode(from, position);
        return meter.number(characters, 0, length, false);
    }

    @SuppressWarnings("deprecation") // The one constructor that only copies, which is right for ASCII.
    private String string(int from) {
        int end = QuickSyntax.plainAscii(bytes, from);
        if (byteAt(bytes, end) == '"') {
            position = end + 1;
            return new String(bytes, 0, from, end - from);
        }
        position = QuickSyntax.restOfString(bytes, end);
        int length = decode(from, position - 1);
        return new String(characters, 0, length);
    }

    /** Decodes text whose escapes and UTF-8 are checked, and gives how many characters it has. */
    private int decode(int from, int to) {
        if (characters.length < to - from) {
            require(to - from <= LongTextFactory.SHORT);
            characters = new char[Math.max(to - from, 2 * Math.max(characters.length, 32))];
        }
        char[] text = characters;
        int length = 0;
        for (int at = from; at < to; ) {
            int c = bytes[at++];
            if (c == '\\') {
                c = bytes[at++];
                if (c == 'u') {
                    c = 0;
                    for (int end = at + 4; at < end; at++) {
                        c = c << 4 | HexFormat.fromHexDigit(bytes[at]);
                    }
                } else if (c >= 'a') {
                    c = SHORT_ESCAPED.charAt(QuickSyntax.SHORT_ESCAPES.indexOf(c));
                }
            } else if (c < 0) {
                if (c < (byte) 0xE0) {
                    c = (c & 0x1F) << 6 | (bytes[at++] & 0x3F);
                } else if (c < (byte) 0xF0) {
                    c = (c & 0x0F) << 12 | (bytes[at++] & 0x3F) << 6 | (bytes[at++] & 0x3F);
                } else {
                    c = (c & 0x07) << 18
                            | (bytes[at++] & 0x3F) << 12
                            | (bytes[at++] & 0x3F) << 6
                            | (bytes[at++] & 0x3F);
                    text[length++] = Character.highSurrogate(c);
                    c = Character.lowSurrogate(c);
                }
            }
            text[length++] = (char) c;
        }
        return length;
    }
}
