package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.TimeOrderedUuid;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;

/** Inspects UUIDs, and makes those of version 7 (RFC 9562) in batches. */
final class Uuids implements Topic {
    private static final Pattern FORM = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final String SAMPLE = "('018cc251-f400-7000-8000-000000000000')";
    private static final int LENGTH = 36;

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "isValidUuid",
                        "Whether the text has the form of a UUID, of whatever version: hex digits in groups of 8, 4,"
                                + " 4, 4 and 12, with hyphens between them.")
                .example("isValidUuid" + SAMPLE, "true")
                .takes(STRING.as("text"))
                .returns(BOOLEAN, Uuids::isValid);
        catalog.define("getUuidVersion", "The version of a UUID, from 0 to 15. Other text is an error.")
                .example("getUuidVersion" + SAMPLE, "7")
                .takes(STRING.as("uuid"))
                .returns(INT, text -> parse(text).version());
        catalog.define("isUuidV7", "Whether the text is a UUID whose version is 7.")
                .example("isUuidV7" + SAMPLE, "true")
                .takes(STRING.as("text"))
                .returns(BOOLEAN, text -> isValid(text) && parse(text).version() == TimeOrderedUuid.VERSION);
        catalog.define(
                        "extractTimestampFromUuidV7",
                        "When a version 7 UUID was made, in milliseconds since 1970 (UTC). Other text is an error.")
                .example("extractTimestampFromUuidV7" + SAMPLE, "1704067200000")
                .takes(STRING.as("uuid"))
                .returns(LONG, Uuids::timestamp);
        catalog.define(
                        "generateUuidV7Batch",
                        "One or more new version 7 UUIDs of the current time, all different and in ascending order.")
                .example("map(generateUuidV7Batch(2), isUuidV7)", "[true, true]")
                .impure()
                .takes(INT.as("count"))
                .computes(LIST, Uuids::batch);
    }

    private static boolean isValid(String text) {
        return FORM.matcher(text).matches();
    }

    private static UUID parse(String text) {
        if (!isValid(text)) {
            throw new Fault("The text " + Wording.quote(text) + " is not a UUID");
        }
        return UUID.fromString(text);
    }

    private static long timestamp(String text) {
        UUID uuid = parse(text);
        if (uuid.version() != TimeOrderedUuid.VERSION) {
            throw new Fault("Expected a UUID of version 7, but got one of version " + uuid.version());
        }
        return uuid.getMostSignificantBits() >>> 16;
    }

    private static List<Value> batch(Run run, int count) {
        if (count < 1) {
            throw new Fault("Expected a count of 1 or more, but got " + count);
        }
        run.budget().reserve(2L * count * Sizes.ofText(LENGTH));
        long now = System.currentTimeMillis();
        // Sorted and not counted up, so that one UUID does not give away the next.
        Set<String> sorted = new TreeSet<>();
        while (sorted.size() < count) {
            run.budget().tick(LENGTH);
            sorted.add(TimeOrderedUuid.at(now));
        }
        return sorted.stream().map(uuid -> STRING.wrap(uuid, run)).toList();
    }
}
