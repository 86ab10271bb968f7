package io.utlx.internal.check;

import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.SourceText;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Callable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types that the checker has worked out, for editors and other tools. What it does not know is {@code any}. */
public final class Typing {
    /** An expression and its type. */
    public record Typed(Expr expr, ValueType type) {}

    private final IdentityHashMap<Expr, ValueType> expressions = new IdentityHashMap<>();
    private final Map<Referent.Variable, ValueType> variables = new HashMap<>();
    private final IdentityHashMap<Expr.ObjectOf, ValueType> expected = new IdentityHashMap<>();
    private ValueType result = Basic.ANY;

    Typing() {}

    /** The type of an expression, over all calls of the function that it is in. */
    public ValueType of(Expr expr) {
        return expressions.getOrDefault(expr, Basic.ANY);
    }

    public ValueType of(Referent.Variable variable) {
        return variables.getOrDefault(variable, Basic.ANY);
    }

    /** The innermost expression under a cursor. */
    public Optional<Typed> at(SourceText source, int offset) {
        return expressions.entrySet().stream()
                .filter(each -> each.getKey().span().touches(source, offset))
                .map(each -> new Typed(each.getKey(), each.getValue()))
                .min(Comparator.<Typed>comparingInt(typed ->
                                typed.expr.span().end() - typed.expr.span().start())
                        .thenComparingInt(typed -> -typed.expr.span().start()));
    }

    public ValueType result() {
        return result;
    }

    /** What an output's schema allows in this object; nothing if it is not known to go there. */
    public List<Offer> expectedMembers(Expr.ObjectOf object) {
        return Offers.of(expected.getOrDefault(object, Basic.ANY));
    }

    void note(Expr expr, ValueType type, Unions unions) {
        expressions.merge(expr, type, (earlier, later) -> joined(earlier, later, unions));
    }

    void note(Referent.Variable variable, ValueType type, Unions unions) {
        variables.merge(variable, type, (earlier, later) -> joined(earlier, later, unions));
    }

    private static ValueType joined(ValueType earlier, ValueType later, Unions unions) {
        if (earlier == Basic.ANY) {
            return later;
        }
        return later == Basic.ANY || later instanceof Callable ? earlier : unions.join(earlier, later);
    }

    void expect(Expr.ObjectOf object, ValueType type) {
        expected.putIfAbsent(object, type);
    }

    void finish(ValueType type) {
        result = type;
    }
}
