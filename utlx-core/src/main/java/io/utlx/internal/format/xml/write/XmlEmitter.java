package io.utlx.internal.format.xml.write;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.limit.LargeStack;
import io.utlx.udm.Annotation;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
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
    private final CopyEmitter copies;
    private final Markup markup;
    private int depth;

    XmlEmitter(Markup markup, Writing writing) {
        this.markup = markup;
        this.writing = writing;
        this.style = writing.style();
        this.path = writing.path();
        this.tags = new TagMaker(writing);
        this.copies = new CopyEmitter(this, tags, writing);
    }

    Markup markup() {
        return markup;
    }

    void document(Value result) throws IOException {
        Value value = result instanceof ObjectValue object ? Annotation.withoutAdded(object) : result;
        String rootName = style.rootName();
        if (value instanceof XmlElement element) {
            root(element.root().name().qualified(), element.root());
        } else if (value instanceof EditedElement edited
                && !edited.isLiteral()
                && !edited.source().isDocument()) {
            root(
                    style.rootNameIsWritten() && rootName != null
                            ? rootName
                            : edited.source().name().qualified(),
                    edited);
        } else if (rootName == null) {
            fragment(value);
        } else if (value instanceof ObjectValue object && isOneElement(object)) {
            path.enter();
            path.at(object.key(0));
            member(object.key(0), object.value(0), rootName, null);
        } else {
            element(rootName, value, null);
        }
    }

    private void root(String name, Value element) throws IOException {
        path.enter();
        path.at(name);
        element(name, element, null);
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
        return object.size() == 1 && XmlElement.isChildKey(object.key(0));
    }

    private void element(String key, Value value, @Nullable XmlElement replaced) throws IOException {
        Tag tag = tags.open(key, value, replaced);
        markup.start(tag, holdsText(value));
        if (++depth == LEVELS_ON_OWN_STACK - LOOKAHEAD && mayNestDeeperThan(LOOKAHEAD, value)) {
            contentOnLargeStack(value);
        } else if (replaced != null && value instanceof XmlElement child) {
            copies.content(child, true);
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

    /** Whether white space inside the element would be content, or is not ours to add. */
    private boolean holdsText(Value value) {
        XmlElement source = EditedElement.sourceOf(value);
        if (source != null) {
            return copies.keepsItsSpace(value, source);
        }
        if (value instanceof ObjectValue object) {
            for (int i = 0; i < object.size(); i++) {
                if (XmlElement.isTextKey(object.key(i))
                        && object.value(i).isScalar()
                        && !object.value(i).text().isEmpty()) {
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
            copies.content(element, false);
        } else if (value instanceof ArrayValue array) {
            path.enter();
            repeat(ITEM, array.drain(), 0, null);
            path.leave();
        } else if (!value.isScalar()) {
            throw writing.error("it is a function; call it, or leave it out");
        } else if (!value.isNull()) {
            markup.text(value.plainText());
        }
    }

    private void members(ObjectValue object) throws IOException {
        if (object instanceof EditedElement edited) {
            copies.content(edited);
            return;
        }
        path.enter();
        for (int i = 0; i < object.size(); i++) {
            textOrElements(object.key(i), object.value(i), null);
        }
        path.leave();
    }

    /** Writes a member, which may stand where an element that was read stood. */
    void textOrElements(String key, Value value, @Nullable XmlElement replaced) throws IOException {
        path.at(key);
        if (XmlElement.isTextKey(key)) {
            if (!value.isNull()) {
                markup.text(writing.text(key, value));
            }
        } else if (!key.startsWith("@") && !style.skips(value)) {
            member(key, value, null, replaced);
        }
    }

    private void member(String key, Value value, @Nullable String rootName, @Nullable XmlElement replaced)
            throws IOException {
        if (value instanceof ArrayValue array) {
            array(key, array, rootName, replaced);
        } else {
            element(key, value, replaced);
        }
    }

    /**
     * Writes a member that is an array.
     *
     * @param rootName if it is the document's only member, what goes around it unless it is one element
     */
    private void array(String key, ArrayValue array, @Nullable String rootName, @Nullable XmlElement replaced)
            throws IOException {
        path.enter();

        boolean wrapped = isWrapped(array);
        Iterator<Value> records = array.drain();
        Value first = records.hasNext() ? records.next() : null;
        if (first == null) {
            closeRoot(openRoot(rootName));
        } else if (wrapped) {
            Tag wrapper = tags.open(key, first, replaced);
            markup.start(wrapper, false);
            path.at(0);
            content(first);
            for (long index = 1; records.hasNext(); index++) {
                path.at(index);
                content(records.next());
            }
            markup.end(wrapper);
            tags.close();
        } else if (rootName != null && !records.hasNext()) {
            path.at(0);
            element(key, first, replaced);
        } else {
            Tag root = openRoot(rootName);
            repeat(key, List.of(first).iterator(), 0, replaced);
            repeat(key, records, 1, replaced);
            closeRoot(root);
        }
        path.leave();
    }

    /** Whether the array gets one wrapper. Mostly its first element says no, and the others need not be kept. */
    boolean isWrapped(ArrayValue array) {
        return isItem(array.peek())
                && StreamSupport.stream(array.spliterator(), false).allMatch(this::isItem);
    }

    /** Whether an array of nothing but such values gets one wrapper. */
    boolean isItem(Value value) {
        return style.wrapArrays()
                && value instanceof ObjectValue object
                && object.origin() == ObjectValue.Origin.BUILT
                && isOneElement(object);
    }

    private void repeat(String key, Iterator<Value> records, long firstIndex, @Nullable XmlElement replaced)
            throws IOException {
        for (long index = firstIndex; records.hasNext(); index++) {
            Value record = records.next();
            path.at(index);
            if (!style.skips(record)) {
                element(key, record, replaced);
            }
        }
    }

    private @Nullable Tag openRoot(@Nullable String rootName) throws IOException {
        if (rootName == null) {
            return null;
        }
        Tag root = tags.open(rootName, Value.NULL, null);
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
