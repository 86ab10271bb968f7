package io.utlx.internal.stdlib.declare;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.node.Frame;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.syntax.Span;
import io.utlx.udm.Value;

/** An argument of one call, ready to be evaluated and converted. */
interface Argument<T> {
    T read(Frame frame);

    /** A default, or a constant that was converted at compile time. */
    record Known<T>(T value) implements Argument<T> {
        @Override
        public T read(Frame frame) {
            return value;
        }
    }

    /** An argument whose mismatch names the function and the parameter, and points at the argument. */
    record Converted<T>(Node node, Type<T> type, String subject, Span span) implements Argument<T> {
        @Override
        public T read(Frame frame) {
            // A direct call for the usual kind of argument.
            Value value = node instanceof MemberRead read ? read.eval(frame) : node.eval(frame);
            try {
                return type.convert(value, frame.run());
            } catch (Fault fault) {
                throw span.failure(new Fault(subject + ": " + fault.reason(), fault.hint()));
            }
        }
    }
}
