package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Bindings;
import io.utlx.internal.eval.node.Conditional;
import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.FunctionCall;
import io.utlx.internal.eval.node.KindTest;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.udm.Kind;
import java.util.ArrayList;
import java.util.List;

/** Compiles calls. */
record CallCompiler(Context context, ExpressionCompiler expressions, BlockCompiler blocks, BuiltinBinder builtins) {

    /** {@code name(...)}. */
    Node named(Expr.Call call, Layout frame) {
        Referent callee = context.names().of(call.callee());
        if (callee instanceof Referent.Function function) {
            return builtins.call(function, call, builtinArguments(call, frame));
        }
        return callee instanceof Referent.VariableOrFunction either
                ? variableOrBuiltin(either, call, frame)
                : value(expressions.compile(call.callee(), frame), call, frame);
    }

    /** A call of whatever the node gives. */
    Node value(Node callee, Expr.Call call, Layout frame) {
        return new FunctionCall(callee, expressions.compileAll(call.arguments(), frame, true), call.span());
    }

    private List<Node> builtinArguments(Expr.Call call, Layout frame) {
        List<Node> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(
                    argument instanceof Expr.Lambda lambda
                            ? blocks.lambda(null, lambda, frame, false)
                            : expressions.compile(argument, frame, true));
        }
        return arguments;
    }

    /** A variable hides the built-in of its name only if it turns out to be a function. */
    private Node variableOrBuiltin(Referent.VariableOrFunction either, Expr.Call call, Layout frame) {
        List<Node> arguments = builtinArguments(call, frame);
        Node variable = context.slots()
                .read(either.variable(), frame.level(), call.callee().span());
        if (variable instanceof Constant) {
            return builtins.call(either.function(), call, arguments);
        }
        List<Bindings.Binding> bindings = new ArrayList<>();
        List<Node> reads = new ArrayList<>();
        for (Node argument : arguments) {
            int slot = frame.newSlot();
            bindings.add(new Bindings.Binding(slot, argument));
            reads.add(new SlotRead(0, slot, call.span()));
        }
        return BlockCompiler.bind(
                bindings,
                new Conditional(
                        new KindTest(variable, Kind.FUNCTION),
                        new FunctionCall(variable, reads, call.span()),
                        builtins.call(either.function(), call, reads)));
    }
}
