package io.utlx.internal.stdlib.yaml;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class YamlGroup {
    private YamlGroup() {}

    public static List<Topic> topics() {
        return List.of(new Streams(), new Paths(), new Members(), new Trees(), new Checks());
    }
}
