package io.utlx.internal.editor;

import io.utlx.Input;
import io.utlx.Transformation;
import java.util.Map;

/** The inputs of one sample run. Keep the object while they stay the same: it remembers what it has read. */
public final class Samples {
    public static final Samples NONE = new Samples("", Map.of());

    private final String name;
    private final Map<String, Input> inputs;

    /**
     * A sample with the name that the user knows it by, which may be empty.
     *
     * @param inputs as for {@link Transformation#transform(Map)}; none may be a stream, since they are read often
     */
    public Samples(String name, Map<String, Input> inputs) {
        this.name = name;
        this.inputs = Map.copyOf(inputs);
    }

    String name() {
        return name;
    }

    Map<String, Input> inputs() {
        return inputs;
    }
}
