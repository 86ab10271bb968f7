package io.utlx.internal.stdlib.operators;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.FUNCTION;
import static io.utlx.internal.stdlib.declare.Types.LIST;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.node.Callback;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins that call functions. */
final class Calls implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "compose",
                        "A function of one argument that passes it through the given functions, from left to right.")
                .typed("(T) -> any, (any) -> any: (T) -> any")
                .example("map([1, 2], compose((n) -> n + 1, negative))", "[-2, -3]")
                .takes(FUNCTION.as("first"), FUNCTION.rest("rest"))
                .computes(FUNCTION, (run, first, rest) -> {
                    run.budget().charge(Sizes.ofContainer(rest.size() + 1L));
                    return new Composition(first, rest, run.budget());
                });

        catalog.define(
                        "callWith",
                        "Calls the function with the elements of an array as its arguments, of which there"
                                + " must be as many as it takes.")
                .example("callWith((a, b) -> a - b, [5, 3])", "2")
                .takes(FUNCTION.as("f"), LIST.as("arguments"))
                .returns(ANY, FunctionValue::apply);
    }

    private static final class Composition extends Callback {
        private final FunctionValue first;
        private final List<FunctionValue> rest;
        private final Budget budget;

        Composition(FunctionValue first, List<FunctionValue> rest, Budget budget) {
            this.first = first;
            this.rest = rest;
            this.budget = budget;
        }

        @Override
        protected Budget budget() {
            return budget;
        }

        @Override
        public int parameterCount() {
            return 1;
        }

        @Override
        public Value apply(List<Value> arguments) {
            if (arguments.size() != 1) {
                throw new Fault("The function takes 1 argument, but is given " + arguments.size());
            }
            // Compositions can be nested without end by a fold.
            budget.enterCall();
            try {
                Value value = first.call(arguments.get(0));
                for (FunctionValue next : rest) {
                    value = next.call(value);
                }
                return value;
            } finally {
                budget.leaveCall();
            }
        }
    }
}
