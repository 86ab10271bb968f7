package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.INSTANT;
import static io.utlx.internal.stdlib.date.Moments.MOMENT;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.NumberValue;
import io.utlx.udm.TemporalValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;

/** Between moments and the time since the start of 1970 in UTC. */
public final class UnixTime implements Topic {
    private static final String SINCE = " since the start of 1970 in UTC";

    UnixTime() {}

    @Override
    public void declare(Catalog catalog) {
        reads(
                ChronoUnit.SECONDS,
                catalog.define("fromEpochSeconds", "The datetime so many seconds, with any fraction," + SINCE + ".")
                        .example("fromEpochSeconds(1711877400.25)", "'2024-03-31T09:30:00.250Z'"));
        reads(
                ChronoUnit.MILLIS,
                catalog.define("fromEpochMillis", "The datetime so many milliseconds" + SINCE + ".")
                        .example("fromEpochMillis(1711877400250)", "'2024-03-31T09:30:00.250Z'"));

        catalog.define("toEpochSeconds", "The whole seconds" + SINCE + ", rounded down.")
                .example("toEpochSeconds('2024-03-31T11:30:00.9+02:00')", "1711877400")
                .takes(INSTANT.as("when"))
                .returns(NUMBER, when -> NumberValue.of(when.getEpochSecond()));

        catalog.define("toEpochMillis", "The whole milliseconds" + SINCE + ", rounded down.")
                .example("toEpochMillis('2024-03-31T09:30:00.25Z')", "1711877400250")
                .takes(INSTANT.as("when"))
                .returns(NUMBER, UnixTime::millis);
    }

    /** The whole milliseconds since the epoch, which for the farthest instants do not fit a long. */
    public static NumberValue millis(Instant instant) {
        BigDecimal millis = BigDecimal.valueOf(instant.getEpochSecond()).movePointRight(3);
        return NumberValue.of(millis.add(BigDecimal.valueOf(instant.get(ChronoField.MILLI_OF_SECOND))));
    }

    private static void reads(ChronoUnit unit, Declaration declaration) {
        TemporalValue epoch = TemporalValue.of(Instant.EPOCH);
        declaration
                .takes(NUMBER.as("count"))
                .returns(MOMENT.named("datetime"), count -> Additions.exactly(epoch, count, unit));
    }
}
