package io.utlx.internal.stdlib.type;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class TypeGroup {
    private TypeGroup() {}

    public static List<Topic> topics() {
        return List.of(new TypeTests(), new Conversions(), new Coercion(), new Logic());
    }
}
