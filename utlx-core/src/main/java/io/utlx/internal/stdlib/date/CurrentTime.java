package io.utlx.internal.stdlib.date;

import static io.utlx.internal.stdlib.date.Moments.MOMENT;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.TemporalValue;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** The built-ins that read the clock. */
final class CurrentTime implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("now", "The present instant. Each call reads the clock again; bind it with `let` to reuse it.")
                .impure()
                .example("isAfter(now(), '2020-01-01')", "true")
                .takes()
                .returns(MOMENT.named("datetime"), () -> TemporalValue.of(Instant.now()));

        catalog.define("currentDate", "Today's date in UTC, as a string such as `2024-03-31`.")
                .impure()
                .example("currentDate() > '2020-01-01'", "true")
                .takes()
                .returns(STRING, () -> today().toString());

        catalog.define("currentTime", "The time of day in UTC, as a string such as `09:30:05.250`.")
                .impure()
                .example("validateDate(`2024-03-31T${currentTime()}`)", "true")
                .takes()
                .returns(
                        STRING,
                        () -> TemporalValue.of(LocalTime.now(ZoneOffset.UTC)).text());

        catalog.define("timestamp", "The present Unix time: whole milliseconds since the start of 1970 in UTC.")
                .impure()
                .example("timestamp() > 1700000000000", "true")
                .takes()
                .returns(LONG, System::currentTimeMillis);

        catalog.define("isToday", "Whether the moment is on today's date, in UTC or at the offset that it keeps.")
                .impure()
                .example("isToday('1999-12-31')", "false")
                .takes(MOMENT.as("when"))
                .returns(
                        BOOLEAN,
                        when -> Moments.fields(when).toLocalDate().equals(LocalDate.now(Moments.offset(when))));
    }

    static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }
}
