package io.utlx.internal.stdlib.system;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class SystemGroup {
    private SystemGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new Assertions(),
                new Logging(),
                new Inspection(),
                new Timing(),
                new Identifiers(),
                new HostSettings(),
                new HostRuntime());
    }
}
