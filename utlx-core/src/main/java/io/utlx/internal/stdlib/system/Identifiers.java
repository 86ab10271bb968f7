package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.text.TimeOrderedUuid;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.NumberValue;
import java.util.UUID;

/** UUIDs, as RFC 9562 defines them. */
final class Identifiers implements Topic {
    private static final long LATEST_MILLIS = (1L << 48) - 1;

    @Override
    public void declare(Catalog catalog) {
        catalog.define("generateUuidV4", "A new UUID of version 4, from a secure random source, in lower case.")
                .alias("generateUuid")
                .impure()
                .example("generateUuidV4() == generateUuidV4()", "false")
                .takes()
                .returns(STRING, () -> UUID.randomUUID().toString());

        catalog.define("generateUuidV7", """
                        A new UUID of version 7, in lower case. It starts with a Unix time in milliseconds, the \
                        present by default, and ends in secure random bits; so UUIDs sort by time, but not within one \
                        millisecond. A time that is negative, not whole or beyond 48 bits is an error.""")
                .impure()
                .example("generateUuidV7(1700000000000) < generateUuidV7(1700000000001)", "true")
                .takes(NUMBER.prepared(Identifiers::epochMillis).optional("epochMillis"))
                .returns(STRING, millis -> TimeOrderedUuid.at(millis.orElseGet(System::currentTimeMillis)));
    }

    private static long epochMillis(NumberValue number) {
        if (!number.isLong() || number.longValue() < 0 || number.longValue() > LATEST_MILLIS) {
            throw Type.mismatch("whole milliseconds from 0 to " + LATEST_MILLIS, number);
        }
        return number.longValue();
    }
}
