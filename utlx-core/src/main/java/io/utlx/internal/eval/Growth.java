package io.utlx.internal.eval;

import io.utlx.internal.limit.Sizes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.GrownArray;
import io.utlx.udm.GrownObject;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;

/**
 * Lets the steps of a fold add to a large array or object without copying it, wherever in the accumulator it is.
 * Outside a fold a copy is made once, and is quicker to read.
 */
public final class Growth {
    private static final int SMALLEST_SHARED = 32;

    private int steps;

    private Growth() {}

    /** The run's one instance, which also owns what it shares. */
    public static Growth of(Run run) {
        return run.state(Growth.class, Growth::new);
    }

    public void enterStep() {
        steps++;
    }

    public void leaveStep() {
        steps--;
    }

    public static boolean suits(ArrayValue base, Run run) {
        return !base.isStreamed() && base.size() >= SMALLEST_SHARED && of(run).steps > 0;
    }

    /** Only an object that a spread has made is likely to be spread again. */
    public static boolean suits(ObjectValue base, Run run) {
        return base.size() >= SMALLEST_SHARED && base.origin() == ObjectValue.Origin.ASSEMBLED && of(run).steps > 0;
    }

    /** The elements of all three, charged. */
    public static ArrayValue extend(List<Value> before, ArrayValue base, List<Value> after, Run run) {
        GrownArray grown = GrownArray.of(before, base, after, of(run));
        run.budget().charge(Sizes.ofContainer(grown.size() - (grown.sharesWith(base) ? base.size() : 0)));
        return grown;
    }

    /** The members of both, charged. */
    public static ObjectValue extend(ObjectValue base, ObjectValue added, ObjectValue.Origin origin, Run run) {
        ObjectValue grown = GrownObject.of(base, added, origin, of(run));
        boolean shares = base instanceof GrownObject && grown.shape().sharesWith(base.shape());
        run.budget().charge(Sizes.ofContainer(added.size() + (shares ? 0L : base.size())));
        return grown;
    }
}
