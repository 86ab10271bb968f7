package io.utlx.internal.limit;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.GrownObject;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates of the heap that values take, in bytes. */
public final class Sizes {
    /** A slot of an array and a small value made for it. */
    static final long NEW_ELEMENT = 48;

    private static final long HEADER = 48;
    /** A reference, and a share of a number, since numbers are not charged by themselves. */
    private static final long SLOT = 24;

    private static final long PART = 36;
    private static final long TEMPORAL = 72;

    private static final int MEASURED_DEPTH = 32;
    private static final int LONG_ARRAY = 1000;

    private Sizes() {}

    public static long ofText(long characters) {
        return HEADER + characters;
    }

    public static long ofContainer(long size) {
        return HEADER + size * SLOT;
    }

    /** A number that is held as its spelling and as a decimal. */
    static long ofLongNumber(int digits) {
        return 2 * ofText(digits);
    }

    /** A function and the frame that it holds. */
    public static long ofClosure(int slots) {
        return HEADER + ofContainer(slots);
    }

    /** The value without its elements or members. */
    static long shallow(Value value) {
        if (value instanceof StringValue string) {
            byte[] spelling = StringInternals.jsonSpelling(string);
            return ofText(spelling != null ? spelling.length : string.text().length());
        }
        if (value instanceof ArrayValue array) {
            return array.isStreamed() ? 0 : ofContainer(array.size());
        }
        if (value instanceof EditedElement edited) {
            return ofContainer(edited.size()) + HEADER + edited.parts().size() * PART;
        }
        if (value instanceof ObjectValue object) {
            return ofContainer(object.size());
        }
        if (value instanceof TemporalValue) {
            return TEMPORAL;
        }
        if (value instanceof NumberValue number) {
            return number.isSpelledOut() ? ofLongNumber(number.text().length()) : 0;
        }
        return value instanceof BinaryValue binary ? ofText(binary.size()) : 0;
    }

    /** The value with all that it holds, but no more than the cap, which also bounds the time this takes. */
    public static long deep(Value value, long cap) {
        return Math.min(cap, deep(value, cap, 0, false));
    }

    /** Whether the value takes so much. A long array in it spares the walk, if its ends and middle suggest that. */
    static boolean reaches(Value value, long bytes) {
        if (value instanceof ObjectValue object && object.getClass() == ObjectValue.class) {
            for (int i = 0; i < object.size(); i++) {
                if (looksAsLarge(object.value(i), bytes)) {
                    return true;
                }
            }
        }
        return looksAsLarge(value, bytes) || deep(value, bytes) >= bytes;
    }

    private static boolean looksAsLarge(Value value, long bytes) {
        if (!(value instanceof ArrayValue array) || array.isStreamed() || array.size() < LONG_ARRAY) {
            return false;
        }
        long each = bytes / array.size();
        return IntStream.of(0, array.size() / 2, array.size() - 1)
                .allMatch(i -> SLOT + deep(array.get(i), each) >= each);
    }

    /** As {@link #deep}, less the objects and elements that a reader made. Its strings cannot be told apart. */
    static long deepWithoutRead(Value value, long cap) {
        return Math.min(cap, deep(value, cap, 0, true));
    }

    private static boolean isAsRead(Value value) {
        // An edit makes an object of an element that has children.
        return value instanceof ObjectValue object
                ? object.isAsRead()
                : value instanceof XmlElement element && element.hasChildren();
    }

    private static long deep(Value value, long cap, int depth, boolean skipsRead) {
        if (skipsRead && isAsRead(value)) {
            return 0;
        }
        // What a closure or a stream holds is unknown, and so is what lies too deep to follow.
        if (value instanceof FunctionValue
                || (value instanceof ArrayValue records && records.isStreamed())
                || depth > MEASURED_DEPTH) {
            return cap;
        }
        if (value instanceof XmlElement element) {
            // An element that knows its parent holds its whole document.
            return element.parent() != null ? cap : deepElement(element, cap, depth, skipsRead);
        }
        long size = shallow(value);
        if (value instanceof ArrayValue array) {
            for (int i = 0; i < array.size() && size < cap; i++) {
                size += deep(array.get(i), cap - size, depth + 1, skipsRead);
            }
        } else if (value instanceof ObjectValue object) {
            if (object.getClass() != ObjectValue.class
                    && !(object instanceof EditedElement || object instanceof GrownObject)) {
                return cap; // Measuring a lazy object would load it.
            }
            for (int i = 0; i < object.size() && size < cap; i++) {
                size += object.key(i).length() + deep(object.value(i), cap - size, depth + 1, skipsRead);
            }
        }
        return size;
    }

    private static long deepElement(XmlElement element, long cap, int depth, boolean skipsRead) {
        List<XmlAttribute> attributes = element.attributes();
        List<Value> content = element.hasChildren() ? element.content() : List.of(element.ownText());
        long size = HEADER + ofContainer((long) attributes.size() + content.size());
        for (int i = 0; i < attributes.size() && size < cap; i++) {
            size += shallow(attributes.get(i).value());
        }
        for (int i = 0; i < content.size() && size < cap; i++) {
            size += deep(content.get(i), cap - size, depth + 1, skipsRead);
        }
        return size;
    }
}
