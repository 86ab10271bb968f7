package io.utlx.internal.check;

import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Step;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.ObjectType;
import io.utlx.internal.types.ObjectType.Others;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.ArrayOf;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.ObjectOf;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.internal.types.ValueType.Tuple;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.List;

/** The types that steps of navigation give. */
final class Steps {
    private final Pass pass;
    private final Unions unions;

    Steps(Pass pass) {
        this.pass = pass;
        this.unions = pass.unions;
    }

    /** The type of a step; the key is that of a computed one. */
    ValueType of(Expr.Navigate navigate, ValueType target, ValueType key) {
        Step step = navigate.step();
        if (step instanceof Step.Named named) {
            return named(navigate, target, named.name());
        } else if (step instanceof Step.Computed computed) {
            String sign = computed.attribute() ? "@" : "";
            if (computed.key() instanceof Expr.Literal literal && literal.value() instanceof StringValue name) {
                return named(navigate, target, sign + name.text());
            }
            if (Sort.NUMBER.isIn(key)) {
                pass.usedAsArray(navigate.target(), target);
            }
            return computed.attribute() ? Basic.ANY : orSkipped(navigate, indexed(target, key));
        } else if (step instanceof Step.Descendants descendants) {
            return orSkipped(navigate, new Descendants(pass, descendants.name()).in(target, navigate));
        } else if (step instanceof Step.Wildcard wildcard) {
            return orSkipped(navigate, new ArrayOf(wildcard.attributes() ? Basic.ANY : children(target)));
        }
        return step instanceof Step.Metadata ? unions.join(Basic.STRING, Basic.NULL) : Basic.ANY;
    }

    private ValueType named(Expr.Navigate navigate, ValueType target, String name) {
        if (target == Basic.ANY) {
            pass.findings.right(navigate.stepSpan());
            return target;
        }
        // Without the question mark a step on null fails, and so gives nothing.
        Lookup lookup = new Lookup(pass, name);
        ValueType type = lookup.in(navigate.safe() || skips(navigate.target()) ? target : unions.withoutNull(target));
        int mode = pass.findings.enter(navigate.safe() ? Findings.GUARDED : 0);
        lookup.report(navigate.stepSpan(), navigate.target().span());
        pass.findings.leave(mode);
        return type;
    }

    private ValueType orSkipped(Expr.Navigate step, ValueType type) {
        return skips(step) ? unions.join(type, Basic.NULL) : type;
    }

    /** Whether the chain has a {@code ?.}, which may give null for all that follows. */
    private static boolean skips(Expr chain) {
        for (Expr link = chain; link instanceof Expr.Navigate step; link = step.target()) {
            if (step.safe()) {
                return true;
            }
        }
        return false;
    }

    /** The type of {@code target[key]}. A key that is computed may well find nothing, so that is no finding. */
    ValueType indexed(ValueType target, ValueType key) {
        if (key instanceof Constant constant && constant.value() instanceof StringValue name) {
            return new Lookup(pass, name.text()).in(target);
        }
        boolean mayName = Sort.STRING.isIn(key) || Sort.UNKNOWN.isIn(key);
        List<ValueType> results = new ArrayList<>();
        for (ValueType option : Unions.options(target)) {
            Sort sort = Sort.of(option);
            if (option == Unions.UNSEEN) {
                results.add(option);
            } else if (sort == Sort.NULL || sort == Sort.OBJECT) {
                results.add(valuesOf(option));
                results.add(Basic.NULL);
            } else if (option instanceof Tuple tuple && position(key, tuple) >= 0) {
                results.add(tuple.elements().get(position(key, tuple)));
            } else if (sort == Sort.ARRAY || sort == Sort.REPEATED) {
                results.add(mayName ? Basic.ANY : unions.elementOf(option));
            } else {
                results.add(
                        mayName || Sort.TEXT.isIn(key) || Sort.LEAF.isIn(key) || sort == Sort.UNKNOWN
                                ? Basic.ANY
                                : option);
            }
        }
        return unions.join(results);
    }

    private static int position(ValueType key, Tuple tuple) {
        return key instanceof Constant constant
                        && constant.value() instanceof NumberValue number
                        && number.isLong()
                        && number.longValue() < tuple.elements().size()
                ? (int) Math.max(-1, number.longValue())
                : -1;
    }

    private ValueType children(ValueType target) {
        List<ValueType> children = new ArrayList<>();
        for (ValueType option : Unions.present(target)) {
            if (Sort.of(option) == Sort.ARRAY) {
                children.add(unions.elementOf(option));
            } else if (option instanceof Repeated repeated) {
                children.add(repeated.element());
                children.add(children(repeated.element()));
            } else {
                children.add(Sort.of(option) == Sort.OBJECT ? valuesOf(option) : unions.spliced(valuesOf(option)));
            }
        }
        return unions.join(children);
    }

    /** The values of an object's properties, or an element's children by name. */
    ValueType valuesOf(ValueType target) {
        List<ValueType> values = new ArrayList<>();
        for (ValueType option : Unions.present(target)) {
            if (option instanceof ObjectType object) {
                addValues(object, values);
            } else if (option instanceof ElementType element) {
                addValues(ObjectDraft.copyOf(pass, element), values);
            } else if (option instanceof Repeated repeated) {
                values.add(valuesOf(repeated.element()));
            } else if (option instanceof ObjectOf object) {
                values.add(object.value());
            } else if (Sort.of(option) == Sort.UNKNOWN) {
                values.add(option == Unions.UNSEEN ? option : Basic.ANY);
            }
        }
        return unions.join(values);
    }

    private void addValues(ObjectType object, List<ValueType> values) {
        for (Member member : object.members().values()) {
            pass.effort.spend(1);
            if (!object.isCopyOfElement() || XmlElement.isChildKey(member.name())) {
                values.add(member.type());
            }
        }
        if (object.others().compareTo(Others.ALLOWED) >= 0 || (object.members().isEmpty() && !object.isBuilt())) {
            values.add(object.otherType());
        }
    }
}
