package io.utlx.internal.stdlib.format;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class FormatGroup {
    private FormatGroup() {}

    public static List<Topic> topics() {
        return List.of(new Parsing(), new Rendering(), new PrettyPrinting());
    }
}
