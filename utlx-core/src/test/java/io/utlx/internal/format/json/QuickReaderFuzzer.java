package io.utlx.internal.format.json;

import io.utlx.config.Limits;
import io.utlx.internal.format.Projection;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The Jazzer target that holds the quick reader to Jackson: reading all, skipping all, and as chance has it. */
public final class QuickReaderFuzzer {
    private static final List<String> KEYS = List.of("", "a", "b", "id", "name", "items");

    private QuickReaderFuzzer() {}

    /** A zero byte parts documents, of which the later ones meet what the readers have learnt from the earlier. */
    public static void fuzzerTestOneInput(byte[] data) {
        List<BothReaders> readers = List.of(
                new BothReaders(Projection.ALL, Framing.DOCUMENT, Limits.defaults()),
                new BothReaders(Projection.of(Map.of(), false), Framing.LINES, Limits.defaults()),
                BothReaders.any(new Random(Arrays.hashCode(data)), KEYS));
        for (BothReaders both : readers) {
            for (String part : new String(data, StandardCharsets.ISO_8859_1).split("\0", 4)) {
                byte[] document = part.getBytes(StandardCharsets.ISO_8859_1);
                both.agreeOn(document);
                both.agreeOn(new String(document, StandardCharsets.UTF_8));
            }
        }
    }
}
