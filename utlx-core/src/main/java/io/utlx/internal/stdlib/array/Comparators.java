package io.utlx.internal.stdlib.array;

import io.utlx.internal.eval.node.BuiltinCall;
import io.utlx.internal.eval.node.Calculation;
import io.utlx.internal.eval.node.Comparison;
import io.utlx.internal.eval.node.IndexRead;
import io.utlx.internal.eval.node.Lambda;
import io.utlx.internal.eval.node.MemberRead;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.stdlib.declare.WrittenCall;
import io.utlx.internal.syntax.Operator;
import java.util.List;
import java.util.Set;

/** The warning for a function that compares two elements, where one that gives an element's key is wanted. */
final class Comparators {
    private static final Set<String> INDEX_NAMES = Set.of("i", "idx", "index", "pos", "position");

    private Comparators() {}

    static void warn(WrittenCall call) {
        call.lambda(1)
                .filter(lambda -> lambda.parameterCount() == 2 && compares(lambda.body()))
                .ifPresent(lambda -> call.warn(
                        1,
                        call.name() + " takes a key and no comparator: the second parameter is the element's index",
                        "write (item) -> item.name; orderBy(xs, [key], [\"desc\"]) sorts downwards"));
    }

    /** Whether the second parameter is used as only an element can be, or is weighed against the first. */
    private static boolean compares(Node node) {
        if (node instanceof Lambda) {
            return false;
        }
        List<Node> parts = node.children();
        if ((node instanceof MemberRead || node instanceof IndexRead) && parameter(parts.get(0)) == 1) {
            return true;
        }
        boolean weighs = node instanceof Comparison
                || (node instanceof BuiltinCall && parts.size() == 2)
                || (node instanceof Calculation calculation && calculation.operator() == Operator.MINUS);
        return (weighs && areBothParameters(parts.get(0), parts.get(1)))
                || parts.stream().anyMatch(Comparators::compares);
    }

    private static boolean areBothParameters(Node left, Node right) {
        if (left instanceof BuiltinCall a && right instanceof BuiltinCall b) {
            return a.name().equals(b.name())
                    && !a.children().isEmpty()
                    && !b.children().isEmpty()
                    && areBothParameters(a.children().get(0), b.children().get(0));
        }
        return parameter(left) >= 0 && parameter(left) + parameter(right) == 1;
    }

    /** Which of the two parameters the node reads; -1 for any other node, and for one that is named as an index. */
    private static int parameter(Node node) {
        return node instanceof SlotRead read
                        && read.hops() == 0
                        && read.slot() < 2
                        && !INDEX_NAMES.contains(read.span().text())
                ? read.slot()
                : -1;
    }
}
