package io.utlx.internal.eval.edit;

import static io.utlx.udm.EditedElement.NEW;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.EditedElement.Part;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the places of an element's changed members among its children and pieces of text. */
final class ChildOrder {
    private final ObjectValue old;
    private final ObjectValue changed;
    private final Map<String, String> oldKeys;
    private final List<Part> before = new ArrayList<>();
    /** Where the parts of each old key stand in {@link #before}. */
    private final Map<String, List<Integer>> places = new HashMap<>();

    private final Part[] replacements;
    private final Map<Integer, List<Part>> insertedBefore = new HashMap<>();
    private final Map<Integer, Integer> runEnds = new HashMap<>();

    /** The map gives the old key of each member that was renamed. */
    ChildOrder(Editor element, ObjectValue changed, Map<String, String> oldKeys) {
        this.old = element.members();
        this.changed = changed;
        this.oldKeys = oldKeys;
        for (Part part : EditedElement.partsOf(element.original())) {
            places.computeIfAbsent(part.key(), key -> new ArrayList<>(1)).add(before.size());
            before.add(part);
        }
        this.replacements = new Part[before.size()];
    }

    /** The content in order. A new member stands first if it comes before all old ones, and otherwise last. */
    List<Part> parts(List<Editor> donors) {
        List<Part> parts = new ArrayList<>(before.size());
        List<Part> last = new ArrayList<>();
        Set<String> donated = new HashSet<>();
        boolean anyOld = false;
        for (int i = 0; i < changed.size(); i++) {
            String key = changed.key(i);
            if (key.startsWith("@") || donated.contains(key)) {
                continue;
            }
            String oldKey = oldKeys.getOrDefault(key, key);
            if (old.has(oldKey) && places.containsKey(oldKey) && isSameKind(key, oldKey)) {
                place(key, changed.value(i), old.get(oldKey), places.get(oldKey));
                anyOld = true;
            } else {
                (anyOld ? last : parts).addAll(added(key, donors, donated));
            }
        }
        // White space that was kept is no member, and so no edit takes it away.
        for (int at : old.has(XmlElement.TEXT_KEY) ? List.<Integer>of() : places(XmlElement.TEXT_KEY)) {
            replacements[at] = before.get(at);
        }
        for (int at = 0; at <= before.size(); at++) {
            parts.addAll(insertedBefore.getOrDefault(at, List.of()));
            if (at < before.size() && replacements[at] != null) {
                parts.add(replacements[at]);
            }
        }
        parts.addAll(last);
        return donated.isEmpty() && !hadOrderOfItsOwn() ? byMembers(parts, changed) : parts;
    }

    /** The parts in the order of their members. If that moves any, the white space between them goes. */
    static List<Part> byMembers(List<Part> parts, ObjectValue members) {
        List<Part> own = new ArrayList<>(parts);
        own.removeIf(part -> !members.has(part.key()));
        List<Part> sorted = new ArrayList<>(own);
        sorted.sort(Comparator.comparingInt(part -> members.shape().indexOf(part.key())));
        return sorted.equals(own) ? parts : sorted;
    }

    private List<Integer> places(String key) {
        return places.getOrDefault(key, List.of());
    }

    private static boolean isSameKind(String key, String oldKey) {
        return XmlElement.isTextKey(key) == XmlElement.isTextKey(oldKey);
    }

    /** Whether there was mixed content or interleaved children, whose order the members cannot say. */
    private boolean hadOrderOfItsOwn() {
        Set<String> seen = new HashSet<>();
        String previous = "";
        for (Part part : before) {
            if (!old.has(part.key())) {
                continue;
            }
            if (part.isText() || (!part.key().equals(previous) && !seen.add(part.key()))) {
                return true;
            }
            previous = part.key();
        }
        return false;
    }

    /** The parts of a new member; if it is another element's, then of all that are new from there, in its order. */
    private List<Part> added(String key, List<Editor> donors, Set<String> donated) {
        for (Editor donor : donors) {
            if (isFrom(donor, key) && !donated.contains(key)) {
                List<Part> parts = EditedElement.partsOf(donor.original()).stream()
                        .filter(part -> isFrom(donor, part.key()) && !donated.contains(part.key()))
                        .map(part -> new Part(part.key(), part.value(), NEW, part.replaced()))
                        .toList();
                parts.forEach(part -> donated.add(part.key()));
                return parts;
            }
        }
        return List.of(new Part(key, changed.get(key), NEW, null));
    }

    private boolean isFrom(Editor donor, String key) {
        return !old.has(key)
                && changed.has(key)
                && donor.members().has(key)
                && donor.members().get(key).equals(changed.get(key));
    }

    private void place(String key, Value value, Value oldValue, List<Integer> at) {
        if (value.equals(oldValue)) {
            at.forEach(place -> put(place, key, before.get(place).value()));
        } else if (XmlElement.isTextKey(key)) {
            replacements[at.get(0)] = new Part(key, value, NEW, null);
        } else if (at.size() > 1
                && value instanceof ArrayValue several
                && !several.isEmpty()
                && several.asList().stream().noneMatch(ArrayValue.class::isInstance)) {
            spread(key, several.asList(), at);
        } else {
            put(at.get(0), key, value);
        }
    }

    /** A child that is still there keeps its place, and the others take the free places between those. */
    private void spread(String key, List<Value> children, List<Integer> at) {
        int[] was = formerPositions(children, at);
        if (was.length == 0 && children.size() != at.size()) {
            put(at.get(0), key, ArrayValue.copyOf(children));
            return;
        }
        int free = 0;
        int nextKnown = 0;
        for (int i = 0; i < children.size(); i++) {
            while (nextKnown < was.length && (nextKnown < i || was[nextKnown] < 0)) {
                nextKnown++;
            }
            int bound = nextKnown < was.length ? was[nextKnown] : at.size();
            free = nextKnown == i && i < was.length ? bound : free;
            if (free < bound || (nextKnown == i && i < was.length)) {
                put(at.get(free++), key, children.get(i));
            } else {
                Part part = new Part(
                        key, children.get(i), NEW, before.get(at.get(0)).replaced());
                insertedBefore
                        .computeIfAbsent(bound < at.size() ? at.get(bound) : endOfRun(at), place -> new ArrayList<>())
                        .add(part);
            }
        }
    }

    /** For each child, which of the old ones it is or was made from, or -1; nothing if none is, or they were sorted. */
    private int[] formerPositions(List<Value> children, List<Integer> at) {
        IdentityHashMap<XmlElement, Integer> positions = new IdentityHashMap<>();
        for (int i = 0; i < at.size(); i++) {
            positions.put(EditedElement.sourceOf(before.get(at.get(i)).value()), i);
        }
        positions.remove(null);
        int[] was = new int[children.size()];
        int latest = -1;
        for (int i = 0; i < was.length; i++) {
            Integer position = positions.remove(EditedElement.sourceOf(children.get(i)));
            was[i] = position == null ? -1 : position;
            if (position != null && position < latest) {
                return new int[0];
            }
            latest = Math.max(latest, was[i]);
        }
        return latest < 0 ? new int[0] : was;
    }

    /** The place after the last of these children and what alternates with them, so that a note stays with its item. */
    private int endOfRun(List<Integer> at) {
        return runEnds.computeIfAbsent(at.get(0), first -> {
            int end = at.get(at.size() - 1) + 1;
            Set<String> alternating = new HashSet<>();
            before.subList(first, end).forEach(part -> alternating.add(part.key()));
            for (int next = end;
                    next < before.size()
                            && alternating.contains(before.get(next).key());
                    next++) {
                end = before.get(next).isText() ? end : next + 1;
            }
            return end;
        });
    }

    private void put(int place, String key, Value value) {
        Part was = before.get(place);
        replacements[place] = new Part(key, value, was.slot(), was.replaced());
    }
}
