package io.utlx.internal.eval.node;

import io.utlx.internal.limit.Sizes;
import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A lambda or a script's function. Its parameters are the first slots of its frame.
 *
 * @param name that of the function, or of the let that holds it
 * @param canRecur false for a lambda written as the argument of a built-in, whose calls do not count as recursion
 * @param simple whether it is such an argument with one parameter, no other variable, and no function inside that could
 *     keep its frame
 * @param searches how a built-in that searches with it can use an index
 */
public record Lambda(
        @Nullable String name,
        int parameterCount,
        int frameSize,
        Node body,
        boolean canRecur,
        boolean simple,
        Searches searches)
        implements Node {
    @Override
    public Value eval(Frame frame) {
        if (canRecur) {
            // It may be kept, and then keeps the frame.
            frame.run.budget().charge(Sizes.ofClosure(frame.slots.length));
        }
        return new Closure(this, frame);
    }

    @Override
    public List<Node> children() {
        return List.of(body);
    }
}
