package io.utlx.internal.stdlib.json;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class JsonGroup {
    private JsonGroup() {}

    public static List<Topic> topics() {
        return List.of(new Canonical(), new Patches());
    }
}
