package io.utlx.internal.format.yaml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.base.shape.YamlNotation;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Builds values from a parser's events. An alias shares its anchor's value, but counts as a copy of it. */
final class YamlValues {
    private static final int SHARED_SHAPES = 256;
    private static final int LARGEST_SHARED_SHAPE = 64;

    /** An anchored node, with what it expands to. Its value is null while it is still being read. */
    private static final class Anchored {
        private @Nullable Value value;
        private @Nullable String scalarText;
        private long values;
        private long characters;
        private int height;
    }

    private final YamlEvents events;
    private final InputMeter meter;
    private final Budget budget;
    private final Map<List<String>, Shape> shapes = new HashMap<>();
    private Map<String, Anchored> anchors = new HashMap<>();
    private long nodes;
    private long characters;
    private int deepest;

    YamlValues(YamlEvents events, Source source) {
        this.events = events;
        this.meter = source.meter();
        this.budget = source.budget();
    }

    Value document(NodeEvent root) {
        anchors = new HashMap<>();
        return node(root, 0);
    }

    /** The value that starts with this event, inside that many containers. */
    private Value node(NodeEvent start, int depth) {
        if (start instanceof AliasEvent alias) {
            return Objects.requireNonNull(expand(alias, depth).value);
        }
        Anchored anchored = anchor(start);
        long nodesBefore = nodes;
        long charactersBefore = characters;
        int deepestBefore = deepest;
        deepest = depth;
        count(1);
        Value value;
        if (start instanceof ScalarEvent scalar) {
            String text = events.textOf(scalar);
            value = scalar(scalar, text, anchored);
            value = noted(value, notation(scalar, isSpeltAsUsual(value, text) ? null : text));
        } else {
            meter.checkDepth(++deepest);
            String tag = kept(((CollectionStartEvent) start).getTag());
            value = start.getEventId() == Event.ID.MappingStart ? mapping(tag, depth + 1) : sequence(tag, depth + 1);
        }
        if (anchored != null) {
            anchored.value = value;
            anchored.values = nodes - nodesBefore;
            anchored.characters = characters - charactersBefore;
            anchored.height = deepest - depth;
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private @Nullable Anchored anchor(NodeEvent node) {
        Optional<Anchor> name = node.getAnchor();
        if (name.isEmpty()) {
            return null;
        }
        meter.countValues(2);
        Anchored anchored = new Anchored();
        anchors.put(name.get().getValue(), anchored);
        return anchored;
    }

    private Anchored expand(AliasEvent alias, int depth) {
        String name = alias.getAlias().getValue();
        Anchored anchored = anchors.get(name);
        if (anchored == null || anchored.value == null) {
            throw events.error(
                    alias,
                    "the alias *" + Wording.clip(name)
                            + (anchored == null
                                    ? " has no anchor before it in its document"
                                    : " stands inside its own anchor, so the value would never end"));
        }
        count(anchored.values);
        characters += anchored.characters;
        meter.countBytes(anchored.characters);
        deepest = Math.max(deepest, depth + anchored.height);
        meter.checkDepth(deepest);
        return anchored;
    }

    private void count(long values) {
        nodes += values;
        meter.countValues(values);
    }

    private Value sequence(@Nullable String tag, int depth) {
        List<Value> elements = new ArrayList<>();
        while (events.next() instanceof NodeEvent element) {
            elements.add(node(element, depth));
        }
        return noted(ArrayValue.copyOf(elements), new YamlNotation(tag, null, Map.of()));
    }

    private Value mapping(@Nullable String tag, int depth) {
        ObjectValue.Builder members = ObjectValue.builder();
        Set<String> merged = new HashSet<>();
        Map<String, YamlNotation> keys = new HashMap<>();
        while (events.next() instanceof NodeEvent keyNode) {
            String key = key(keyNode, depth);
            Value value = node((NodeEvent) events.next(), depth);
            if (isMerge(keyNode, key)) {
                merge(value, members, merged, keys, keyNode);
            } else if (members.get(key) == null || merged.remove(key)) {
                members.put(key, value);
                noteKey(
                        key,
                        keyNode instanceof ScalarEvent scalar
                                ? notation(scalar, Lookalikes.includes(key) ? key : null)
                                : YamlNotation.NONE,
                        keys);
            } else {
                throw events.error(keyNode, "the key " + Wording.quote(key) + " occurs twice in one mapping");
            }
        }
        ObjectValue object = withSharedShape(ObjectInternals.build(members, ObjectValue.Origin.READ));
        return noted(object, new YamlNotation(tag, null, keys.isEmpty() ? Map.of() : keys));
    }

    private static void noteKey(String key, YamlNotation notation, Map<String, YamlNotation> keys) {
        if (notation.equals(YamlNotation.NONE)) {
            keys.remove(key);
        } else {
            keys.put(key, notation);
        }
    }

    /** Whether the writer would spell the value so by itself. */
    private static boolean isSpeltAsUsual(Value value, String text) {
        return value.kind() == Kind.STRING
                ? !Lookalikes.includes(text)
                : text.equals(value.isNull() ? "null" : value.text());
    }

    private YamlNotation notation(ScalarEvent scalar, @Nullable String unusualSpelling) {
        String tag = kept(scalar.getTag());
        // The tag "!" makes a string of any scalar, as quotes do.
        String spelling = scalar.isPlain() && (tag != null || scalar.getTag().isEmpty()) ? unusualSpelling : null;
        return tag == null && spelling == null ? YamlNotation.NONE : new YamlNotation(tag, spelling, Map.of());
    }

    private @Nullable String kept(Optional<String> tag) {
        if (tag.isEmpty() || tag.get().equals("!")) {
            return null;
        }
        // A short handle can stand for a long prefix, and an alias repeats it.
        characters += tag.get().length();
        meter.countBytes(tag.get().length());
        budget.holdsTags(true);
        return tag.get();
    }

    private Value noted(Value value, YamlNotation notation) {
        if (notation.equals(YamlNotation.NONE)) {
            return value;
        }
        meter.countValues(1L + notation.keys().size());
        return ValueInternals.with(value, notation);
    }

    /** A key is its text as written, so {@code 1.10} and {@code on} stay what they are. */
    private String key(NodeEvent node, int depth) {
        String text = null;
        if (node instanceof AliasEvent alias) {
            text = expand(alias, depth).scalarText;
        } else if (node instanceof ScalarEvent scalar) {
            text = events.textOf(scalar);
            characters += text.length();
            if (node.getAnchor().isPresent()) {
                node(node, depth);
            }
        }
        if (text == null) {
            throw events.error(node, "this key is a mapping or a sequence, but the key of an object must be text");
        }
        return text;
    }

    private static boolean isMerge(NodeEvent node, String key) {
        return key.equals("<<")
                && node instanceof ScalarEvent scalar
                && scalar.getTag().map((Tags.STANDARD + "merge")::equals).orElse(scalar.isPlain());
    }

    /** Adds the members that are not there yet, so the first mapping to have a key wins. */
    private void merge(
            Value value,
            ObjectValue.Builder members,
            Set<String> merged,
            Map<String, YamlNotation> keys,
            NodeEvent at) {
        for (Value source : value instanceof ArrayValue several ? several : List.of(value)) {
            if (!(source instanceof ObjectValue object)) {
                throw events.error(at, "<< merges a mapping or a sequence of mappings, not " + source);
            }
            budget.tick(object.size());
            for (int i = 0; i < object.size(); i++) {
                if (members.get(object.key(i)) == null) {
                    members.put(object.key(i), object.value(i));
                    merged.add(object.key(i));
                    noteKey(object.key(i), YamlNotation.in(object.provenance()).ofKey(object.key(i)), keys);
                }
            }
        }
    }

    private ObjectValue withSharedShape(ObjectValue object) {
        boolean small = object.size() <= LARGEST_SHARED_SHAPE;
        Shape known = small ? shapes.get(new ArrayList<>(object.keys())) : null;
        if (known != null) {
            Value[] values = new Value[object.size()];
            Arrays.setAll(values, object::value);
            return ObjectInternals.wrap(known, values, ObjectValue.Origin.READ);
        }
        if (small && shapes.size() < SHARED_SHAPES) {
            shapes.put(new ArrayList<>(object.keys()), object.shape());
        } else {
            // An object with a key table of its own takes about twice the memory.
            meter.countValues(object.size());
        }
        return object;
    }

    private Value scalar(ScalarEvent scalar, String text, @Nullable Anchored anchored) {
        characters += text.length();
        if (anchored != null) {
            anchored.scalarText = text;
        }
        String tag = scalar.getTag().orElse("");
        try {
            return switch (tag) {
                case "!", Tags.STANDARD + "str", Tags.STANDARD + "binary" -> StringValue.of(text);
                case Tags.STANDARD + "int", Tags.STANDARD + "float" ->
                    tagged(CoreSchema.number(text, budget), Kind.NUMBER, text, tag);
                case Tags.STANDARD + "bool" -> tagged(CoreSchema.resolve(text, budget), Kind.BOOLEAN, text, tag);
                case Tags.STANDARD + "null" -> tagged(CoreSchema.resolve(text, budget), Kind.NULL, text, tag);
                default -> scalar.isPlain() ? CoreSchema.resolve(text, budget) : StringValue.of(text);
            };
        } catch (Fault e) {
            throw events.error(scalar, e.reason());
        }
    }

    private static Value tagged(@Nullable Value value, Kind kind, String text, String tag) {
        if (value == null || value.kind() != kind) {
            throw new Fault(Wording.quote(text) + " does not fit its tag !!" + tag.substring(Tags.STANDARD.length()));
        }
        return value;
    }
}
