package io.utlx.internal.base.text;

import java.util.UUID;

/** Version 7 of RFC 9562, which the JDK does not make. */
public final class TimeOrderedUuid {
    public static final int VERSION = 7;

    private static final long RANDOM_AFTER_VERSION = 0x0FFF;

    private TimeOrderedUuid() {}

    /** A new one, for a time that fits 48 bits. */
    public static String at(long epochMillis) {
        // Version 4 has the same variant, and random bits in all the places that need them.
        UUID random = UUID.randomUUID();
        long high = (epochMillis << 16) | (VERSION << 12) | (random.getMostSignificantBits() & RANDOM_AFTER_VERSION);
        return new UUID(high, random.getLeastSignificantBits()).toString();
    }
}
