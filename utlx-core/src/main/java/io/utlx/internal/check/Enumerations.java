package io.utlx.internal.check;

import io.utlx.internal.base.Wording;
import io.utlx.internal.types.Origin;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.util.List;

/** Compares constants with the values that a schema lists. */
final class Enumerations {
    private Enumerations() {}

    /** Numbers are the same however they are spelt, and XML has two spellings of each boolean. */
    static boolean has(List<Value> values, Value constant) {
        String wanted = plain(constant);
        return values.stream()
                .anyMatch(value -> value.isScalar() && plain(value).equals(wanted));
    }

    private static String plain(Value value) {
        String text = value.text();
        if (text.equals("true") || text.equals("false")) {
            return text.equals("true") ? "1" : "0";
        }
        boolean isNumber = text.matches("-?(0|[1-9]\\d{0,30})(\\.\\d{1,30})?");
        return isNumber ? new BigDecimal(text).stripTrailingZeros().toPlainString() : text;
    }

    static String hint(List<Value> values, Value constant, Origin origin) {
        List<String> texts = values.stream()
                .filter(value -> value.isScalar() && !value.isNull())
                .map(Value::text)
                .distinct()
                .toList();
        return Absence.nearest(constant.text(), texts)
                        .map(near -> "did you mean " + Wording.quote(near) + "? ")
                        .orElse("")
                + origin.file() + " allows: " + Wording.list(texts);
    }
}
