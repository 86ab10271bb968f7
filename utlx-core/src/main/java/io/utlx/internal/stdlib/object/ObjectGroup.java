package io.utlx.internal.stdlib.object;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class ObjectGroup {
    private ObjectGroup() {}

    public static List<Topic> topics() {
        return List.of(new Access(), new Combining(), new Entries(), new Trees(), new Changes());
    }
}
