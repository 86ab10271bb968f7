package io.utlx.internal.stream;

import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.limit.Sizes;
import io.utlx.udm.Annotation;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.LoneValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import io.utlx.udm.XmlSpelling;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Encodes values so that no script or writer can tell what {@link PageDecoder} gives back from them. What occurs twice
 * in a page is written once and stays one object. What has no encoding, such as a function, is kept in memory.
 */
@SuppressWarnings("EnumOrdinal") // A page is read by the run that wrote it.
final class PageEncoder {
    private static final int LONG_TEXT = 128;

    /** What lies deeper is kept in memory, so that any thread's stack is enough. */
    private static final int DEEPEST = 100;

    /** The estimate for what is kept in memory goes no higher, since that of a function is this bound. */
    private static final long MOST_KEPT_BYTES = 4096;

    private final Spool spool;
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    private int numbered;
    private byte[] bytes = new byte[256];
    private int length;
    private int depth;

    PageEncoder(Spool spool) {
        this.spool = spool;
    }

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    /** Starts the next page. */
    void clear() {
        numbers.clear();
        numbered = 0;
        length = 0;
    }

    void add(Value value) {
        if (value instanceof LoneValue) {
            tag(Tag.LONE);
            add(LoneValue.only(value));
            return;
        }
        if (value instanceof XmlElement || !value.isScalar() || value instanceof BinaryValue) {
            if (!isRepeated(value)) {
                depth++;
                container(value);
                depth--;
                numbers.put(value, numbered++);
            }
            return;
        }
        if (value.provenance() != null) {
            tag(Tag.REMEMBERING);
            provenance(value.provenance());
        }
        if (value instanceof StringValue string) {
            string(string);
        } else if (value instanceof NumberValue number) {
            number(number);
        } else if (value instanceof TemporalValue temporal) {
            temporal(temporal);
        } else if (value instanceof BooleanValue flag && flag.isUntyped()) {
            tag(Tag.UNTYPED_BOOLEAN);
            whole(flag.value() ? 1 : 0);
            text(flag.text());
        } else {
            tag(value.isNull() ? Tag.NULL : value.isTruthy() ? Tag.TRUE : Tag.FALSE);
        }
    }

    private boolean isRepeated(Object object) {
        Integer number = numbers.get(object);
        if (number != null) {
            tag(Tag.AGAIN);
            whole(number);
        }
        return number != null;
    }

    private void container(Value value) {
        boolean shallow = depth <= DEEPEST;
        if (shallow && value.getClass() == ObjectValue.class) {
            tag(Tag.OBJECT);
            members((ObjectValue) value);
        } else if (shallow && value instanceof XmlElement element && standsAlone(element)) {
            element(element);
        } else if (shallow && value instanceof ArrayValue array && !array.isStreamed()) {
            tag(Tag.ARRAY);
            provenance(array.provenance());
            values(array.asList());
        } else if (shallow && value instanceof EditedElement edited) {
            edited(edited);
        } else if (value instanceof BinaryValue binary) {
            tag(Tag.BINARY);
            whole(binary.size());
            makeRoom(binary.size());
            System.arraycopy(ValueInternals.bytes(binary), 0, bytes, length, binary.size());
            length += binary.size();
        } else {
            keep(value, Sizes.deep(value, MOST_KEPT_BYTES));
        }
    }

    private static boolean standsAlone(XmlElement element) {
        return element.parent() == null && Annotation.on(element).equals(Annotation.NONE);
    }

    private void keep(Object object, long size) {
        tag(Tag.KEPT);
        whole(spool.keep(object, Sizes.ofContainer(1) + size));
    }

    private void values(List<Value> values) {
        whole(values.size());
        for (int i = 0; i < values.size(); i++) {
            add(values.get(i));
        }
    }

    private void provenance(@Nullable Provenance provenance) {
        if (provenance == null) {
            tag(Tag.ABSENT);
        } else if (!isRepeated(provenance)) {
            keep(provenance, 0);
            numbers.put(provenance, numbered++);
        }
    }

    private void string(StringValue string) {
        boolean isLong = string.text().length() >= LONG_TEXT;
        if (isLong && isRepeated(string)) {
            return;
        }
        boolean scoped = string.scope().outer() != null;
        tag(isLong ? Tag.LONG_STRING : Tag.STRING);
        whole((string.isUntyped() ? Tag.UNTYPED : 0)
                | (string.isXmlNode() ? Tag.XML_NODE : 0)
                | (string.isVerbatim() ? Tag.VERBATIM : 0)
                | (scoped ? Tag.SCOPED : 0));
        text(string.text());
        if (scoped) {
            scope(string.scope());
        }
        if (isLong) {
            numbers.put(string, numbered++);
        }
    }

    private void number(NumberValue number) {
        tag(number.isSpelledOut() ? Tag.SPELLED_NUMBER : Tag.NUMBER);
        whole(number.traits());
        if (number.isSpelledOut()) {
            text(number.text());
        } else {
            whole(number.digits());
        }
    }

    private void temporal(TemporalValue temporal) {
        OffsetDateTime withOffset = temporal.atKeptOffset();
        tag(Tag.TEMPORAL);
        whole(temporal.kind().ordinal());
        whole(withOffset == null ? 0 : 1);
        text((withOffset == null ? temporal.value() : withOffset).toString());
    }

    private void members(ObjectValue object) {
        shape(object.shape());
        whole(object.origin().ordinal());
        for (int i = 0; i < object.size(); i++) {
            add(object.value(i));
        }
    }

    private void shape(Shape shape) {
        if (isRepeated(shape)) {
            return;
        }
        // Member accesses and the JSON writer are quicker with the very shape that they know.
        if (shape.isShared() && spool.keepsCheaply(shape)) {
            keep(shape, 0);
        } else {
            tag(Tag.SHAPE);
            whole(shape.size());
            for (int i = 0; i < shape.size(); i++) {
                text(shape.key(i));
            }
            provenance(shape.provenance());
        }
        numbers.put(shape, numbered++);
    }

    private void edited(EditedElement edited) {
        tag(Tag.EDITED_ELEMENT);
        members(edited);
        add(edited.source());
        whole(edited.parts().size());
        for (EditedElement.Part part : edited.parts()) {
            text(part.key());
            add(part.value());
            whole(part.slot() - EditedElement.NEW);
            add(part.replaced() == null ? Value.NULL : part.replaced());
        }
        whole(edited.isLiteral() ? 1 : 0);
    }

    private void element(XmlElement element) {
        XmlSpelling spelling = element.spelling();
        boolean arrays =
                !element.arrayNames().isEmpty() || !element.spooledChildren().isEmpty();
        tag(Tag.ELEMENT);
        whole((element.hasChildren() ? Tag.BRANCH : 0)
                | (element.declarations().isEmpty() ? 0 : Tag.DECLARES)
                | (element.isPaddedCdata() ? Tag.PADDED_CDATA : 0)
                | (element.isUntrimmed() ? Tag.UNTRIMMED : 0)
                | (element.showsAttributes() ? Tag.SHOWS_ATTRIBUTES : 0)
                | (spelling == null ? 0 : Tag.SPELLED)
                | (element.isDocument() ? Tag.DOCUMENT : 0)
                | (arrays ? Tag.ARRAYS : 0));
        if (element.isDocument()) {
            add(element.root());
            add(element.declaredEncoding() == null ? Value.NULL : StringValue.of(element.declaredEncoding()));
        } else {
            tagsAndContent(element);
        }
        if (spelling != null) {
            spelling(spelling);
        }
        if (arrays) {
            whole(element.arrayNames().size());
            element.arrayNames().forEach(this::text);
            whole(element.spooledChildren().size());
            element.spooledChildren().forEach((step, children) -> {
                text(step);
                add(children);
            });
        }
    }

    private void tagsAndContent(XmlElement element) {
        name(element.name());
        scope(element.scope());
        List<XmlAttribute> attributes = element.attributes();
        whole(attributes.size());
        for (int i = 0; i < attributes.size(); i++) {
            name(attributes.get(i).name());
            add(attributes.get(i).value());
        }
        if (element.hasChildren()) {
            values(element.content());
        } else {
            add(element.ownText());
        }
    }

    private void spelling(XmlSpelling spelling) {
        whole(spelling.gaps().size());
        for (List<XmlSpelling.Piece> gap : spelling.gaps()) {
            whole(gap.size());
            for (XmlSpelling.Piece piece : gap) {
                whole(piece.form().ordinal());
                text(piece.text());
            }
        }
    }

    private void name(XmlName name) {
        if (!isRepeated(name)) {
            tag(Tag.NAME);
            text(name.qualified());
            text(name.prefix());
            text(name.local());
            text(name.namespace());
            numbers.put(name, numbered++);
        }
    }

    private void scope(XmlScope scope) {
        XmlScope outer = scope.outer();
        if (outer == null) {
            tag(Tag.ABSENT);
        } else if (!isRepeated(scope)) {
            tag(Tag.SCOPE);
            whole(scope.declared().size());
            scope.declared().forEach((prefix, uri) -> {
                text(prefix);
                text(uri);
            });
            scope(outer);
            numbers.put(scope, numbered++);
        }
    }

    private void tag(Tag tag) {
        makeRoom(1);
        bytes[length++] = (byte) tag.ordinal();
    }

    /** Seven bits to a byte, the lowest first. */
    private void whole(long number) {
        makeRoom(10);
        long rest = number;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes[length++] = (byte) (rest | 0x80);
        }
        bytes[length++] = (byte) rest;
    }

    /** One byte to a character where that is enough, and else two, which keeps a lone surrogate too. */
    private void text(String text) {
        int start = length;
        int count = text.length();
        whole(2L * count);
        makeRoom(count);
        int bits = 0;
        for (int i = 0; i < count; i++) {
            char c = text.charAt(i);
            bits |= c;
            bytes[length + i] = (byte) c;
        }
        length += count;
        if (bits > 0xFF) {
            bytes[start] |= 1;
            makeRoom(count);
            for (int i = 0; i < count; i++) {
                bytes[length++] = (byte) (text.charAt(i) >> 8);
            }
        }
    }

    private void makeRoom(int more) {
        if (more > bytes.length - length) {
            long wanted = (long) length + length / 2 + more;
            // One record can name a short text any number of times, and so be far larger here than in memory.
            spool.budget().reserve(wanted);
            bytes = Arrays.copyOf(bytes, Math.toIntExact(wanted));
        }
    }
}
