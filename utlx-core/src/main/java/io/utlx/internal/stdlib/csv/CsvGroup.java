package io.utlx.internal.stdlib.csv;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class CsvGroup {
    private CsvGroup() {}

    public static List<Topic> topics() {
        return List.of(new Reading(), new Reshaping());
    }
}
