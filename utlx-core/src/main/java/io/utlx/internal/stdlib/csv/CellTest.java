package io.utlx.internal.stdlib.csv;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Numbers;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.NumberValue;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** The operators of {@code csvFilter}. */
final class CellTest {
    private CellTest() {}

    static Predicate<String> of(String operator, String wanted, Budget budget) {
        return switch (operator.toLowerCase(Locale.ROOT)) {
            case "eq", "equals", "=" -> wanted::equals;
            case "ne", "not_equals", "!=" -> cell -> !cell.equals(wanted);
            case "contains" -> cell -> contains(cell, wanted, budget);
            case "startswith" -> cell -> cell.startsWith(wanted);
            case "endswith" -> cell -> cell.endsWith(wanted);
            case "gt", ">" -> numeric(wanted, order -> order > 0, budget);
            case "lt", "<" -> numeric(wanted, order -> order < 0, budget);
            case "gte", ">=" -> numeric(wanted, order -> order >= 0, budget);
            case "lte", "<=" -> numeric(wanted, order -> order <= 0, budget);
            default ->
                throw new Fault(
                        "There is no operator " + Wording.quote(operator),
                        "the operators are eq, ne, contains, startswith, endswith, gt, lt, gte and lte");
        };
    }

    /** {@code String.contains} can take quadratic time, and cannot be stopped meanwhile. */
    private static boolean contains(String cell, String wanted, Budget budget) {
        for (int at = 0; at <= cell.length() - wanted.length(); at++) {
            budget.tick(1 + (wanted.length() >> 4));
            if (cell.startsWith(wanted, at)) {
                return true;
            }
        }
        return false;
    }

    private static Predicate<String> numeric(String wanted, IntPredicate accepted, Budget budget) {
        NumberValue bound = Objects.requireNonNullElse(Numbers.parse(wanted.strip(), budget), NumberValue.of(0));
        return cell -> {
            NumberValue number = Numbers.spelledBy(cell.strip(), budget);
            return number != null && accepted.test(number.compareTo(bound));
        };
    }
}
