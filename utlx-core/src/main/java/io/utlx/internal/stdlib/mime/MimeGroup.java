package io.utlx.internal.stdlib.mime;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class MimeGroup {
    private MimeGroup() {}

    public static List<Topic> topics() {
        return List.of(new MediaTypes(), new ContentTypes(), new Multipart());
    }
}
