package io.utlx.internal.format.json;

import static io.utlx.internal.format.json.QuickSyntax.blanks;
import static io.utlx.internal.format.json.QuickSyntax.byteAt;
import static io.utlx.internal.format.json.QuickSyntax.require;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads UTF-8 in memory without tokens, to the same values and counts as {@link JsonValues}. It only ever
 * accepts: at anything malformed, unusual or over a limit it gives up, and Jackson reads the document anew.
 *
 * <p>{@link #object}, {@link #scalar} and {@link QuickSyntax#value} are long on purpose. HotSpot inlines no method of
 * more than 325 bytes of code. It would pour shorter ones into each other until it has no room left to inline the reads
 * of bytes and words, which then take up to a fifth of a message's time.
 */
final class QuickReader {
    /** A number of up to so many characters is surely held as digits and a scale. */
    private static final int SHORT_NUMBER = NumberText.SCALED_DIGITS;

    /** A string that is held as it is spelled may later be held as text too, which only a small document can afford. */
    private static final int LARGEST_WITH_SPELLINGS = 1 << 20;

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
        this.bytes = QuickSyntax.atLeastOneWord(bytes);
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

    @SuppressWarnings("deprecation") // The one constructor of String that only copies, which is right for ASCII.
    private Value scalar(int from, int first) {
        if (first == '"') {
            int end = QuickSyntax.plainAscii(bytes, from + 1);
            position = end + 1;
            return meter.shared(
                    byteAt(bytes, end) == '"'
                            ? StringValue.of(new String(bytes, 0, from + 1, end - from - 1))
                            : beyondPlainAscii(from + 1, end));
        }
        if (first > '9') {
            position = QuickSyntax.literal(bytes, from);
            return first == 'n' ? Value.NULL : BooleanValue.of(first == 't');
        }
        int start = first == '-' ? from + 1 : from;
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
        if (!wellFormed || at - from > shortNumber || (c | 0x20) == 'e' || (first == '-' && digits == 0)) {
            return meter.shared(unusualNumber(from));
        }
        position = at;
        return meter.shared(NumberValue.scaled(first == '-' ? -digits : digits, point < 0 ? 0 : at - point - 1));
    }

    private Value array(int from, Site site, int depth) {
        require(depth <= deepest);
        position = from + 1;
        Value[] elements = new Value[4];
        int size = 0;
        for (int at; (at = next(']', size == 0)) >= 0; ) {
            meter.countValues(1);
            if (size == elements.length) {
                elements = Arrays.copyOf(elements, size * 2);
            }
            elements[size++] = element(at, site, depth + 1);
        }
        return size == 0
                ? ArrayValue.EMPTY
                : ArrayInternals.wrap(size == elements.length ? elements : Arrays.copyOf(elements, size));
    }

    /** Where the next member or element starts, or -1 once the closing bracket is passed. */
    private int next(char closing, boolean isFirst) {
        int at = position;
        if (isFirst || byteAt(bytes, at) != ',') {
            at = blanks(bytes, at);
            if (byteAt(bytes, at) == closing) {
                position = at + 1;
                return -1;
            }
            if (isFirst) {
                return at;
            }
            require(byteAt(bytes, at) == ',');
        }
        return blanks(bytes, at + 1);
    }

    /** Reads an object by guessing that it has the keys of an earlier one. */
    private Value object(int from, Site site, int depth) {
        require(depth <= deepest);
        Layout layout = site.guess();
        Value[] values = new Value[layout.size()];
        int count = 0;
        Members unguessed = null;
        position = from + 1;
        while (true) {
            int previous = position;
            boolean guessing = unguessed == null && count < values.length;
            Spelling leadIn = guessing ? layout.leadIn(count) : null;
            int at = leadIn != null && leadIn.isAt(bytes, previous) ? previous + leadIn.length() : bytes.length;
            Site member;
            if (byteAt(bytes, at) > ' ') {
                member = layout.key(count).site();
            } else {
                at = next('}', previous == from + 1);
                if (at < 0) {
                    break;
                }
                guessing = guessing && layout.key(count).quoted().isAt(bytes, at);
                if (guessing) {
                    member = layout.key(count).site();
                    position = at + layout.key(count).quoted().length();
                } else {
                    unguessed = unguessed == null ? new Members(site, layout, values, count, meter) : unguessed;
                    member = key(at, site, unguessed);
                }
                at = QuickSyntax.colon(bytes, position);
                if (guessing) {
                    layout.noteLeadIn(count, bytes, previous, at);
                }
            }
            int first = byteAt(bytes, at);
            Value value = Value.NULL;
            if (member != null) {
                value = first == '{'
                        ? object(at, member.forSingleObject(), depth + 1)
                        : first == '[' ? array(at, member, depth + 1) : scalar(at, first);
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
        position = QuickSyntax.plainAscii(bytes, at + 1) + 1;
        Key key = byteAt(bytes, position - 1) == '"' ? site.keyAt(bytes, at, position) : null;
        return key != null ? members.start(key) : members.start(string(at + 1), strangers);
    }

    private NumberValue unusualNumber(int from) {
        position = QuickSyntax.number(bytes, from);
        char[] text = roomFor(position - from);
        for (int at = from; at < position; at++) {
            text[at - from] = (char) bytes[at];
        }
        return meter.number(text, 0, position - from, false);
    }

    private StringValue beyondPlainAscii(int from, int plainUpTo) {
        int end = bytes.length <= LARGEST_WITH_SPELLINGS ? QuickSyntax.spelledAsWeWould(bytes, plainUpTo) : -1;
        if (end < 0 || end - from > LongTextFactory.SHORT) {
            return StringValue.of(string(from));
        }
        position = end + 1;
        return StringInternals.inJson(Arrays.copyOfRange(bytes, from, end));
    }

    /** The rest of a string, with whatever escapes and characters. */
    private String string(int from) {
        byte[] bytes = this.bytes;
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
