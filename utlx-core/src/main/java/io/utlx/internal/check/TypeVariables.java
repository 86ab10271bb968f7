package io.utlx.internal.check;

import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Arrow;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.internal.types.ValueType.Union;
import io.utlx.udm.NumberValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the variables of a signature stand for in one call. */
final class TypeVariables {
    private final Unions unions;
    private final Steps steps;
    private final Map<Character, ValueType> bound = new HashMap<>();

    TypeVariables(Unions unions, Steps steps) {
        this.unions = unions;
        this.steps = steps;
    }

    /** Widens the variables in the pattern so that it takes in the actual type, and says whether any has changed. */
    boolean bind(ValueType pattern, ValueType actual) {
        if (pattern instanceof ValueType.Variable variable) {
            ValueType earlier = bound.get(variable.name());
            ValueType later = earlier == null ? actual : unions.join(earlier, actual);
            bound.put(variable.name(), later);
            return earlier == null || !unions.same(earlier, later);
        } else if (pattern instanceof ArrayOf array) {
            return bind(array.element(), unions.elementOf(actual));
        } else if (pattern instanceof ObjectOf object) {
            return object.value() != Basic.ANY && bind(object.value(), steps.valuesOf(actual));
        }
        boolean changed = false;
        if (pattern instanceof Tuple tuple) {
            for (int i = 0; i < tuple.elements().size(); i++) {
                ValueType part = steps.indexed(unions.withoutNull(actual), new Constant(NumberValue.of(i)));
                changed |= bind(tuple.elements().get(i), part);
            }
        } else if (pattern instanceof Union union) {
            for (ValueType option : union.options()) {
                changed |= bind(option, Basic.NEVER);
            }
            for (ValueType option : Unions.options(actual)) {
                changed |= bind(alternativeFor(union, option), option);
            }
        }
        return changed;
    }

    /** The alternative that says most: {@code array<T>} before {@code T} for an array, and null for null. */
    private static ValueType alternativeFor(Union pattern, ValueType option) {
        Sort sort = Sort.of(option);
        ValueType variable = Basic.ANY;
        for (ValueType alternative : pattern.options()) {
            if (alternative instanceof ValueType.Variable) {
                variable = alternative;
            } else if (alternative instanceof ArrayOf
                    ? sort == Sort.ARRAY || sort == Sort.REPEATED
                    : alternative == Basic.NULL && sort == Sort.NULL) {
                return alternative;
            }
        }
        return variable;
    }

    /** Gives up on what the variables in the pattern stand for. */
    void forget(ValueType pattern) {
        if (pattern instanceof ValueType.Variable variable) {
            bound.put(variable.name(), Basic.ANY);
        }
    }

    boolean isBound(ValueType pattern) {
        return pattern instanceof ValueType.Variable variable && bound.containsKey(variable.name());
    }

    /** The pattern with its variables filled in. */
    ValueType filled(ValueType pattern) {
        if (pattern instanceof ValueType.Variable variable) {
            return bound.getOrDefault(variable.name(), Basic.ANY);
        } else if (pattern instanceof ArrayOf array) {
            return new ArrayOf(filled(array.element()));
        } else if (pattern instanceof ObjectOf object) {
            return new ObjectOf(filled(object.value()));
        } else if (pattern instanceof Tuple tuple) {
            return new Tuple(filled(tuple.elements()));
        } else if (pattern instanceof Union union) {
            return unions.join(filled(union.options()));
        } else if (pattern instanceof Arrow arrow) {
            return new Arrow(filled(arrow.parameters()), filled(arrow.result()));
        } else if (pattern instanceof ObjectType object) {
            Map<String, Member> members = new LinkedHashMap<>();
            for (Member member : object.members().values()) {
                members.put(member.name(), Member.required(member.name(), filled(member.type())));
            }
            return ObjectType.built(members);
        }
        return pattern;
    }

    List<ValueType> filled(List<ValueType> patterns) {
        List<ValueType> filled = new ArrayList<>();
        for (ValueType pattern : patterns) {
            filled.add(filled(pattern));
        }
        return filled;
    }
}
