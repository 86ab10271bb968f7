package io.utlx.internal.schema.usdl;

import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds an object in which a member is present only where it has a value, and a flag only where it is true. */
public final class Members {
    private final ObjectValue.Builder members = ObjectValue.builder();

    public Members put(String key, @Nullable Value value) {
        if (value != null) {
            members.put(key, value);
        }
        return this;
    }

    public Members put(String key, @Nullable String text) {
        return text == null ? this : put(key, StringValue.of(text));
    }

    public Members put(String key, @Nullable Integer number) {
        return number == null ? this : put(key, NumberValue.of(number.longValue()));
    }

    public Members put(String key, @Nullable Boolean value) {
        return value == null ? this : put(key, BooleanValue.of(value));
    }

    public Members flag(String key, boolean set) {
        return set ? put(key, true) : this;
    }

    public Members list(String key, List<? extends Value> values) {
        return values.isEmpty() ? this : put(key, ArrayValue.copyOf(values));
    }

    public Members texts(String key, List<String> texts) {
        return list(key, texts.stream().map(StringValue::of).toList());
    }

    /** One value as it is, and several as an array. */
    public Members oneOrMore(String key, List<? extends Value> values) {
        return values.size() == 1 ? put(key, values.get(0)) : list(key, values);
    }

    public Members object(String key, Members inner) {
        ObjectValue object = inner.build();
        return object.size() == 0 ? this : put(key, object);
    }

    public Members putAll(ObjectValue object) {
        members.putAll(object);
        return this;
    }

    public ObjectValue build() {
        return members.build();
    }
}
