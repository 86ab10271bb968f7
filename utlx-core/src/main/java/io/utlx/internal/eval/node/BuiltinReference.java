package io.utlx.internal.eval.node;

import io.utlx.internal.base.Fault;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A built-in used as a value.
 *
 * @param required how many arguments it gets as a callback
 * @param callWith for a number of arguments, a call that reads them from the first slots of its frame; a number that
 *     the built-in does not take is a {@link Fault}
 */
public record BuiltinReference(int required, Purity purity, IntFunction<Node> callWith) implements Node {
    @Override
    public Value eval(Frame frame) {
        return new Callback() {
            @Override
            protected Budget budget() {
                return frame.run.budget();
            }

            @Override
            public int parameterCount() {
                return required;
            }

            @Override
            public Value apply(List<Value> arguments) {
                budget().tick();
                Value[] slots = arguments.toArray(new Value[0]);
                return callWith.apply(slots.length).eval(new Frame(slots, null, frame.run));
            }
        };
    }

    @Override
    public List<Node> children() {
        return List.of();
    }
}
