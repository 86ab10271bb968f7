package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.shape.Provenance;
import java.time.OffsetDateTime;

/** The engine's way to build and change the other values; no API. Each method is described at the one it calls. */
@Internal
public final class ValueInternals {
    private ValueInternals() {}

    public static Value with(Value value, Provenance provenance) {
        return value.with(provenance);
    }

    public static BinaryValue wrapBinary(byte[] bytes) {
        return BinaryValue.wrap(bytes);
    }

    public static byte[] bytes(BinaryValue binary) {
        return binary.bytes();
    }

    public static BooleanValue untypedBoolean(boolean value, String text) {
        return BooleanValue.untyped(value, text);
    }

    public static BooleanValue untypedBoolean(String text) {
        return BooleanValue.untyped(text);
    }

    public static TemporalValue keepingOffset(OffsetDateTime dateTime) {
        return TemporalValue.keepingOffset(dateTime);
    }
}
