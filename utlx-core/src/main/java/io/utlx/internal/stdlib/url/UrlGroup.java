package io.utlx.internal.stdlib.url;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class UrlGroup {
    private UrlGroup() {}

    public static List<Topic> topics() {
        return List.of(new UrlParts(), new UrlBuilding(), new PercentEncoding(), new Paths());
    }
}
