package io.utlx.internal.check;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Habits;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Step;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.internal.types.ValueType.Union;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Gives each expression its type, from those of its parts. */
final class Flow {
    private static final int LONGEST_TUPLE = 8;
    private static final int LONGEST_CONSTANT = 4096;
    private static final int LONGEST_CONSTANT_NUMBER = 40;

    /** Stands for a let that is not reached yet, which a function may use all the same. */
    private static final ValueType PENDING = new ValueType.Variable('_');

    private final Pass pass;
    private final List<ValueType> inputs;
    private final Frame modules = new Frame(null);
    private final Calls calls;
    private final Steps steps;
    private final Operands operands;
    private final Branches branches;
    private final BuiltinCalls builtins;

    Flow(Pass pass, List<ValueType> inputs) {
        this.pass = pass;
        this.inputs = inputs;
        this.calls = new Calls(pass, this);
        this.steps = new Steps(pass);
        this.operands = new Operands(pass);
        this.branches = new Branches(pass, this);
        this.builtins = new BuiltinCalls(pass, calls, steps, operands);
    }

    /** The type of the script's result. */
    ValueType script() {
        for (Referent.Module module : pass.script.names().modules()) {
            define(module.tree().body().definitions(), modules);
        }
        ValueType result = of(pass.script.tree().body().asBlock(), modules);
        calls.passTheRest();
        return result;
    }

    BuiltinCalls builtins() {
        return builtins;
    }

    Operands operands() {
        return operands;
    }

    ValueType of(Expr expr, Frame frame) {
        ValueType type = compute(expr, frame);
        // Whatever takes the value goes through its alternatives.
        pass.effort.spend(type instanceof Union union ? union.options().size() : 1);
        if (pass.typing != null && !pass.findings.isTrial()) {
            pass.typing.note(expr, type, pass.unions);
        }
        return type;
    }

    private ValueType compute(Expr expr, Frame frame) {
        Referent referent = pass.script.names().of(expr);
        if (referent != null) {
            return named(referent, frame);
        } else if (expr instanceof Expr.Navigate step) {
            ValueType target = of(step.target(), frame);
            return steps.of(step, target, step.step() instanceof Step.Computed key ? of(key.key(), frame) : Basic.ANY);
        } else if (expr instanceof Expr.Call call) {
            return call(call, frame);
        } else if (expr instanceof Expr.Pipe pipe) {
            return call(pipe.asCall(), frame);
        } else if (expr instanceof Expr.Binary binary) {
            return binary.operator().compareTo(Operator.AND) >= 0
                    ? branches.of(binary, frame)
                    : operands.of(binary, of(binary.left(), frame), of(binary.right(), frame));
        } else if (expr instanceof Expr.Block block) {
            Frame inner = new Frame(frame);
            define(block.definitions(), inner);
            return of(block.result(), inner);
        } else if (expr instanceof Expr.If choice) {
            return branches.of(choice, frame);
        } else if (expr instanceof Expr.Match match) {
            return branches.of(match, frame);
        } else if (expr instanceof Expr.Try attempt) {
            return branches.of(attempt, frame);
        }
        return expr instanceof Expr.Group group ? of(group.inner(), frame) : built(expr, frame);
    }

    private ValueType built(Expr expr, Frame frame) {
        if (expr instanceof Expr.Literal literal) {
            Value value = literal.value();
            return value.isNull()
                    ? Basic.NULL
                    : value.text().length() > LONGEST_CONSTANT ? Basic.STRING : new Constant(value);
        } else if (expr instanceof Expr.Numeral numeral) {
            return number(numeral.digits());
        } else if (expr instanceof Expr.ObjectOf object) {
            return object(object, frame);
        } else if (expr instanceof Expr.ArrayOf array) {
            return array(array, frame);
        } else if (expr instanceof Expr.Lambda lambda) {
            return calls.closure(lambda, frame, null);
        } else if (expr instanceof Expr.Not not) {
            return of(not.operand(), frame) instanceof Constant constant
                    ? new Constant(BooleanValue.of(!constant.value().isTruthy()))
                    : Basic.BOOLEAN;
        } else if (expr instanceof Expr.Negate negate) {
            operands.number(negate.operand(), of(negate.operand(), frame), Operator.MINUS);
            return negate.operand() instanceof Expr.Numeral numeral ? number("-" + numeral.digits()) : Basic.NUMBER;
        }
        for (Expr child : expr.children()) {
            ValueType type = of(child, frame);
            if (expr instanceof Expr.Template) {
                operands.scalar(child, type, "a template");
            }
        }
        return expr instanceof Expr.Template ? Basic.STRING : Basic.ANY;
    }

    private static ValueType number(String digits) {
        return digits.length() <= LONGEST_CONSTANT_NUMBER && NumberText.isCanonical(digits)
                ? new Constant(NumberValue.spelled(digits))
                : Basic.NUMBER;
    }

    private ValueType named(Referent referent, Frame frame) {
        if (referent instanceof Referent.Variable variable) {
            return variable(variable, frame);
        } else if (referent instanceof Referent.Input input) {
            return inputs.get(input.index());
        } else if (referent instanceof Referent.Function function) {
            return new Calls.Reference(function);
        } else if (referent instanceof Referent.VariableOrFunction either) {
            ValueType held = variable(either.variable(), frame);
            return Sort.FUNCTION.isIn(held) || Sort.UNKNOWN.isIn(held) ? held : new Calls.Reference(either.function());
        }
        return Basic.ANY;
    }

    private ValueType variable(Referent.Variable variable, Frame frame) {
        Frame holder = frame.holding(variable);
        if (holder == null) {
            return Basic.ANY;
        }
        if (holder.get(variable) == PENDING) {
            holder.set(variable, Basic.ANY);
            int mode = pass.findings.enter(Findings.TRIAL);
            ValueType early = of(Objects.requireNonNull(variable.value()), holder);
            pass.findings.leave(mode);
            holder.set(variable, early);
        }
        return holder.get(variable);
    }

    private void define(List<Expr.Definition> definitions, Frame frame) {
        for (Expr.Definition definition : definitions) {
            if (definition.function() && definition.value() instanceof Expr.Lambda lambda) {
                bind(definition.name(), calls.closure(lambda, frame, definition.type()), frame);
            } else {
                frame.set(pass.script.names().definedBy(definition.name()), PENDING);
            }
        }
        for (Expr.Definition definition : definitions) {
            if (!(definition.function() && definition.value() instanceof Expr.Lambda)) {
                ValueType type = of(definition.value(), frame);
                if (definition.type() != null) {
                    Annotations.check(
                            pass,
                            definition.type(),
                            type,
                            definition.name().text(),
                            definition.value().span());
                }
                bind(definition.name(), type, frame);
            }
        }
    }

    void bind(Name name, ValueType type, Frame frame) {
        Referent.Variable variable = pass.script.names().definedBy(name);
        frame.set(variable, type);
        if (pass.typing != null && !pass.findings.isTrial()) {
            pass.typing.note(variable, type, pass.unions);
        }
    }

    private ValueType call(Expr.Call call, Frame frame) {
        ValueType callee = Basic.ANY;
        if (call.callee() instanceof Expr.Navigate method && isBuiltinAsMethod(method)) {
            of(method.target(), frame);
        } else {
            callee = of(call.callee(), frame);
        }
        List<ValueType> arguments = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            arguments.add(of(argument, frame));
        }
        return callee instanceof Calls.Reference builtin
                ? builtins.call(builtin.function(), arguments, call.arguments(), call.span())
                : calls.apply(callee, arguments, call.arguments(), call.span());
    }

    /** As in {@code xs.map(f)}, whose error at run time says more than that a member is missing. */
    private boolean isBuiltinAsMethod(Expr.Navigate method) {
        return method.step() instanceof Step.Named named
                && pass.script.names().of(method) == null
                && (Library.names().contains(named.name())
                        || Habits.function(named.name()).isPresent());
    }

    private ValueType object(Expr.ObjectOf object, Frame frame) {
        ObjectDraft draft = new ObjectDraft(pass);
        for (Expr.Member member : object.members()) {
            Expr key = member.key();
            ValueType name = key == null ? Basic.ANY : of(key, frame);
            ValueType value = of(member.value(), frame);
            if (key == null) {
                draft.spread(value, member.span());
            } else if (name instanceof Constant constant && constant.value() instanceof StringValue text) {
                draft.put(
                        text.text(),
                        value,
                        new Pass.Site(key.span(), member.value().span(), null));
            } else {
                draft.putUnnamed(value);
            }
        }
        pass.effort.spend(Effort.KEPT);
        ObjectType type = draft.build();
        pass.literals.put(type, object);
        return type;
    }

    private ValueType array(Expr.ArrayOf array, Frame frame) {
        List<ValueType> elements = new ArrayList<>();
        boolean isTuple = !array.items().isEmpty() && array.items().size() <= LONGEST_TUPLE;
        for (Expr.Item item : array.items()) {
            ValueType type = of(item.value(), frame);
            elements.add(item.spread() ? pass.unions.elementOf(type) : type);
            isTuple &= !item.spread();
        }
        return isTuple ? new Tuple(elements) : new ArrayOf(pass.unions.join(elements));
    }
}
