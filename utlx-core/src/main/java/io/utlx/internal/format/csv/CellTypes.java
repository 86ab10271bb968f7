package io.utlx.internal.format.csv;

import io.utlx.internal.base.NumberText;
import io.utlx.internal.base.RegionalFormat;
import io.utlx.internal.format.Options;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that say which value a cell is. */
record CellTypes(boolean infer, Set<String> nulls, @Nullable RegionalFormat regionalFormat) {
    private static final Value EMPTY_TEXT = StringValue.untyped("");
    private static final Value TRUE = BooleanValue.untyped("true");
    private static final Value FALSE = BooleanValue.untyped("false");

    static CellTypes of(Options options) {
        return new CellTypes(
                options.flag("inferTypes", true),
                Set.copyOf(options.texts("nulls")),
                CsvOptions.regionalFormat(options));
    }

    Value empty() {
        return infer || nulls.contains("") ? Value.NULL : EMPTY_TEXT;
    }

    /** The value of a cell that is not empty. */
    Value read(char[] text, int offset, int length, InputMeter meter) {
        if (!nulls.isEmpty() && nulls.contains(new String(text, offset, length))) {
            return Value.NULL;
        }
        char first = text[offset];
        if (infer && (first == '-' || isDigit(first))) {
            String regional =
                    regionalFormat == null ? null : regionalFormat.recognize(new String(text, offset, length));
            if (regional != null) {
                return meter.number(regional.toCharArray(), 0, regional.length(), true);
            }
            if (isNumber(text, offset, offset + length)) {
                return meter.shared(meter.number(text, offset, length, true));
            }
        }
        String cell = new String(text, offset, length);
        if (infer && (spells("true", cell) || spells("false", cell))) {
            return cell.equals("true") ? TRUE : cell.equals("false") ? FALSE : BooleanValue.untyped(cell);
        }
        return meter.shared(StringValue.untyped(cell, infer));
    }

    /** As {@link NumberText#isCanonical}, without making a string of each number. */
    private static boolean isNumber(char[] text, int offset, int end) {
        int start = text[offset] == '-' ? offset + 1 : offset;
        int point = end;
        for (int i = start; i < end; i++) {
            if (!isDigit(text[i])) {
                if (text[i] != '.' || point != end) {
                    return false;
                }
                point = i;
            }
        }
        return point > start && point != end - 1 && (text[start] != '0' || point == start + 1);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** In ASCII alone: {@code equalsIgnoreCase} would also take a long s for an s. */
    private static boolean spells(String word, String cell) {
        boolean same = cell.length() == word.length();
        for (int i = 0; same && i < word.length(); i++) {
            same = (cell.charAt(i) | ' ') == word.charAt(i);
        }
        return same;
    }
}
