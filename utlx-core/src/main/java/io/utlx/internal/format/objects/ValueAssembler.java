package io.utlx.internal.format.objects;

import io.utlx.error.InputException;
import io.utlx.internal.base.shape.Shape;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Source;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds one value from a walk over Java objects, holds it to the input limits, and knows where the walk is. */
final class ValueAssembler {
    /** An object or array that is not complete yet. Each is used again for its siblings. */
    private static final class Level {
        final List<String> keys = new ArrayList<>();
        final List<Value> values = new ArrayList<>();
        boolean isArray;

        @Nullable
        Object owner;

        Shape lastShape = Shape.EMPTY;
    }

    private final Source source;
    private final OutputPath path;
    private final List<Level> levels = new ArrayList<>();
    private int depth;
    private Value result = Value.NULL;

    ValueAssembler(Source source) {
        this.source = source;
        this.path = new OutputPath(source.budget());
    }

    Value result() {
        return result;
    }

    int depth() {
        return depth;
    }

    /** Opens the array or object that stands for the owner, if there is one. */
    void start(boolean isArray, @Nullable Object owner) {
        for (int i = 0; owner != null && i < depth; i++) {
            if (levels.get(i).owner == owner) {
                throw error("it is a " + owner.getClass().getTypeName() + " that contains itself; break the cycle,"
                        + " in a bean with @JsonIgnore or @JsonBackReference");
            }
        }
        source.meter().checkDepth(depth + 1);
        if (depth == levels.size()) {
            levels.add(new Level());
        }
        Level level = levels.get(depth++);
        level.isArray = isArray;
        level.owner = owner;
        level.keys.clear();
        level.values.clear();
        path.enter();
        if (isArray) {
            path.at(0);
        }
    }

    void key(String key) {
        levels.get(depth - 1).keys.add(key);
        path.at(key);
    }

    void add(Value value) {
        source.meter().countValues(1);
        if (depth == 0) {
            result = value;
            return;
        }
        Level level = levels.get(depth - 1);
        level.values.add(value);
        if (level.isArray) {
            path.at(level.values.size());
        }
    }

    /** Closes the innermost array or object. */
    void end() {
        Level level = levels.get(--depth);
        path.leave();
        if (!level.isArray && level.keys.size() != level.values.size()) {
            throw error("its serializer does not write one value for each name");
        }
        add(level.isArray ? ArrayValue.copyOf(level.values) : object(level));
    }

    private ObjectValue object(Level level) {
        if (level.keys.equals(level.lastShape.keys())) {
            return ObjectInternals.wrap(level.lastShape, level.values.toArray(new Value[0]), ObjectValue.Origin.READ);
        }
        ObjectValue.Builder members = ObjectValue.builder();
        for (int i = 0; i < level.keys.size(); i++) {
            members.put(level.keys.get(i), level.values.get(i));
        }
        ObjectValue object = ObjectInternals.build(members, ObjectValue.Origin.READ);
        // A bean may repeat a name, as its type id and as a property; a map's entry must not get lost.
        if (object.size() < level.keys.size() && level.owner instanceof Map) {
            throw error("two keys of this map have the same text");
        }
        level.lastShape = object.shape();
        return object;
    }

    /** The error for the object that the walk has reached. */
    InputException error(String reason) {
        return error(depth, "", reason, null);
    }

    /** The error for what lies some steps below the place where the walk was at an earlier depth. It ends the walk. */
    InputException error(int earlierDepth, String steps, String reason, @Nullable Throwable cause) {
        for (; depth > earlierDepth; depth--) {
            path.leave();
        }
        return source.error("cannot read " + path + steps + ": " + reason, cause);
    }
}
