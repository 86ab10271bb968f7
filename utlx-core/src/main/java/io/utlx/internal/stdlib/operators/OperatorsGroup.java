package io.utlx.internal.stdlib.operators;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class OperatorsGroup {
    private OperatorsGroup() {}

    public static List<Topic> topics() {
        return List.of(new Calculations(), new Comparisons(), new Selecting(), new Calls());
    }
}
