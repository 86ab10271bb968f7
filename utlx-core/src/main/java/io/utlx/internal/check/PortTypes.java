package io.utlx.internal.check;

import io.utlx.internal.types.ValueType;
import java.util.Map;

/** What schemas or samples say of a script's inputs and outputs, by their names. Of one that is absent, nothing is known. */
public record PortTypes(Map<String, ValueType> inputs, Map<String, ValueType> outputs) {
    public static final PortTypes UNKNOWN = new PortTypes(Map.of(), Map.of());
}
