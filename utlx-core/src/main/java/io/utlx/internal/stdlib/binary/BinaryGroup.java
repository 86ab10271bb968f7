package io.utlx.internal.stdlib.binary;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class BinaryGroup {
    private BinaryGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new Conversions(), new Slices(), new PackedNumbers(), new Bits(), new Compression(), new Archives());
    }
}
