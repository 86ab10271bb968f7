package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A changed copy of an XML element. It is an object, since its members can be any values, and it knows what members
 * cannot hold: the element that it came from, and the order of its content.
 */
@Internal
public final class EditedElement extends ObjectValue {
    /** The slot of a part that the source did not have. */
    public static final int NEW = -1;

    /**
     * A child or a piece of text.
     *
     * @param key the member that it belongs to
     * @param value one child or piece of text, or an array of all the children of this key
     * @param slot how many child elements stood before its place in the source, or {@link #NEW}
     * @param replaced a child of the source that had this key, whose namespace a value that has none takes
     */
    public record Part(
            String key, Value value, int slot, @Nullable XmlElement replaced) {
        /** Whether it is text, and no child. */
        public boolean isText() {
            return XmlElement.isTextKey(key);
        }
    }

    private final XmlElement source;
    private final List<Part> parts;
    private final boolean literal;

    /** The members, of which the parts are the content. It takes over the list. */
    public EditedElement(ObjectValue members, Origin origin, XmlElement source, List<Part> parts, boolean literal) {
        super(members.shape(), valuesOf(members), origin);
        this.source = source;
        this.parts = parts;
        this.literal = literal;
    }

    /** The element that a value is or was made from; null for any other value. */
    public static @Nullable XmlElement sourceOf(Value value) {
        if (value instanceof XmlElement element) {
            return element;
        }
        return value instanceof EditedElement edited ? edited.source : null;
    }

    /** The content of an element, edited or not; none for any other value. */
    public static List<Part> partsOf(Value value) {
        if (!(value instanceof XmlElement element)) {
            return value instanceof EditedElement edited ? edited.parts : List.of();
        }
        if (!element.hasChildren()) {
            return element.text().isEmpty()
                    ? List.of()
                    : List.of(new Part(XmlElement.TEXT_KEY, element.ownText(), 0, null));
        }
        List<Part> parts = new ArrayList<>(element.content().size());
        int slot = 0;
        for (Value item : element.content()) {
            parts.add(
                    item instanceof XmlElement child
                            ? new Part(child.name().qualified(), child, slot++, child)
                            : new Part(XmlElement.TEXT_KEY, item, slot, null));
        }
        return parts;
    }

    /** The element as it was read. */
    public XmlElement source() {
        return source;
    }

    /** The content in order. */
    public List<Part> parts() {
        return parts;
    }

    /** Whether the script listed the members, in braces or for {@code pick}, and so also means them as an object. */
    public boolean isLiteral() {
        return literal;
    }

    /** The source's name, in the namespace that the members declare for its prefix, if they do. */
    public XmlName name() {
        XmlName name = source.name();
        Value declared = get(XmlElement.declarationKey(name.prefix()));
        return declared instanceof StringValue uri ? XmlName.of(name.prefix(), name.local(), uri.text()) : name;
    }

    /** The children one by one, in order; only an array under a key that the source lacked stays an array. */
    public List<Part> children() {
        List<Part> children = new ArrayList<>(parts.size());
        for (Part part : parts) {
            if (part.replaced != null && part.value instanceof ArrayValue several) {
                several.asList().forEach(child -> children.add(new Part(part.key, child, NEW, part.replaced)));
            } else if (!part.isText()) {
                children.add(part);
            }
        }
        return children;
    }

    /** The keys of the children or attributes ({@code @name}) that have this name after a prefix. */
    public List<String> prefixedKeys(String name) {
        boolean attribute = name.startsWith("@");
        String ending = ":" + name.substring(attribute ? 1 : 0);
        return keys().stream()
                .filter(key -> key.endsWith(ending) && key.startsWith("@") == attribute && !key.startsWith("@xmlns:"))
                .limit(attribute ? 1 : Long.MAX_VALUE)
                .toList();
    }

    /** What a step finds, as in an element that was read: the member written so, else those with this local name. */
    public Value member(String name) {
        if (has(name) || XmlElement.isTextKey(name)) {
            return get(has(name) ? name : XmlElement.TEXT_KEY);
        }
        List<String> keys = prefixedKeys(name);
        if (keys.size() < 2) {
            return keys.isEmpty() ? NULL : get(keys.get(0));
        }
        return ArrayValue.copyOf(children().stream()
                .filter(child -> child.key.endsWith(":" + name))
                .map(Part::value)
                .toList());
    }

    static Value[] valuesOf(ObjectValue object) {
        Value[] values = new Value[object.size()];
        Arrays.setAll(values, object::value);
        return values;
    }
}
