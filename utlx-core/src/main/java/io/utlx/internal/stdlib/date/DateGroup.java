package io.utlx.internal.stdlib.date;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class DateGroup {
    private DateGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new DateTexts(),
                new CurrentTime(),
                new UnixTime(),
                new Additions(),
                new Differences(),
                new CalendarFields(),
                new Boundaries(),
                new DateComparisons(),
                new TimeZones());
    }
}
