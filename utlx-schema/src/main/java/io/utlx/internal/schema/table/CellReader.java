package io.utlx.internal.schema.table;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.TextType;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.schema.common.Rules;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.TemporalValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one column as its type and format say. */
final class CellReader {
    private static final Map<Character, String> DIRECTIVES = Map.ofEntries(
            Map.entry('Y', "uuuu"),
            Map.entry('y', "uu"),
            Map.entry('m', "M"),
            Map.entry('d', "d"),
            Map.entry('b', "MMM"),
            Map.entry('B', "MMMM"),
            Map.entry('a', "EEE"),
            Map.entry('A', "EEEE"),
            Map.entry('j', "DDD"),
            Map.entry('H', "H"),
            Map.entry('I', "h"),
            Map.entry('p', "a"),
            Map.entry('M', "mm"),
            Map.entry('S', "ss"),
            Map.entry('f', "[SSSSSS][SSS]"),
            Map.entry('z', "[XXX][XX]"),
            Map.entry('Z', "z"),
            Map.entry('%', "'%'"));
    private static final Map<String, Pattern> FORMS = Map.of(
            "email", Pattern.compile("[^@\\s]++@[^@\\s.]++\\.[^@\\s]++"),
            "uri", Pattern.compile("[A-Za-z][A-Za-z0-9+.-]*+:\\S*+"),
            "uuid", Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}"),
            "binary", Pattern.compile("[A-Za-z0-9+/]*+={0,2}"),
            "year", Pattern.compile("\\d{4}"),
            "yearmonth", Pattern.compile("\\d{4}-(0[1-9]|1[0-2])"),
            "duration",
                    Pattern.compile(
                            "-?P(?=.)(\\d++Y)?(\\d++M)?(\\d++W)?(\\d++D)?(T(?=.)(\\d++H)?(\\d++M)?([\\d.]++S)?)?"));

    /**
     * A cell of the column's type.
     *
     * @param value what the script gets
     * @param rank what it is ordered and compared by, where that is not its text
     */
    record Cell(Value value, @Nullable BigDecimal rank) {
        /** The same for equal cells, however they are spelled. */
        String identity() {
            return rank == null ? value.text() : rank.stripTrailingZeros().toString();
        }
    }

    private final String type;
    private final String format;
    private final String decimalMark;
    private final String groupMark;
    private final boolean bare;
    private final List<String> trueWords;
    private final List<String> falseWords;
    private final @Nullable DateTimeFormatter moments;

    /** Reads as a field says; a format of dates that is not known is an {@link IllegalArgumentException}. */
    CellReader(ObjectValue field) {
        this.type = text(field, "type", "string");
        this.format = text(field, "format", "default").replaceFirst("^fmt:", "");
        this.decimalMark = text(field, "decimalChar", ".");
        this.groupMark = text(field, "groupChar", "");
        this.bare = !field.has("bareNumber") || field.get("bareNumber").isTruthy();
        this.trueWords = texts(field.get("trueValues"), List.of("true", "True", "TRUE", "1"));
        this.falseWords = texts(field.get("falseValues"), List.of("false", "False", "FALSE", "0"));
        this.moments = !List.of("date", "time", "datetime").contains(type) || format.equals("any")
                ? null
                : format.equals("default") ? iso(type) : strftime(format);
    }

    static String text(ObjectValue object, String key, String otherwise) {
        return object.get(key) instanceof StringValue text ? text.text() : otherwise;
    }

    /** The texts of an array, which may be labelled as {@code {value: ...}}. */
    static List<String> texts(Value array, List<String> otherwise) {
        return array instanceof ArrayValue values
                ? values.asList().stream()
                        .map(each -> each instanceof ObjectValue labelled ? labelled.get("value") : each)
                        .filter(Value::isScalar)
                        .map(Value::text)
                        .toList()
                : otherwise;
    }

    private static DateTimeFormatter iso(String type) {
        return type.equals("date")
                ? DateTimeFormatter.ISO_LOCAL_DATE
                : type.equals("time") ? DateTimeFormatter.ISO_TIME : DateTimeFormatter.ISO_DATE_TIME;
    }

    private static DateTimeFormatter strftime(String format) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        Matcher piece = Pattern.compile("%(.)|[^%]+|%").matcher(format);
        while (piece.find()) {
            String directive = piece.group(1) == null
                    ? null
                    : DIRECTIVES.get(piece.group(1).charAt(0));
            if (directive == null && piece.group().startsWith("%")) {
                throw new IllegalArgumentException(
                        "the format " + Wording.quote(format) + " has the unknown " + piece.group());
            }
            // With nothing between two numbers, only their widths tell them apart.
            boolean packed =
                    format.matches(".*%[YymdHI]%[YymdHM].*") && directive != null && directive.matches("[MdHh]");
            if (directive == null) {
                builder.appendLiteral(piece.group());
            } else {
                builder.appendPattern(packed ? directive + directive : directive);
            }
        }
        return builder.toFormatter(Locale.ENGLISH).withResolverStyle(ResolverStyle.STRICT);
    }

    String type() {
        return type;
    }

    boolean isNumeric() {
        return type.equals("number") || type.equals("integer") || type.equals("year");
    }

    /** Whether the reader of CSV may make what it can of a cell: a number in the format of its options, or anything. */
    boolean takesInferred() {
        return type.equals("any") || (isNumeric() && decimalMark.equals(".") && groupMark.isEmpty());
    }

    /** What a cell has to be. */
    String expected() {
        if (moments != null && !format.equals("default")) {
            return "a " + type + " in the format " + Wording.clip(format);
        }
        return type.equals("boolean")
                ? "one of "
                        + Wording.list(Stream.concat(trueWords.stream(), falseWords.stream())
                                .toList())
                : Rules.kind(FORMS.containsKey(format) ? format : type);
    }

    /** The cell, or null if it is not of this type. */
    @Nullable
    Cell read(Value written, Budget budget) {
        if (!written.isScalar()) {
            return List.of("any", "object", "array", "list", "geojson").contains(type)
                    ? new Cell(written, BigDecimal.ZERO)
                    : null;
        }
        String text = written.text();
        Pattern form = FORMS.get(type.equals("string") ? format : type);
        if (form != null && !form.matcher(text).matches()) {
            return null;
        }
        if (isNumeric()) {
            return number(written, budget);
        }
        if (type.equals("boolean")) {
            boolean isTrue = written instanceof BooleanValue flag ? flag.value() : trueWords.contains(text);
            return written instanceof BooleanValue || isTrue || falseWords.contains(text)
                    ? new Cell(ValueInternals.untypedBoolean(isTrue, text), isTrue ? BigDecimal.ONE : BigDecimal.ZERO)
                    : null;
        }
        Value value = type.equals("any") ? written : StringInternals.untyped(text, false);
        try {
            return new Cell(
                    value, moments == null ? null : rank(written instanceof TemporalValue ? iso(type) : moments, text));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** A bound or an enumerated value, which a schema may write as the cells are or in the default format. */
    @Nullable
    Cell constant(Value written, Budget budget) {
        Cell cell = read(written, budget);
        return cell != null
                ? cell
                : new CellReader(ObjectValue.builder().put("type", type).build()).read(written, budget);
    }

    private @Nullable Cell number(Value written, Budget budget) {
        Value value = written;
        if (!(written instanceof NumberValue)) {
            String text = written.text().strip();
            if (type.equals("number") && text.matches("(?i)NaN|-?INF")) {
                return new Cell(StringInternals.untyped(text, false), null);
            }
            text = bare ? text : text.replaceAll("^[^-+\\d]++|(?<=\\d)\\D++$", "");
            text = groupMark.isEmpty() ? text : text.replace(groupMark, "");
            boolean foreignPoint = !decimalMark.equals(".") && text.contains(".");
            String canonical = foreignPoint || written.provenance() != null
                    ? null
                    : TextType.canonical(text.replace(decimalMark, "."));
            if (canonical == null || !budget.admitsNumber(canonical)) {
                return null;
            }
            value = NumberValue.untyped(canonical);
        }
        BigDecimal rank = ((NumberValue) value).decimalValue();
        return type.equals("number") || rank.stripTrailingZeros().scale() <= 0 ? new Cell(value, rank) : null;
    }

    /** The seconds since 1970 or since midnight. */
    private static BigDecimal rank(DateTimeFormatter formatter, String text) {
        TemporalAccessor parsed = formatter.parse(text);
        long seconds = field(parsed, ChronoField.EPOCH_DAY) * 86_400
                + field(parsed, ChronoField.SECOND_OF_DAY)
                - field(parsed, ChronoField.OFFSET_SECONDS);
        boolean isWhole = parsed.isSupported(ChronoField.EPOCH_DAY) || parsed.isSupported(ChronoField.SECOND_OF_DAY);
        return isWhole
                ? BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(field(parsed, ChronoField.NANO_OF_SECOND), 9))
                : BigDecimal.valueOf(field(parsed, ChronoField.YEAR) * 12 + field(parsed, ChronoField.MONTH_OF_YEAR));
    }

    private static long field(TemporalAccessor parsed, ChronoField field) {
        return parsed.isSupported(field) ? parsed.getLong(field) : 0;
    }
}
