package io.utlx.internal.schema.xml;

import io.utlx.internal.format.TextType;
import io.utlx.internal.schema.common.Rules;
import io.utlx.internal.types.Origin;
import io.utlx.internal.types.ScalarType;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.StringInternals;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/**
 * A simple type with the facets of all its bases.
 *
 * @param builtIn the local name of the built-in type that it restricts; {@code list} or {@code union} for those
 * @param limits its facets but for patterns and enumerations
 * @param patterns for each step of derivation, those of which one must match; of a list or union, all that it uses
 */
record SimpleType(
        String name, String builtIn, List<String> enumeration, Map<String, String> limits, List<Patterned> patterns)
        implements ScalarType.Facets {
    static final SimpleType ANY = of("anySimpleType");

    private static final Pattern WHOLE = Pattern.compile("(?i).*(integer|long|int|short|byte)");

    static SimpleType of(String builtIn) {
        return new SimpleType(builtIn, builtIn, List.of(), Map.of(), List.of());
    }

    /** This type with the facets of an {@code xs:restriction}. */
    SimpleType restricted(Component restriction) {
        List<String> values = new ArrayList<>();
        List<String> alternatives = new ArrayList<>();
        Map<String, String> narrowed = new LinkedHashMap<>(limits);
        for (Component facet : restriction.parts()) {
            String value = facet.attribute("value");
            if (value != null) {
                switch (facet.kind()) {
                    case "enumeration" -> values.add(value);
                    case "pattern" -> alternatives.add(value);
                    default -> narrowed.put(facet.kind(), value.strip());
                }
            }
        }
        List<Patterned> all = new ArrayList<>(patterns);
        if (!alternatives.isEmpty()) {
            all.add(new Patterned(alternatives));
        }
        return new SimpleType(name, builtIn, values.isEmpty() ? enumeration : values, narrowed, all);
    }

    SimpleType named(String other) {
        return other.isEmpty() ? this : new SimpleType(other, builtIn, enumeration, limits, patterns);
    }

    SimpleType fixed(@Nullable String value) {
        return value == null ? this : new SimpleType(name, builtIn, List.of(value), limits, patterns);
    }

    ValueType.Basic kind() {
        return switch (builtIn) {
            case "decimal", "double", "float" -> ValueType.Basic.NUMBER;
            case "boolean" -> ValueType.Basic.BOOLEAN;
            case "date" -> ValueType.Basic.DATE;
            case "time" -> ValueType.Basic.TIME;
            case "dateTime" -> ValueType.Basic.DATETIME;
            case "anySimpleType", "anyType", "union" -> ValueType.Basic.SCALAR;
            default -> isWhole() ? ValueType.Basic.NUMBER : ValueType.Basic.STRING;
        };
    }

    private boolean isWhole() {
        return WHOLE.matcher(builtIn).matches();
    }

    TextType textType() {
        return switch (kind()) {
            case NUMBER -> TextType.NUMBER;
            case BOOLEAN -> TextType.BOOLEAN;
            case SCALAR -> TextType.UNKNOWN;
            default -> TextType.STRING;
        };
    }

    ScalarType asScalar(Origin origin) {
        // A boolean has two spellings for each value, so its enumeration would say too little.
        List<Value> values = kind() == ValueType.Basic.BOOLEAN
                ? List.of()
                : enumeration.stream().<Value>map(StringInternals::untyped).toList();
        return new ScalarType(name, kind(), true, values, this, origin);
    }

    @Override
    public Optional<String> brokenBy(Value constant) {
        if (!constant.isScalar() || constant.isNull() || builtIn.equals("union") || builtIn.equals("list")) {
            return Optional.empty();
        }
        boolean keepsSpace = builtIn.equals("string") && !limits.containsKey("whiteSpace");
        String text =
                keepsSpace ? constant.plainText() : constant.plainText().strip().replaceAll("\\s+", " ");
        if (!isSpelledRight(text)) {
            return Optional.of("must be " + Rules.kind(isWhole() ? "integer" : builtIn));
        }
        return limits.entrySet().stream()
                .filter(limit -> breaks(text, limit.getKey(), limit.getValue()))
                .findFirst()
                .map(limit -> Rules.limit(limit.getKey(), limit.getValue()))
                .or(() -> patterns.stream()
                        .filter(pattern -> pattern.surelyRefuses(text))
                        .findFirst()
                        .map(pattern -> Rules.limit("pattern", pattern.toString())));
    }

    private boolean isSpelledRight(String text) {
        return switch (kind()) {
            case NUMBER ->
                isWhole()
                        ? text.matches("[-+]?\\d+")
                        : TextType.canonical(text) != null || (!builtIn.equals("decimal") && text.matches("-?INF|NaN"));
            case BOOLEAN -> text.matches("true|false|1|0");
            case DATE, TIME, DATETIME -> isMoment(text);
            default -> true;
        };
    }

    private boolean isMoment(String text) {
        try {
            XMLGregorianCalendar moment = DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar(text);
            return moment.getXMLSchemaType().getLocalPart().equals(builtIn);
        } catch (IllegalArgumentException | IllegalStateException e) {
            return false;
        }
    }

    private boolean breaks(String text, String facet, String limit) {
        BigDecimal bound = number(limit);
        BigDecimal number = kind() == ValueType.Basic.NUMBER ? number(text) : null;
        BigDecimal measured = switch (facet) {
            case "length", "minLength", "maxLength" ->
                builtIn.matches(".*Binary|.*S") ? null : BigDecimal.valueOf(text.codePointCount(0, text.length()));
            case "totalDigits" ->
                number == null ? null : BigDecimal.valueOf(number.precision() - (long) Math.min(number.scale(), 0));
            case "fractionDigits" -> number == null ? null : BigDecimal.valueOf(number.scale());
            default -> number;
        };
        return bound != null && measured != null && Rules.breaks(facet, measured.compareTo(bound));
    }

    private static @Nullable BigDecimal number(String text) {
        try {
            return new BigDecimal(text).stripTrailingZeros();
        } catch (NumberFormatException e) {
            return null;
        }
    }
}
