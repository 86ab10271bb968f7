package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Operator;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.internal.types.ValueType.Constant;
import io.utlx.internal.types.ValueType.Repeated;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What operators make of their operands, and what they cannot. */
final class Operands {
    private static final ValueType TRUE = new Constant(BooleanValue.of(true));
    private static final ValueType FALSE = new Constant(BooleanValue.of(false));

    private final Pass pass;

    Operands(Pass pass) {
        this.pass = pass;
    }

    /** The type of arithmetic or a comparison. */
    ValueType of(Expr.Binary binary, ValueType left, ValueType right) {
        Operator operator = binary.operator();
        if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
            compared(binary.left(), left, binary.right(), right, operator.symbol());
            compared(binary.right(), right, binary.left(), left, operator.symbol());
            Optional<Boolean> equal = areEqual(left, right);
            return equal.isEmpty() ? Basic.BOOLEAN : equal.get() == (operator == Operator.EQUAL) ? TRUE : FALSE;
        }
        if (operator.compareTo(Operator.LESS) >= 0) {
            scalar(binary.left(), left, "'" + operator.symbol() + "'");
            scalar(binary.right(), right, "'" + operator.symbol() + "'");
            return Basic.BOOLEAN;
        }
        if (operator == Operator.PLUS && pass.follows(Rule.PLUS_JOINS_TEXT) && (mayBeText(left) || mayBeText(right))) {
            return pass.unions.join(Basic.STRING, Basic.NUMBER);
        }
        number(binary.left(), left, operator);
        number(binary.right(), right, operator);
        return Basic.NUMBER;
    }

    /** What {@code ==} gives, if the types alone settle it. */
    static Optional<Boolean> areEqual(ValueType left, ValueType right) {
        if (left instanceof Constant a && right instanceof Constant b) {
            return a.value().kind() == b.value().kind() && a.value().kind() != Kind.NUMBER
                    ? Optional.of(a.value().text().equals(b.value().text()))
                    : Optional.empty();
        }
        return left == Basic.NULL && right == Basic.NULL ? Optional.of(true) : Optional.empty();
    }

    private static boolean mayBeText(ValueType type) {
        for (ValueType option : Unions.present(type)) {
            Sort sort = Sort.of(option);
            if (sort != Sort.NUMBER && sort != Sort.BOOLEAN && sort != Sort.TEMPORAL && !sort.isStructure()) {
                return true;
            }
        }
        return false;
    }

    void number(Expr operand, ValueType type, Operator operator) {
        if (type == Basic.ANY || type == Basic.NUMBER) {
            pass.findings.right(operand.span());
            return;
        }
        List<ValueType> options = Unions.present(type);
        boolean fits = options.isEmpty();
        for (ValueType option : options) {
            fits |= mayBeNumber(option);
        }
        String taker = "'" + operator.symbol() + "'";
        if (fits) {
            single(operand.span(), type, taker);
            return;
        }
        ValueType misfit = options.get(0);
        Sort sort = isDate(misfit) ? Sort.TEMPORAL : Sort.of(misfit);
        pass.findings.wrongKind(
                operand.span(),
                true,
                taker + " needs numbers, but " + Absence.subject(operand.span(), "this") + " is " + sort.phrase(),
                hintForNumber(sort, misfit, operator));
    }

    private @Nullable String hintForNumber(Sort sort, ValueType misfit, Operator operator) {
        return switch (sort) {
            case STRING ->
                operator == Operator.PLUS
                        ? "join text with concat(a, b) or a template, or convert it with toNumber()"
                        : "convert it with toNumber()";
            case TEMPORAL -> "compute with dates through functions such as addDays() and diffDays()";
            case ARRAY -> "use map() for each element, or sum() for their total";
            default -> hintForStructure(misfit);
        };
    }

    @Nullable
    String hintForStructure(ValueType misfit) {
        List<String> names = Sort.of(misfit) == Sort.ARRAY
                ? List.of()
                : Offers.of(misfit).stream().map(Offer::name).toList();
        pass.effort.spend(names.size());
        return names.isEmpty() ? null : "it has " + Wording.list(names);
    }

    private boolean mayBeNumber(ValueType option) {
        if (option instanceof Repeated repeated) {
            return Unions.present(repeated.element()).stream().anyMatch(this::mayBeNumber)
                    || repeated.element() == Basic.NEVER;
        }
        Sort sort = Sort.of(option);
        if (sort == Sort.TEXT || sort == Sort.LEAF) {
            return !isDate(option);
        }
        return sort == Sort.NUMBER
                || sort == Sort.UNKNOWN
                || (sort == Sort.STRING && pass.follows(Rule.ARITHMETIC_READS_STRINGS));
    }

    private static boolean isDate(ValueType option) {
        List<ValueType> texts = textsOf(option);
        for (ValueType text : texts) {
            if (!(text instanceof ScalarType scalar && Sort.of(scalar.kind()) == Sort.TEMPORAL)) {
                return false;
            }
        }
        return !texts.isEmpty();
    }

    /** The alternatives of a type, with the text of an element in its place. */
    private static List<ValueType> textsOf(ValueType type) {
        List<ValueType> texts = new ArrayList<>();
        for (ValueType option : Unions.present(type)) {
            ValueType text = option instanceof ElementType element
                            && element.content().derived().isEmpty()
                    ? element.content().text()
                    : null;
            texts.addAll(text == null ? List.of(option) : Unions.present(text));
        }
        return texts;
    }

    /** Checks a value that must be one scalar. */
    void scalar(Expr operand, ValueType type, String taker) {
        ValueType misfit = Fit.misfit(Basic.SCALAR, type);
        if (misfit == null) {
            single(operand.span(), type, taker);
            return;
        }
        pass.findings.wrongKind(
                operand.span(),
                true,
                taker + " needs a simple value, but " + Absence.subject(operand.span(), "this") + " is "
                        + Sort.of(misfit).phrase(),
                hintForStructure(misfit));
    }

    /** Warns of a value that fits only as long as an element does not repeat. */
    void single(Span at, ValueType type, String taker) {
        for (ValueType option : Unions.options(type)) {
            if (option instanceof Repeated repeated) {
                pass.findings.wrongKind(
                        at,
                        false,
                        repeated.name() + " may repeat, but " + taker + " takes one value",
                        "take one with first() or [0], or all with map()");
                return;
            }
        }
        pass.findings.right(at);
    }

    /** Checks one side of {@code ==}, or the subject of a match, against the other. */
    void compared(Expr side, ValueType type, Expr other, ValueType otherType, String symbol) {
        if (type == Basic.ANY || type instanceof Constant) {
            pass.findings.right(other.span());
            return;
        }
        List<ValueType> others = Unions.present(otherType);
        if (!others.isEmpty() && (Sort.of(others.get(0)).isPlainScalar() || Sort.of(others.get(0)) == Sort.LEAF)) {
            single(side.span(), type, "'" + symbol + "'");
        }
        if (otherType instanceof Constant constant) {
            enumerated(side, textsOf(type), other.span(), constant);
        }
    }

    private void enumerated(Expr side, List<ValueType> texts, Span at, Constant constant) {
        List<Value> values = new ArrayList<>();
        for (ValueType text : texts) {
            if (!(text instanceof ScalarType scalar) || scalar.enumeration().isEmpty()) {
                pass.findings.right(at);
                return;
            }
            values.addAll(scalar.enumeration());
        }
        if (values.isEmpty() || Enumerations.has(values, constant.value())) {
            pass.findings.right(at);
            return;
        }
        pass.findings.add(
                at,
                new Findings.Finding(
                        false,
                        Absence.subject(side.span(), "This value") + " is never " + constant,
                        Enumerations.hint(values, constant.value(), ((ScalarType) texts.get(0)).origin())),
                Findings.IfRightElsewhere.LAPSES);
    }
}
