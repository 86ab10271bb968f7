package io.utlx.internal.eval.node;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.Value;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A call of a function that is a value: a script's function, a lambda, or whatever an expression gives. */
public record FunctionCall(Node callee, List<Node> arguments, Span span) implements Node {
    @Override
    public Value eval(Frame frame) {
        try {
            return call(frame);
        } catch (LimitException e) {
            throw frame.run.limitPlace().at(span, e);
        }
    }

    private Value call(Frame frame) {
        // Before the arguments, which are garbage too once the call returns.
        long mark = frame.run.budget().mark();
        Value function = callee.eval(frame);
        if (function instanceof Closure closure && closure.parameterCount() == arguments.size()) {
            return closure.run(closure.frameWith(evaluateInto(closure.newSlots(), frame)), mark);
        }
        if (!(function instanceof FunctionValue callable)) {
            throw span.failure(new Fault("Only a function can be called, but this is " + function));
        }
        List<Value> values = Arrays.asList(evaluateInto(new Value[arguments.size()], frame));
        try {
            Value result = callable.apply(values);
            frame.run.budget().keepOnly(mark, result);
            return result;
        } catch (Fault fault) {
            throw span.failure(fault);
        }
    }

    private Value[] evaluateInto(Value[] values, Frame frame) {
        for (int i = 0; i < arguments.size(); i++) {
            values[i] = arguments.get(i).eval(frame);
        }
        return values;
    }

    @Override
    public List<Node> children() {
        return Stream.concat(Stream.of(callee), arguments.stream()).toList();
    }
}
