package io.utlx.internal.eval.edit;

import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.ObjectValue.Origin;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes changed copies of one object or XML element, and charges for them. A copy of an element is an element: it keeps
 * its name, its namespace, the order of its children and its mixed content.
 */
public final class Editor {
    private final Value original;
    private final ObjectValue members;
    private final Budget budget;

    private Editor(Value original, ObjectValue members, Budget budget) {
        this.original = original;
        this.members = members;
        this.budget = budget;
    }

    /** Opens an object or an element, a nil one too; anything else is a fault. */
    public static Editor of(Value value, Budget budget) {
        ObjectValue members = value instanceof XmlElement element ? element.members() : Views.members(value);
        budget.tick(members.size());
        return new Editor(value, members, budget);
    }

    /**
     * What stands where a value was replaced. A scalar in place of an element becomes that element's text, and keeps
     * its own type. The attributes stay only if they described a text before.
     */
    public static Value inPlaceOf(Value old, Value replacement) {
        XmlElement element = EditedElement.sourceOf(old);
        if (element == null || element.isDocument() || replacement.isNull()) {
            return replacement;
        }
        if (replacement instanceof EditedElement copy
                && copy.isLiteral()
                && copy.source().equals(element)) {
            return new EditedElement(copy, Origin.XML, element, copy.parts(), false);
        }
        Value text = replacement instanceof XmlElement other ? plainText(other, element) : replacement;
        if (text == null || !text.isScalar()) {
            return replacement;
        }
        return old instanceof XmlElement
                        && !element.hasChildren()
                        && !element.text().isEmpty()
                ? ElementInternals.edited(element, element.attributes(), text)
                : ElementInternals.edited(element, List.of(), text);
    }

    /** The text of an element that is nothing more; null if it is one to put in the other's place whole. */
    private static @Nullable Value plainText(XmlElement element, XmlElement replaced) {
        if (element.hasChildren()
                || !element.attributes().isEmpty()
                || element.name().qualified().equals(replaced.name().qualified())) {
            return null;
        }
        return element.ownText() instanceof StringValue text && text.isUntyped()
                ? StringInternals.attribute(text.text(), element.scope())
                : element.ownText();
    }

    /** The value that was opened. */
    public Value original() {
        return original;
    }

    /** All members, an element's attributes and text included. */
    public ObjectValue members() {
        return members;
    }

    public boolean isElement() {
        return EditedElement.sourceOf(original) != null;
    }

    /** Whether the key is that of a property, and so of no attribute, text or annotation. */
    public boolean isProperty(String key) {
        return members.origin().isProperty(key);
    }

    /** A copy with the members whose keys pass. */
    public Value keep(Predicate<String> test) {
        return with(kept(test));
    }

    /** A copy with the properties that pass. An element keeps its attributes and text; OData annotations go. */
    public Value keepProperties(Predicate<String> test) {
        ObjectValue kept = kept(key -> isProperty(key) ? test.test(key) : isElement());
        return with(isElement() ? kept : ObjectInternals.as(kept, kept.origin().withoutAnnotations()));
    }

    /** As {@link #keep}, for members that the script lists. */
    public Value pick(Predicate<String> listed) {
        ObjectValue kept = kept(listed);
        // With nothing but properties, it is an object as the script would write it.
        boolean plain = kept.keys().stream().allMatch(this::isProperty);
        return copy(
                plain ? ObjectInternals.as(kept, kept.origin().withoutAnnotations()) : kept, Map.of(), List.of(), true);
    }

    private ObjectValue kept(Predicate<String> test) {
        ObjectValue.Builder kept = ObjectValue.builder();
        for (int i = 0; i < members.size(); i++) {
            if (test.test(members.key(i))) {
                kept.put(members.key(i), members.value(i));
            }
        }
        return ObjectInternals.build(kept, members.origin().with(Origin.BUILT));
    }

    /** A copy with each property replaced by what the function gives for it, or for Java's null dropped. */
    public Value mapValues(BiFunction<String, Value, @Nullable Value> replacement) {
        ObjectValue.Builder mapped = ObjectValue.builder();
        for (int i = 0; i < members.size(); i++) {
            String key = members.key(i);
            Value value = isProperty(key) ? replacement.apply(key, members.value(i)) : members.value(i);
            if (value != null) {
                mapped.put(key, value);
            }
        }
        return with(ObjectInternals.build(mapped, members.origin()));
    }

    /** A copy with the key and value that the function gives for each property. Of equal keys the last one wins. */
    public Value mapEntries(BiFunction<String, Value, Map.Entry<String, Value>> replacement) {
        ObjectValue.Builder mapped = ObjectValue.builder();
        Map<String, String> oldKeys = new HashMap<>();
        for (int i = 0; i < members.size(); i++) {
            String key = members.key(i);
            Value value = members.value(i);
            Map.Entry<String, Value> entry = isProperty(key) ? replacement.apply(key, value) : Map.entry(key, value);
            mapped.put(entry.getKey(), inPlaceOf(value, entry.getValue()));
            oldKeys.put(entry.getKey(), key);
        }
        return copy(
                ObjectInternals.build(mapped, members.origin().with(Origin.BUILT)), oldKeys, List.of(), isLiteral());
    }

    /** A copy with a member set. */
    public Value put(String key, Value value) {
        return with(ObjectInternals.build(ObjectValue.builder().putAll(members).put(key, value), members.origin()));
    }

    /** A copy with these members in place of its own. */
    public Value with(ObjectValue changed) {
        return with(changed, List.of());
    }

    /** The same, where the new members may come from other elements, whose order they then keep. */
    public Value with(ObjectValue changed, List<Editor> donors) {
        return copy(placed(changed), Map.of(), donors, isLiteral());
    }

    /** A copy whose children stand as its members do, even where that brings those of one name together. */
    public Value inOrderOf(ObjectValue changed) {
        Value copy = with(changed);
        return copy instanceof EditedElement edited
                ? new EditedElement(
                        edited,
                        edited.origin(),
                        edited.source(),
                        ChildOrder.byMembers(edited.parts(), edited),
                        edited.isLiteral())
                : copy;
    }

    /** The object literal into which this was spread first. Its members are just what the script wrote. */
    Value spreadInto(ObjectValue literal, List<Editor> donors) {
        return copy(literal, Map.of(), donors, true);
    }

    private boolean isLiteral() {
        return original instanceof EditedElement edited && edited.isLiteral();
    }

    private ObjectValue placed(ObjectValue changed) {
        Value[] values = new Value[changed.size()];
        for (int i = 0; i < values.length; i++) {
            String key = changed.key(i);
            Value old = i < members.size() && members.key(i).equals(key) ? members.value(i) : members.get(key);
            values[i] = old.equals(changed.value(i)) ? old : inPlaceOf(old, changed.value(i));
        }
        return ObjectInternals.wrap(changed.shape(), values, changed.origin());
    }

    private Value copy(ObjectValue changed, Map<String, String> oldKeys, List<Editor> donors, boolean literal) {
        XmlElement source = EditedElement.sourceOf(original);
        if (source == null) {
            return budget.charge(
                    original.provenance() == null
                            ? changed
                            : ObjectInternals.asCopyOf(
                                    changed, original, !members.keys().stream().allMatch(changed::has)));
        }
        XmlElement leaf = literal ? null : Leaves.of(source, members, changed);
        if (leaf != null) {
            budget.charge(changed);
            return leaf;
        }
        List<EditedElement.Part> parts = new ChildOrder(this, changed, oldKeys).parts(donors);
        return budget.charge(new EditedElement(changed, changed.origin(), source, parts, literal));
    }
}
