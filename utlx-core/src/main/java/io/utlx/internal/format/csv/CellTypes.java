package io.utlx.internal.format.csv;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.base.shape.Provenance;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.Options;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that say which value a cell is.
 *
 * @param pointIsForeign whether a number with a decimal point is in the wrong format, and so no number
 * @param stringColumns the names of the columns whose cells are strings, whatever they spell
 */
record CellTypes(
        boolean infer,
        Set<String> nulls,
        @Nullable RegionalFormat regionalFormat,
        boolean pointIsForeign,
        Set<String> stringColumns) {
    private static final Value EMPTY_TEXT = StringInternals.untyped("");
    private static final Value TRUE = ValueInternals.untypedBoolean("true");
    private static final Value FALSE = ValueInternals.untypedBoolean("false");

    static CellTypes of(Options options) {
        RegionalFormat regional = CsvOptions.regionalFormat(options);
        Map<String, String> types = options.textsByName("types");
        if (!types.values().stream().allMatch("string"::equalsIgnoreCase)) {
            throw options.invalid("types", "the type \"string\" for each column, as in {article: \"string\"}");
        }
        return new CellTypes(
                options.flag("inferTypes", true),
                Set.copyOf(options.texts("nulls")),
                regional,
                options.follows(Rule.REGIONAL_FORMAT_IS_EXACT) && regional != null && regional.recognize("0.5") == null,
                types.keySet());
    }

    Value empty() {
        return infer || nulls.contains("") ? Value.NULL : EMPTY_TEXT;
    }

    /** The value of a cell that is not empty. */
    Value read(char[] text, int offset, int length, InputMeter meter) {
        if (isNull(text, offset, length)) {
            return Value.NULL;
        }
        char first = text[offset];
        if (infer && (first == '-' || isDigit(first))) {
            String regional =
                    regionalFormat == null ? null : regionalFormat.recognize(new String(text, offset, length));
            if (regional != null && meter.admitsNumber(regional.toCharArray(), 0, regional.length())) {
                return NumberValue.regional(regional);
            }
            if (isNumber(text, offset, offset + length)
                    && meter.admitsNumber(text, offset, length)
                    && !(pointIsForeign && isForeign(new String(text, offset, length)))) {
                return meter.shared(meter.number(text, offset, length, true));
            }
        }
        String cell = new String(text, offset, length);
        if (pointIsForeign && isForeign(cell)) {
            return ValueInternals.with(StringValue.of(cell), Provenance.Mark.FOREIGN_NUMBER);
        }
        if (infer && (spells("true", cell) || spells("false", cell))) {
            return cell.equals("true") ? TRUE : cell.equals("false") ? FALSE : ValueInternals.untypedBoolean(cell);
        }
        return meter.shared(StringInternals.untyped(cell, infer));
    }

    /** The value of a cell that is not empty, in one of the {@link #stringColumns}. */
    Value readString(char[] text, int offset, int length, InputMeter meter) {
        return isNull(text, offset, length)
                ? Value.NULL
                : meter.shared(StringValue.of(new String(text, offset, length)));
    }

    private boolean isNull(char[] text, int offset, int length) {
        return !nulls.isEmpty() && nulls.contains(new String(text, offset, length));
    }

    private static boolean isForeign(String cell) {
        return cell.indexOf('.') >= 0 && NumberText.isDecimal(cell.strip());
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
