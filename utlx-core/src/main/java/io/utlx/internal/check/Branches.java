package io.utlx.internal.check;

import io.utlx.internal.resolve.Referent;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The types of expressions that choose: {@code if}, {@code match}, {@code try}, {@code ??} and the logical ones. */
final class Branches {
    private static final int DEAD = Findings.GUARDED | Findings.EXCUSED;
    private static final int LETS_FOLLOWED = 2;

    private final Pass pass;
    private final Flow flow;

    Branches(Pass pass, Flow flow) {
        this.pass = pass;
        this.flow = flow;
    }

    ValueType of(Expr.If choice, Frame frame) {
        ValueType condition = within(Findings.GUARDED, choice.condition(), frame);
        boolean isTrue =
                condition instanceof Constant constant && constant.value().isTruthy();
        boolean isFalse = condition == Basic.NULL || (condition instanceof Constant && !isTrue);
        int mode = modeBehind(choice.condition());
        pass.conditions.add(choice.condition());
        ValueType then = within(isFalse ? DEAD : mode, choice.then(), frame);
        ValueType otherwise =
                choice.otherwise() == null ? Basic.NULL : within(isTrue ? DEAD : mode, choice.otherwise(), frame);
        pass.conditions.remove(pass.conditions.size() - 1);
        return isTrue ? then : isFalse ? otherwise : pass.unions.join(then, otherwise);
    }

    ValueType of(Expr.Match match, Frame outer) {
        ValueType subject = flow.of(match.subject(), outer);
        int mode = modeBehind(match.subject());
        boolean settled = false;
        List<ValueType> results = new ArrayList<>();
        for (Expr.Arm arm : match.arms()) {
            Frame frame = new Frame(outer);
            Optional<Boolean> matches = Optional.of(true);
            if (arm.literal() != null) {
                ValueType literal = flow.of(arm.literal(), frame);
                Expr written = match.subject() instanceof Expr.Group group ? group.inner() : match.subject();
                flow.operands().compared(written, subject, arm.literal(), literal, "match");
                matches = Operands.areEqual(subject, literal);
            }
            if (arm.binding() != null) {
                flow.bind(arm.binding(), subject, frame);
            }
            if (arm.guard() != null) {
                within(mode, arm.guard(), frame);
                mode |= modeBehind(arm.guard());
            }
            boolean dead = settled || !matches.orElse(true);
            ValueType result = within(dead ? DEAD : mode, arm.result(), frame);
            if (!dead) {
                results.add(result);
            }
            settled |= arm.guard() == null && matches.orElse(false);
        }
        return pass.unions.join(results);
    }

    ValueType of(Expr.Try attempt, Frame outer) {
        ValueType body = within(DEAD, attempt.body(), outer);
        Frame frame = new Frame(outer);
        if (attempt.message() != null) {
            flow.bind(attempt.message(), Basic.STRING, frame);
        }
        return pass.unions.join(body, within(Findings.GUARDED, attempt.handler(), frame));
    }

    /** {@code ??}, {@code &&} or {@code ||}. */
    ValueType of(Expr.Binary binary, Frame frame) {
        ValueType left = within(Findings.GUARDED, binary.left(), frame);
        if (binary.operator() == Operator.OR_ELSE) {
            return pass.unions.join(pass.unions.withoutNull(left), within(Findings.GUARDED, binary.right(), frame));
        }
        pass.conditions.add(binary.left());
        within(left instanceof Constant ? DEAD : modeBehind(binary.left()), binary.right(), frame);
        pass.conditions.remove(pass.conditions.size() - 1);
        return Basic.BOOLEAN;
    }

    private ValueType within(int mode, Expr expr, Frame frame) {
        int outer = pass.findings.enter(mode);
        ValueType type = flow.of(expr, frame);
        pass.findings.leave(outer);
        return type;
    }

    private int modeBehind(Expr condition) {
        return mayTestKind(condition, LETS_FOLLOWED) ? DEAD : Findings.GUARDED;
    }

    /** Whether it calls a function that can tell values of any kind apart, such as {@code isArray}. */
    private boolean mayTestKind(Expr expr, int lets) {
        pass.effort.spend(1);
        Referent referent = pass.script.names().of(expr);
        if (referent instanceof Referent.Function function) {
            List<Parameter<?>> parameters = function.forms().get(0).parameters();
            return !parameters.isEmpty() && parameters.get(0).accepted() == Basic.ANY;
        } else if (referent instanceof Referent.Variable variable) {
            return lets > 0 && variable.value() != null && mayTestKind(variable.value(), lets - 1);
        }
        for (Expr child : expr.children()) {
            if (mayTestKind(child, lets)) {
                return true;
            }
        }
        return false;
    }
}
