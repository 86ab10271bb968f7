package io.utlx.udm;

import java.util.Base64;

/** Bytes. */
public final class BinaryValue extends Value {
    private final byte[] bytes;

    private BinaryValue(byte[] bytes) {
        this.bytes = bytes;
    }

    /** A binary with a copy of the bytes. */
    public static BinaryValue of(byte[] bytes) {
        return new BinaryValue(bytes.clone());
    }

    /** Takes over the array, which nobody may change afterwards. */
    static BinaryValue wrap(byte[] bytes) {
        return new BinaryValue(bytes);
    }

    /** The number of bytes. */
    public int size() {
        return bytes.length;
    }

    /** A copy of the bytes. */
    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** The bytes themselves, which must not be changed. */
    byte[] bytes() {
        return bytes;
    }

    @Override
    public Kind kind() {
        return Kind.BINARY;
    }

    @Override
    public String text() {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
