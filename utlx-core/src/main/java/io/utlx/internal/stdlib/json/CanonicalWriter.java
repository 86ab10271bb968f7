package io.utlx.internal.stdlib.json;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.HexFormat;

/** Writes the JSON Canonicalization Scheme, RFC 8785. */
final class CanonicalWriter {
    private static final String SEVENTH_DECIMAL = "0.000000";

    private final Budget budget;
    private final StringBuilder out = new StringBuilder();

    private CanonicalWriter(Budget budget) {
        this.budget = budget;
    }

    static String write(Run run, Value value) {
        CanonicalWriter writer = new CanonicalWriter(run.budget());
        writer.value(value, 1);
        return writer.out.toString();
    }

    private void value(Value given, int depth) {
        budget.tick();
        budget.reserveText(out.length());
        Value value = JsonView.of(given);
        if (value instanceof ObjectValue object) {
            object(object, depth);
        } else if (value instanceof ArrayValue array) {
            array(array, depth);
        } else if (value instanceof NumberValue number) {
            number(number);
        } else if (value instanceof BooleanValue flag) {
            out.append(flag.value());
        } else if (value.isNull()) {
            out.append("null");
        } else if (value.isScalar()) {
            string(value.text());
        } else {
            throw new Fault("A function cannot be written as JSON");
        }
    }

    private void object(ObjectValue object, int depth) {
        budget.checkDepth(depth);
        out.append('{');
        String separator = "";
        for (String key : object.keys().stream().sorted().toList()) {
            out.append(separator);
            string(key);
            out.append(':');
            value(object.get(key), depth + 1);
            separator = ",";
        }
        out.append('}');
    }

    private void array(ArrayValue array, int depth) {
        budget.checkDepth(depth);
        out.append('[');
        String separator = "";
        for (Value element : array) {
            out.append(separator);
            value(element, depth + 1);
            separator = ",";
        }
        out.append(']');
    }

    private void number(NumberValue number) {
        double nearest = number.doubleValue();
        if (!Double.isFinite(nearest)) {
            throw new Fault("The number " + Wording.clip(number.text()) + " is too large for canonical JSON");
        }
        String text = NumberText.of(Math.abs(nearest));
        out.append(nearest < 0 ? "-" : "");
        if (text.startsWith(SEVENTH_DECIMAL)) {
            // ECMAScript turns to an exponent one power of ten sooner than this language does.
            String digits = text.substring(SEVENTH_DECIMAL.length());
            out.append(digits.charAt(0)).append(digits.length() > 1 ? "." : "");
            out.append(digits, 1, digits.length()).append("e-7");
        } else {
            out.append(text);
        }
    }

    private void string(String text) {
        budget.tick(text.length() >> 4);
        budget.reserveText((long) out.length() + text.length());
        out.append('"');
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (c < ' ' || c == '"' || c == '\\') {
                Texts.append(out, escape(c), budget);
            } else if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                throw new Fault("A string has half a surrogate pair, which canonical JSON does not allow");
            } else {
                out.appendCodePoint(c);
            }
            i += Character.charCount(c);
        }
        out.append('"');
    }

    private static String escape(int c) {
        return switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\b' -> "\\b";
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            case '\f' -> "\\f";
            case '\r' -> "\\r";
            default -> "\\u" + HexFormat.of().toHexDigits((char) c);
        };
    }
}
