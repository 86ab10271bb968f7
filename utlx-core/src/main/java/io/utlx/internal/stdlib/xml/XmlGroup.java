package io.utlx.internal.stdlib.xml;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class XmlGroup {
    private XmlGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new Names(),
                new Structure(),
                new Escapes(),
                new Rewriting(),
                new Encodings(),
                new ByteOrderMarks(),
                new CanonicalForms());
    }
}
