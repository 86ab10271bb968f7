package io.utlx.internal.schema.table;

import io.utlx.config.Limits;
import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.common.Rules;
import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.schema.table.CellReader.Cell;
import io.utlx.internal.stdlib.declare.Regexes;
import io.utlx.internal.types.Member;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.types.ValueType.Basic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A field of a Table Schema. */
final class Column {
    private static final List<String> TYPES = List.of(
            "string",
            "number",
            "integer",
            "boolean",
            "date",
            "time",
            "datetime",
            "year",
            "yearmonth",
            "duration",
            "object",
            "array",
            "list",
            "geopoint",
            "geojson",
            "any");

    private record Bound(String keyword, String written, BigDecimal limit) {}

    final String name;
    final CellReader reader;
    final boolean required;
    final boolean unique;
    private final String description;
    private final List<String> missing;
    private final List<Bound> bounds = new ArrayList<>();
    private final Map<String, Value> enumeration = new LinkedHashMap<>();
    private final String writtenPattern;
    private final @Nullable Pattern pattern;

    /** Reads a field; what is wrong with it is an {@link IllegalArgumentException}. */
    Column(ObjectValue field, boolean isKey, List<String> missingInTable, Budget budget) {
        if (!(field.get("name") instanceof StringValue written)) {
            throw new IllegalArgumentException("a field must have a name");
        }
        ObjectValue constraints = field.get("constraints") instanceof ObjectValue given ? given : ObjectValue.EMPTY;
        this.name = written.text();
        this.reader = new CellReader(field);
        if (!TYPES.contains(reader.type())) {
            throw new IllegalArgumentException(
                    "there is no type " + Wording.quote(reader.type()) + Rules.suggestion(reader.type(), TYPES));
        }
        this.required = isKey || constraints.get("required").isTruthy();
        this.unique = constraints.get("unique").isTruthy();
        this.description = CellReader.text(field, "description", CellReader.text(field, "title", ""));
        this.missing = CellReader.texts(field.get("missingValues"), missingInTable);
        this.writtenPattern = CellReader.text(constraints, "pattern", "");
        this.pattern = writtenPattern.isEmpty() ? null : compile(writtenPattern);
        for (String keyword :
                List.of("minLength", "maxLength", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")) {
            if (constraints.has(keyword)) {
                addBound(keyword, constraints.get(keyword), budget);
            }
        }
        if (constraints.get("enum") instanceof ArrayValue values) {
            values.asList().stream().filter(Value::isScalar).forEach(value -> {
                Cell cell = constant("enum", value, budget);
                enumeration.put(cell.identity(), cell.value());
            });
        }
    }

    private static Pattern compile(String written) {
        // The standard names XML Schema's patterns, but most tables have those of Python, with their anchors.
        String pattern =
                written.startsWith("^") || written.endsWith("$") ? written : Patterns.fromXsd(List.of(written));
        if (!Patterns.isWellFormed(pattern)) {
            throw new IllegalArgumentException(Wording.quote(written) + " is no regular expression");
        }
        return Pattern.compile(pattern);
    }

    private void addBound(String keyword, Value written, Budget budget) {
        if (keyword.endsWith("Length") && !(written instanceof NumberValue)) {
            throw new IllegalArgumentException(keyword + " must be a number, but is " + written);
        }
        BigDecimal limit = keyword.endsWith("Length")
                ? ((NumberValue) written).decimalValue()
                : constant(keyword, written, budget).rank();
        if (limit != null && written.isScalar()) {
            bounds.add(new Bound(keyword, written.text(), limit));
        }
    }

    private Cell constant(String keyword, Value written, Budget budget) {
        Cell cell = reader.constant(written, budget);
        if (cell == null) {
            throw new IllegalArgumentException(keyword + " must be " + reader.expected() + ", but is " + written);
        }
        return cell;
    }

    boolean isMissing(Value cell) {
        return cell.isNull() || (cell.isScalar() && missing.contains(cell.text()));
    }

    /** The rule that a cell breaks, or null. A cell that is not of the type is null. */
    @Nullable
    String brokenBy(@Nullable Cell cell, Budget budget) {
        if (cell == null) {
            return "must be " + reader.expected();
        }
        if (!cell.value().isScalar()) {
            return null;
        }
        String text = cell.value().text();
        for (Bound bound : bounds) {
            BigDecimal measured = bound.keyword.endsWith("Length")
                    ? BigDecimal.valueOf(text.codePointCount(0, text.length()))
                    : cell.rank();
            if (measured == null || Rules.breaks(bound.keyword, measured.compareTo(bound.limit))) {
                return Rules.limit(bound.keyword, bound.written);
            }
        }
        if (pattern != null && !Regexes.search(pattern, text, budget, Matcher::matches)) {
            return Rules.limit("pattern", writtenPattern);
        }
        return enumeration.isEmpty() || enumeration.containsKey(cell.identity())
                ? null
                : Rules.oneOf(enumeration.values().stream().map(Value::text).toList());
    }

    /** As a member of a row, which has every column, if only empty. */
    Member asMember(Origin origin, boolean mustBeThere) {
        Basic kind = switch (reader.type()) {
            case "number", "integer", "year" -> Basic.NUMBER;
            case "boolean" -> Basic.BOOLEAN;
            case "date" -> Basic.DATE;
            case "time" -> Basic.TIME;
            case "datetime" -> Basic.DATETIME;
            case "any" -> Basic.SCALAR;
            default -> Basic.STRING;
        };
        ValueType type = new ScalarType(
                reader.type(), kind, true, List.copyOf(enumeration.values()), this::brokenByConstant, origin);
        return new Member(
                name,
                required ? type : new ValueType.Union(List.of(type, Basic.NULL)),
                required || mustBeThere,
                description);
    }

    private Optional<String> brokenByConstant(Value constant) {
        Budget budget = new Budget(Limits.defaults().withTimeout(Duration.ofSeconds(1)));
        try {
            return isMissing(constant)
                    ? Optional.empty()
                    : Optional.ofNullable(brokenBy(reader.read(constant, budget), budget));
        } catch (LimitException e) {
            return Optional.empty();
        }
    }
}
