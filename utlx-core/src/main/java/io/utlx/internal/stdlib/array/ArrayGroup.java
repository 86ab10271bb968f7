package io.utlx.internal.stdlib.array;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class ArrayGroup {
    private ArrayGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new Mapping(),
                new Folding(),
                new Searching(),
                new Slicing(),
                new Sorting(),
                new Sets(),
                new Reshaping(),
                new Grouping(),
                new Joins(),
                new Zipping());
    }
}
