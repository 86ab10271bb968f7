package io.utlx.internal.format.json;

import com.fasterxml.jackson.core.io.SerializedString;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A key that a site has learnt, in the forms in which the readers recognise it without decoding.
 *
 * @param serialized for Jackson
 * @param quoted for {@link QuickReader}: in its quotes, with no escape that it does not need
 * @param site that of its value, or null if that is skipped
 */
record Key(
        String name,
        SerializedString serialized,
        Spelling quoted,
        @Nullable Site site) {
    /** The name has no surrogate. */
    static Key of(String name, @Nullable Site site) {
        SerializedString serialized = new SerializedString(name);
        // Both are encoded now, so that threads never race to fill its caches.
        serialized.asQuotedUTF8();
        byte[] quoted = ('"' + String.valueOf(serialized.asQuotedChars()) + '"').getBytes(StandardCharsets.UTF_8);
        return new Key(name, serialized, new Spelling(quoted, 0, quoted.length), site);
    }
}
