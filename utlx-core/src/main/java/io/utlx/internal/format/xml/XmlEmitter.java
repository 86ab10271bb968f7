package io.utlx.internal.format.xml;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.limit.LargeStack;
import io.utlx.udm.Annotation;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.SpreadElement;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which elements, attributes and text the values of one document become. */
final class XmlEmitter {
    /** A level can take more than a kilobyte, so a thousand do not always fit the default stack. */
    private static final int LEVELS_ON_OWN_STACK = 400;

    /** The choice is made this many levels early, or each of many small siblings at the border would get a thread. */
    private static final int LOOKAHEAD = 100;

    private static final String ITEM = "item";

    private final Writing writing;
    private final XmlStyle style;
    private final OutputPath path;
    private final TagMaker tags;
    private Markup markup;
    private int depth;

    XmlEmitter(Markup markup, Writing writing) {
        this.markup = markup;
        this.writing = writing;
        this.style = writing.style();
        this.path = writing.path();
        this.tags = new TagMaker(writing);
    }

    void document(Value result) throws IOException {
        Value value = result instanceof ObjectValue object ? Annotation.withoutAdded(object) : result;
        String rootName = style.rootName();
        if (value instanceof XmlElement element) {
            path.enter();
            path.at(element.root().name().qualified());
            element(element.root().name().qualified(), element.root());
        } else if (rootName == null) {
            fragment(value);
        } else if (value instanceof ObjectValue object && isOneElement(object)) {
            path.enter();
            path.at(object.key(0));
            member(object.key(0), object.value(0), rootName);
        } else {
            element(rootName, value);
        }
    }

    private void fragment(Value value) throws IOException {
        if (value instanceof ObjectValue object) {
            for (String key : object.keys()) {
                if (key.startsWith("@") && !object.get(key).isNull()) {
                    throw writing.error("the attribute " + Wording.quote(key) + " needs an element around it");
                }
            }
        }
        content(value);
    }

    private static boolean isOneElement(ObjectValue object) {
        return object.size() == 1 && !object.key(0).startsWith("@") && !isText(object.key(0));
    }

    private static boolean isText(String key) {
        return key.equals("_text") || key.equals(XmlElement.TEXT_KEY);
    }

    private void element(String key, Value value) throws IOException {
        Tag tag = tags.open(key, value);
        markup.start(tag, holdsText(value));
        if (++depth == LEVELS_ON_OWN_STACK - LOOKAHEAD && mayNestDeeperThan(LOOKAHEAD, value)) {
            contentOnLargeStack(value);
        } else {
            content(value);
        }
        depth--;
        markup.end(tag);
        tags.close();
    }

    private boolean mayNestDeeperThan(int levels, Value value) {
        writing.budget().tick();
        if (value.isScalar()) {
            return false;
        }
        if (levels == 0 || (value instanceof ArrayValue array && array.isStreamed())) {
            return true;
        }
        for (Value inner : inside(value)) {
            if (mayNestDeeperThan(levels - 1, inner)) {
                return true;
            }
        }
        return false;
    }

    private static Iterable<Value> inside(Value value) {
        if (value instanceof ObjectValue object) {
            return IntStream.range(0, object.size()).mapToObj(object::value).toList();
        }
        if (value instanceof XmlElement element) {
            return element.content();
        }
        return value instanceof ArrayValue array ? array : List.of();
    }

    private void contentOnLargeStack(Value value) throws IOException {
        Optional<IOException> failure = LargeStack.run(writing.budget().limits(), () -> {
            try {
                content(value);
                return Optional.empty();
            } catch (IOException e) {
                return Optional.of(e);
            }
        });
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    /** Whether text stands beside child elements. */
    private static boolean holdsText(Value value) {
        if (value instanceof ObjectValue object) {
            for (int i = 0; i < object.size(); i++) {
                if (isText(object.key(i))
                        && object.value(i).isScalar()
                        && !object.value(i).text().isEmpty()) {
                    return true;
                }
            }
        } else if (value instanceof XmlElement element && element.hasChildren()) {
            for (Value item : element.content()) {
                if (item instanceof StringValue) {
                    return true;
                }
            }
        }
        return false;
    }

    private void content(Value value) throws IOException {
        if (value instanceof ObjectValue object) {
            members(Annotation.withoutAdded(object));
        } else if (value instanceof XmlElement element) {
            copy(element);
        } else if (value instanceof ArrayValue array) {
            path.enter();
            repeat(ITEM, array.iterator(), 0);
            path.leave();
        } else if (!value.isScalar()) {
            throw writing.error("it is a function; call it, or leave it out");
        } else if (!value.isNull()) {
            markup.text(value.plainText());
        }
    }

    private void members(ObjectValue object) throws IOException {
        path.enter();
        if (object instanceof SpreadElement spread) {
            for (Map.Entry<String, Value> part : SpreadOrder.of(spread)) {
                textOrElements(part.getKey(), part.getValue());
            }
        } else {
            for (int i = 0; i < object.size(); i++) {
                textOrElements(object.key(i), object.value(i));
            }
        }
        path.leave();
    }

    private void textOrElements(String key, Value value) throws IOException {
        path.at(key);
        if (isText(key)) {
            if (!value.isNull()) {
                markup.text(writing.text(key, value));
            }
        } else if (!key.startsWith("@") && !isSkipped(value)) {
            member(key, value, null);
        }
    }

    private void member(String key, Value value, @Nullable String rootName) throws IOException {
        if (value instanceof ArrayValue array) {
            array(key, array, rootName);
        } else {
            element(key, value);
        }
    }

    private boolean isSkipped(Value value) {
        return style.skipNulls() && value.isNull();
    }

    private void copy(XmlElement element) throws IOException {
        if (element.isPaddedCdata()) {
            markup.cdata(element.text());
        } else if (element.hasChildren()) {
            path.enter();
            for (Value item : element.content()) {
                if (!(item instanceof XmlElement child)) {
                    markup.text(item.plainText());
                } else if (!isSkipped(child)) {
                    path.at(child.name().qualified());
                    Tag tag = tags.openChild(child);
                    markup.start(tag, holdsText(child));
                    copy(child);
                    markup.end(tag);
                    tags.close();
                }
            }
            path.leave();
        } else {
            String text = element.plainText();
            if (!text.isEmpty()) {
                markup.text(text);
            }
        }
    }

    /**
     * Writes a member that is an array.
     *
     * @param rootName if it is the document's only member, what goes around it unless it is one element
     */
    private void array(String key, ArrayValue array, @Nullable String rootName) throws IOException {
        path.enter();
        boolean streamed = array.isStreamed();
        boolean wrapped =
                !streamed && !array.isEmpty() && array.asList().stream().allMatch(this::isItem);
        Iterator<Value> records = array.iterator();
        Value first = records.hasNext() ? records.next() : null;
        if (first == null) {
            closeRoot(openRoot(rootName));
        } else if (wrapped) {
            Tag wrapper = tags.open(key, first);
            markup.start(wrapper, false);
            for (int i = 0; i < array.size(); i++) {
                path.at(i);
                content(array.get(i));
            }
            markup.end(wrapper);
            tags.close();
        } else if (streamed && isItem(first)) {
            undecided(key, first, records, rootName);
        } else if (rootName != null && !records.hasNext()) {
            path.at(0);
            element(key, first);
        } else {
            rest(key, first, 0, records, openRoot(rootName));
        }
        path.leave();
    }

    /** Whether an array of nothing but such values gets one wrapper. */
    private boolean isItem(Value value) {
        return style.wrapArrays()
                && value instanceof ObjectValue object
                && object.origin() == ObjectValue.Origin.BUILT
                && isOneElement(object);
    }

    /** Holds the records of a streamed array back for as long as they may turn out to share one wrapper. */
    private void undecided(String key, Value first, Iterator<Value> records, @Nullable String rootName)
            throws IOException {
        try (HeldItems held = new HeldItems(writing)) {
            Markup out = markup;
            markup = held.markup();
            Tag tag = tags.open(key, first);
            long index = 0;
            Value next = first;
            for (; next != null && isItem(next); next = records.hasNext() ? records.next() : null) {
                path.at(index++);
                content(next);
                held.endItem();
            }
            tags.close();
            markup = out;
            Tag root = next == null ? null : openRoot(rootName);
            held.writeTo(markup, tag, next == null);
            if (next != null) {
                rest(key, next, index, records, root);
            }
        }
    }

    private void rest(String key, Value next, long index, Iterator<Value> after, @Nullable Tag root)
            throws IOException {
        repeat(key, List.of(next).iterator(), index);
        repeat(key, after, index + 1);
        closeRoot(root);
    }

    private void repeat(String key, Iterator<Value> records, long firstIndex) throws IOException {
        for (long index = firstIndex; records.hasNext(); index++) {
            Value record = records.next();
            path.at(index);
            if (!isSkipped(record)) {
                element(key, record);
            }
        }
    }

    private @Nullable Tag openRoot(@Nullable String rootName) throws IOException {
        if (rootName == null) {
            return null;
        }
        Tag root = tags.open(rootName, Value.NULL);
        markup.start(root, false);
        return root;
    }

    private void closeRoot(@Nullable Tag root) throws IOException {
        if (root != null) {
            markup.end(root);
            tags.close();
        }
    }
}
