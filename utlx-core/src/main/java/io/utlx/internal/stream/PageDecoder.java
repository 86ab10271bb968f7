package io.utlx.internal.stream;

import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.base.shape.Shape;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.Kind;
import io.utlx.udm.LoneValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import io.utlx.udm.XmlSpelling;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link PageEncoder} has written. */
final class PageDecoder {
    private static final Tag[] TAGS = Tag.values();
    private static final Kind[] KINDS = Kind.values();
    private static final ObjectValue.Origin[] ORIGINS = ObjectValue.Origin.values();
    private static final XmlSpelling.Form[] FORMS = XmlSpelling.Form.values();
    private static final XmlAttribute[] NO_ATTRIBUTES = {};

    private final byte[] bytes;
    private final Spool spool;
    private final List<@Nullable Object> numbered = new ArrayList<>();
    private int at;

    PageDecoder(byte[] bytes, int from, Spool spool) {
        this.bytes = bytes;
        this.at = from;
        this.spool = spool;
    }

    Value[] values(int count) {
        Value[] values = new Value[count];
        for (int i = 0; i < count; i++) {
            values[i] = value();
        }
        return values;
    }

    private Value value() {
        return (Value) present();
    }

    private Object present() {
        return Objects.requireNonNull(next());
    }

    private @Nullable Object next() {
        Tag tag = TAGS[bytes[at++]];
        Object read = switch (tag) {
            case AGAIN -> numbered.get(count());
            case KEPT -> spool.kept(count());
            case NULL -> Value.NULL;
            case TRUE -> BooleanValue.TRUE;
            case FALSE -> BooleanValue.FALSE;
            case UNTYPED_BOOLEAN -> ValueInternals.untypedBoolean(count() == 1, text());
            case LONE -> new LoneValue(value());
            case NUMBER -> NumberValue.withTraits(count(), whole(), null);
            case SPELLED_NUMBER -> NumberValue.withTraits(count(), 0, text());
            case STRING, LONG_STRING -> string(count(), text());
            case REMEMBERING -> remembering((Provenance) present(), value());
            case TEMPORAL -> temporal(KINDS[count()], count() == 1, text());
            case BINARY -> binary(count());
            case ARRAY -> remembering((Provenance) next(), ArrayInternals.wrap(values(count())));
            case OBJECT -> object();
            case EDITED_ELEMENT -> edited(object());
            case ELEMENT -> element(count());
            case SHAPE -> shape();
            case NAME -> new XmlName(text(), text(), text(), text());
            case SCOPE -> newScope();
            case ABSENT -> null;
        };
        if (tag.numbered) {
            numbered.add(read);
        }
        return read;
    }

    private static Value remembering(@Nullable Provenance provenance, Value value) {
        return provenance == null ? value : ValueInternals.with(value, provenance);
    }

    private StringValue string(int traits, String text) {
        StringValue string;
        if ((traits & Tag.SCOPED) != 0) {
            string = StringInternals.attribute(text, scope());
        } else if ((traits & Tag.XML_NODE) != 0) {
            string = StringInternals.attribute(text);
        } else {
            string = (traits & Tag.UNTYPED) != 0 ? StringInternals.untyped(text) : StringValue.of(text);
        }
        return (traits & Tag.VERBATIM) != 0 ? StringInternals.verbatim(string) : string;
    }

    private static TemporalValue temporal(Kind kind, boolean keepsOffset, String text) {
        return switch (kind) {
            case DATE -> TemporalValue.of(LocalDate.parse(text));
            case TIME -> TemporalValue.of(LocalTime.parse(text));
            case LOCAL_DATE_TIME -> TemporalValue.of(LocalDateTime.parse(text));
            default ->
                keepsOffset
                        ? ValueInternals.keepingOffset(OffsetDateTime.parse(text))
                        : TemporalValue.of(Instant.parse(text));
        };
    }

    private BinaryValue binary(int size) {
        at += size;
        return ValueInternals.wrapBinary(Arrays.copyOfRange(bytes, at - size, at));
    }

    private ObjectValue object() {
        Shape shape = (Shape) present();
        ObjectValue.Origin origin = ORIGINS[count()];
        return ObjectInternals.wrap(shape, values(shape.size()), origin);
    }

    private Shape shape() {
        Shape shape = Shape.of(list(this::text).toArray(new String[0]));
        return next() instanceof Provenance provenance ? shape.with(provenance) : shape;
    }

    private EditedElement edited(ObjectValue members) {
        XmlElement source = (XmlElement) value();
        List<EditedElement.Part> parts = list(() -> new EditedElement.Part(
                text(), value(), count() + EditedElement.NEW, value() instanceof XmlElement old ? old : null));
        return new EditedElement(members, members.origin(), source, parts, count() == 1);
    }

    private XmlElement element(int traits) {
        XmlElement element = (traits & Tag.DOCUMENT) != 0
                ? ElementInternals.document(
                        (XmlElement) value(), value() instanceof StringValue name ? name.text() : null)
                : tagsAndContent(traits);
        if ((traits & Tag.PADDED_CDATA) != 0) {
            ElementInternals.markPaddedCdata(element);
        }
        if ((traits & Tag.UNTRIMMED) != 0) {
            ElementInternals.markUntrimmed(element);
        }
        if ((traits & Tag.SHOWS_ATTRIBUTES) != 0) {
            ElementInternals.showAttributes(element);
        }
        if ((traits & Tag.SPELLED) != 0) {
            ElementInternals.spell(
                    element, new XmlSpelling(list(() -> list(() -> new XmlSpelling.Piece(FORMS[count()], text())))));
        }
        if ((traits & Tag.ARRAYS) != 0) {
            ElementInternals.treatAsArrays(element, Set.copyOf(list(this::text)));
            Map<String, ArrayValue> spooled = new HashMap<>();
            for (int left = count(); left > 0; left--) {
                spooled.put(text(), (ArrayValue) value());
            }
            ElementInternals.addSpooledChildren(element, spooled);
        }
        return element;
    }

    private XmlElement tagsAndContent(int traits) {
        XmlName name = (XmlName) present();
        XmlScope scope = scope();
        boolean declares = (traits & Tag.DECLARES) != 0;
        int count = count();
        XmlAttribute[] attributes = count == 0 ? NO_ATTRIBUTES : new XmlAttribute[count];
        for (int i = 0; i < count; i++) {
            attributes[i] = new XmlAttribute((XmlName) present(), (StringValue) value());
        }
        return (traits & Tag.BRANCH) != 0
                ? ElementInternals.branch(name, scope, declares, attributes, values(count()))
                : ElementInternals.leaf(name, scope, declares, attributes, value());
    }

    private XmlScope scope() {
        return next() instanceof XmlScope scope ? scope : XmlScope.NONE;
    }

    private XmlScope newScope() {
        Map<String, String> declared = new LinkedHashMap<>();
        for (int left = count(); left > 0; left--) {
            declared.put(text(), text());
        }
        return new XmlScope(declared, scope());
    }

    private <T> List<T> list(Supplier<T> item) {
        int count = count();
        List<T> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            items.add(item.get());
        }
        return items;
    }

    private int count() {
        return (int) whole();
    }

    private long whole() {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[at++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private String text() {
        long head = whole();
        int count = (int) (head >> 1);
        int from = at;
        at += count;
        if ((head & 1) == 0) {
            return new String(bytes, from, count, StandardCharsets.ISO_8859_1);
        }
        char[] characters = new char[count];
        for (int i = 0; i < count; i++) {
            characters[i] = (char) ((bytes[from + i] & 0xFF) | (bytes[at++] << 8));
        }
        return new String(characters);
    }
}
