package io.utlx.internal.format.csv;

import io.utlx.error.OutputException;
import io.utlx.internal.base.number.RegionalFormat;
import io.utlx.internal.format.ElementMembers;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.OutputPath;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of each cell of one output, before any quoting. */
final class CellTexts {
    static final String FORMAT = "CSV";

    private final CsvStyle style;
    private final OutputPath path;
    private final Budget budget;
    private final Repertoire repertoire;

    CellTexts(CsvStyle style, OutputPath path, Budget budget) {
        this.style = style;
        this.path = path;
        this.budget = budget;
        this.repertoire = new Repertoire(style.encoding());
    }

    /** An XML element as the object or scalar that it stands for; any other value as it is. */
    static Value plain(Value value) {
        return value instanceof XmlElement element ? ElementMembers.TEXT.of(element) : value;
    }

    /** Null for a cell that is null. */
    @Nullable
    String of(Value cell) {
        Value value = plain(cell);
        if (value instanceof StringValue string) {
            return escaped(checked(string.text()));
        }
        if (value instanceof NumberValue number) {
            RegionalFormat regional = style.regionalFormat();
            return regional == null ? number.plainText() : checked(regional(regional, number.decimalValue()));
        }
        if (value instanceof FunctionValue) {
            throw path.error(FORMAT, "it is a function; call it, or leave it out");
        }
        return value.isNull() ? null : value.isScalar() ? value.text() : checked(json(value));
    }

    String[] ofHeader(List<String> names) {
        // A name belongs to no row in particular.
        OutputPath column = new OutputPath(budget);
        column.enter();
        for (String name : names) {
            column.at(name);
            repertoire.check(name, column, FORMAT);
        }
        return names.stream()
                .map(name -> Formulas.namesAttribute(name) ? name : escaped(name))
                .toArray(String[]::new);
    }

    private String regional(RegionalFormat format, BigDecimal number) {
        if (style.decimals() == CsvStyle.OWN_DECIMALS) {
            return format.renderExact(number, number.scale(), style.useThousands());
        }
        RoundingMode rounding = style.rounding();
        return rounding != null
                ? format.render(number, style.decimals(), style.useThousands(), rounding)
                : format.render(number, style.decimals(), style.useThousands());
    }

    private String escaped(String text) {
        return style.escapeFormulas() && Formulas.mayRun(text) ? "'" + text : text;
    }

    private String checked(String text) {
        repertoire.check(text, path, FORMAT);
        return text;
    }

    private String json(Value value) {
        try {
            return new String(MemoryOutput.of(JsonWriter.COMPACT, value, budget), StandardCharsets.UTF_8);
        } catch (OutputException e) {
            throw path.error(FORMAT, "a nested value is written as JSON. " + e.getMessage());
        }
    }
}
