package io.utlx.internal.stdlib.math;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class MathGroup {
    private MathGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new Rounding(),
                new Totals(),
                new Picking(),
                new Statistics(),
                new Powers(),
                new Trigonometry(),
                new NumberParsing(),
                new NumberRendering());
    }
}
