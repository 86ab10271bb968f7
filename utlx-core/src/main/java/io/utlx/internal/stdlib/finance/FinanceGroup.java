package io.utlx.internal.stdlib.finance;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class FinanceGroup {
    private FinanceGroup() {}

    public static List<Topic> topics() {
        return List.of(new Rates(), new Currencies());
    }
}
