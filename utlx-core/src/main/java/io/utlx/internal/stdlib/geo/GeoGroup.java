package io.utlx.internal.stdlib.geo;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class GeoGroup {
    private GeoGroup() {}

    public static List<Topic> topics() {
        return List.of(new GreatCircles(), new Areas());
    }
}
