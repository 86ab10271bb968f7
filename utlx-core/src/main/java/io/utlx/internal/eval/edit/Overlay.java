package io.utlx.internal.eval.edit;

import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Growth;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.ObjectValue.Origin;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays members over one another, as a spread and {@code merge} do. With an element among them, it is a copy of it. */
public final class Overlay {
    private final Run run;
    private ObjectValue.Builder members = ObjectValue.builder();

    /** A fold's accumulator that lies under the members, and is not copied. */
    private @Nullable ObjectValue base;

    private boolean empty = true;
    private List<Editor> elements = List.of();
    /** The first object that remembers where it was read, as a CSV row does. */
    private @Nullable Value remembering;

    private Set<String> declaredByScript = Set.of();
    private Origin origin = Origin.BUILT;

    public Overlay(Run run) {
        this.run = run;
    }

    /** One object with the members of all, of which later ones win. */
    public static Value merge(List<Value> objects, Run run) {
        Overlay overlay = new Overlay(run);
        objects.forEach(overlay::putAll);
        overlay.copyBase();
        ObjectValue merged = ObjectInternals.build(overlay.members, overlay.origin);
        if (!overlay.elements.isEmpty()) {
            return overlay.elements.get(0).with(merged, overlay.donors());
        }
        Value first = objects.isEmpty() ? ObjectValue.EMPTY : objects.get(0);
        return Editor.of(first, run.budget()).with(overlay.remembered(merged));
    }

    /** Adds every member of an object or element. */
    public void putAll(Value object) {
        boolean plain = object.provenance() == null && EditedElement.sourceOf(object) == null;
        if (!plain) {
            copyBase();
        } else if (empty && object instanceof ObjectValue large && Growth.suits(large, run)) {
            base = large;
            empty = false;
            origin = origin.with(large.origin());
            return;
        }
        empty = false;
        copyAll(object);
    }

    private void copyBase() {
        if (base != null) {
            ObjectValue added = members.build();
            members = ObjectValue.builder();
            copyAll(base);
            members.putAll(added);
            base = null;
        }
    }

    private void copyAll(Value object) {
        Editor opened = Editor.of(object, run.budget());
        ObjectValue added = opened.members();
        origin = origin.with(added.origin());
        if (opened.isElement()) {
            for (int i = 0; i < added.size(); i++) {
                if (!declaredByScript.contains(added.key(i))) {
                    members.put(added.key(i), added.value(i));
                }
            }
            elements = elements.isEmpty() ? new ArrayList<>(1) : elements;
            elements.add(opened);
        } else if (!needsEachKey(added)) {
            members.putAll(added);
        } else {
            for (int i = 0; i < added.size(); i++) {
                put(added.key(i), added.value(i));
            }
        }
        remembering = remembering == null && object.provenance() != null ? object : remembering;
    }

    /** Adding an object whole is much quicker. */
    private boolean needsEachKey(ObjectValue added) {
        return !elements.isEmpty()
                || (remembering != null && run.follows(Rule.NAMES_FIND_WHAT_STEPS_FIND))
                || (run.follows(Rule.DECLARED_NAMESPACES_WIN)
                        && added.keys().stream().anyMatch(Views::isDeclaration));
    }

    /** Adds a member that the script names. */
    public void put(String name, Value value) {
        if (run.follows(Rule.DECLARED_NAMESPACES_WIN) && Views.isDeclaration(name)) {
            declaredByScript = declaredByScript.isEmpty() ? new HashSet<>() : declaredByScript;
            declaredByScript.add(name);
        }
        empty = false;
        members.put(keyOf(name), value);
    }

    /** The object of a literal, in which a scalar replaces an element whole. */
    public Value literal(Origin literalOrigin) {
        ObjectValue built = ObjectInternals.build(members, literalOrigin);
        if (base != null) {
            return Growth.extend(base, built, literalOrigin, run);
        }
        return elements.isEmpty()
                ? run.budget().charge(remembered(built))
                : elements.get(0).spreadInto(built, donors());
    }

    private ObjectValue remembered(ObjectValue built) {
        return remembering == null ? built : ObjectInternals.asCopyOf(built, remembering, false);
    }

    private List<Editor> donors() {
        return elements.subList(1, elements.size());
    }

    private String keyOf(String name) {
        if (!elements.isEmpty() && name.equals("_text")) {
            // An element's text has two names, and {...price, _text: 5} replaces it.
            return members.get(XmlElement.TEXT_KEY) == null ? name : XmlElement.TEXT_KEY;
        }
        boolean anySource = !elements.isEmpty() || remembering != null;
        if (anySource && run.follows(Rule.NAMES_FIND_WHAT_STEPS_FIND) && members.get(name) == null) {
            for (Editor element : elements) {
                String key = MemberKeys.one(element.original(), name);
                if (!key.equals(name)) {
                    return key;
                }
            }
            return remembering == null ? name : MemberKeys.one(remembering, name);
        }
        return name;
    }
}
