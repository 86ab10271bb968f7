package io.utlx.internal.schema.format.xsd;

import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.schema.format.Tag;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.internal.stdlib.declare.Regexes;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Facets as constraints, and constraints as those facets that a validator accepts on the type. */
final class Facets {
    private static final Map<Constraint, String> NAMES = new EnumMap<>(Map.of(
            Constraint.MIN_LENGTH, "minLength",
            Constraint.MAX_LENGTH, "maxLength",
            Constraint.MINIMUM, "minInclusive",
            Constraint.MAXIMUM, "maxInclusive",
            Constraint.EXCLUSIVE_MINIMUM, "minExclusive",
            Constraint.EXCLUSIVE_MAXIMUM, "maxExclusive",
            Constraint.PRECISION, "totalDigits",
            Constraint.SCALE, "fractionDigits"));

    /** The string types of USDL that have an order and no length. */
    private static final Pattern ORDERED = Pattern.compile("xs:(g\\p{Lu}.*|.*[dD]uration|dateTimeStamp)");

    /** The least and the greatest value of the integer types that have one. */
    private static final Map<String, String> RANGES = Map.ofEntries(
            Map.entry("xs:byte", "-128 127"),
            Map.entry("xs:short", "-32768 32767"),
            Map.entry("xs:int", Integer.MIN_VALUE + " " + Integer.MAX_VALUE),
            Map.entry("xs:long", Long.MIN_VALUE + " " + Long.MAX_VALUE),
            Map.entry("xs:unsignedByte", "0 255"),
            Map.entry("xs:unsignedShort", "0 65535"),
            Map.entry("xs:unsignedInt", "0 4294967295"),
            Map.entry("xs:unsignedLong", "0 " + Long.toUnsignedString(-1)),
            Map.entry("xs:positiveInteger", "1 1e999"),
            Map.entry("xs:nonNegativeInteger", "0 1e999"),
            Map.entry("xs:negativeInteger", "-1e999 -1"),
            Map.entry("xs:nonPositiveInteger", "-1e999 0"));

    private final Schema schema;
    private final Resolved type;
    private final String builtIn;
    private final String path;

    /** The facets of a type that comes to this. */
    Facets(Schema schema, Resolved type, String path) {
        this.schema = schema;
        this.type = type;
        this.builtIn = Vocabulary.XSD.write(type);
        this.path = path;
    }

    static void read(XmlElement restriction, TypeRef type, boolean skipLengths) {
        List<Value> values = new ArrayList<>();
        List<String> patterns = new ArrayList<>();
        for (XmlElement facet : restriction.children()) {
            String name = facet.name().local();
            String text = facet.attribute("value").text();
            if (name.equals("enumeration")) {
                values.add(StringValue.of(text));
            } else if (name.equals("pattern")) {
                patterns.add(text);
            }
            NAMES.forEach((constraint, facetName) -> {
                boolean length = facetName.endsWith("Length");
                if ((facetName.equals(name) || (length && name.equals("length"))) && !(length && skipLengths)) {
                    type.constraints.put(constraint, Literals.number(text));
                }
            });
        }
        if (!patterns.isEmpty()) {
            type.constraints.put(Constraint.PATTERN, StringValue.of(Patterns.fromXsd(patterns)));
        }
        if (!values.isEmpty()) {
            type.constraints.put(Constraint.ENUM, ArrayValue.copyOf(values));
        }
    }

    /** The facets for those of the type's constraints that are stated here and not inherited. */
    List<Tag> write(Map<Constraint, Value> own) {
        List<Tag> facets = new ArrayList<>();
        if (builtIn.startsWith("xs:any") && !builtIn.equals("xs:anyURI") && !(type.definition() instanceof Union)) {
            return facets;
        }
        rejectContradictions();
        for (Constraint constraint : own.keySet()) {
            Value value = type.constraints().get(constraint);
            if (constraint == Constraint.PATTERN && value != null) {
                String pattern = Patterns.toXsd(value.text(), path, schema.conversion);
                if (pattern != null) {
                    facets.add(new Tag("xs:pattern").with("value", pattern));
                }
            } else if (constraint == Constraint.ENUM) {
                enumeration(facets);
            } else if (value != null && value == own.get(constraint) && applies(constraint, value)) {
                facets.add(facet(constraint, value));
            }
        }
        return facets;
    }

    private void enumeration(List<Tag> facets) {
        for (Value value : type.allowedValues()) {
            if (type.scalar() == Scalar.BOOLEAN) {
                return;
            }
            if (allows(value)) {
                facets.add(new Tag("xs:enumeration").with("value", Literals.plain(value)));
            } else if (!value.isNull()) {
                schema.conversion.warn(path, "%enum has " + value + ", which its type does not allow and is left out");
            }
        }
    }

    private Tag facet(Constraint constraint, Value value) {
        if (constraint.isBound()
                && type.scalar().isInteger()
                && value instanceof NumberValue bound
                && !Literals.isWhole(bound)) {
            boolean lower = constraint.narrowing() > 0;
            BigDecimal whole = bound.decimalValue().setScale(0, lower ? RoundingMode.CEILING : RoundingMode.FLOOR);
            return new Tag(lower ? "xs:minInclusive" : "xs:maxInclusive").with("value", whole.toPlainString());
        }
        return new Tag("xs:" + NAMES.get(constraint)).with("value", spelling(value));
    }

    /** The value as this type spells it. */
    String spelling(Value value) {
        return type.scalar().isInteger() && value instanceof NumberValue number
                ? number.decimalValue().stripTrailingZeros().toPlainString()
                : Literals.plain(value);
    }

    private boolean applies(Constraint constraint, Value value) {
        Scalar scalar = type.scalar();
        boolean ordered = ORDERED.matcher(builtIn).matches();
        if (constraint.isBound()) {
            boolean comparable = scalar.isNumeric()
                    ? value instanceof NumberValue number && isInRange(number)
                    : ordered || (scalar.isTemporal() && Literals.hasType(value, scalar));
            return comparable && !isOutdone(constraint, value);
        }
        return switch (constraint) {
            case MIN_LENGTH, MAX_LENGTH ->
                (scalar == Scalar.STRING && !ordered) || (scalar == Scalar.BINARY && type.definition() == null);
            case PRECISION -> (scalar == Scalar.DECIMAL || scalar.isInteger()) && value.isTruthy();
            case SCALE -> scalar == Scalar.DECIMAL || (scalar.isInteger() && !value.isTruthy());
            default -> false;
        };
    }

    /** Whether the other bound on the same side allows less; a type can have only one of the two. */
    private boolean isOutdone(Constraint bound, Value value) {
        for (Map.Entry<Constraint, Value> other : type.constraints().entrySet()) {
            if (other.getKey().isBound()
                    && other.getKey() != bound
                    && other.getKey().narrowing() == bound.narrowing()) {
                int order = compare(other.getValue(), value) * bound.narrowing();
                return order > 0 || (order == 0 && other.getKey().isExclusive());
            }
        }
        return false;
    }

    private static int compare(Value a, Value b) {
        return a instanceof NumberValue x && b instanceof NumberValue y
                ? x.compareTo(y)
                : a.text().compareTo(b.text());
    }

    private void rejectContradictions() {
        rejectAbove(Constraint.MIN_LENGTH, Constraint.MAX_LENGTH);
        rejectAbove(Constraint.SCALE, Constraint.PRECISION);
        for (Constraint lower : List.of(Constraint.MINIMUM, Constraint.EXCLUSIVE_MINIMUM)) {
            rejectAbove(lower, Constraint.MAXIMUM);
            rejectAbove(lower, Constraint.EXCLUSIVE_MAXIMUM);
        }
    }

    private void rejectAbove(Constraint lower, Constraint upper) {
        if (type.constraints().get(lower) instanceof NumberValue least
                && type.constraints().get(upper) instanceof NumberValue most
                && least.compareTo(most) >= (lower.isExclusive() != upper.isExclusive() ? 0 : 1)) {
            throw Conversion.error(path, "no value can keep to both %" + lower.keyword() + " and %" + upper.keyword());
        }
    }

    private boolean isInRange(NumberValue number) {
        String range = RANGES.get(builtIn);
        return range == null
                || (number.decimalValue().compareTo(new BigDecimal(range.substring(0, range.indexOf(' ')))) >= 0
                        && number.decimalValue().compareTo(new BigDecimal(range.substring(range.indexOf(' ') + 1)))
                                <= 0);
    }

    /** Whether a validator takes the value as a default or in an enumeration of this type. */
    boolean allows(Value value) {
        return value.isScalar()
                && !value.isNull()
                && (Literals.hasType(value, type.scalar()) || builtIn.equals("xs:hexBinary"))
                && !builtIn.equals("xs:ID")
                && !(value instanceof NumberValue number && !isInRange(number))
                && type.constraints().entrySet().stream()
                        .allMatch(each -> keeps(value, each.getKey(), each.getValue()));
    }

    private boolean keeps(Value value, Constraint constraint, Value limit) {
        String text = spelling(value);
        if (constraint == Constraint.PATTERN) {
            return !Patterns.isWellFormed(limit.text())
                    || Regexes.search(Pattern.compile(limit.text()), text, schema.conversion.budget(), Matcher::find);
        }
        if (constraint.narrowing() == 0 || !applies(constraint, limit)) {
            return true;
        }
        BigDecimal digits =
                value instanceof NumberValue number ? number.decimalValue().stripTrailingZeros() : BigDecimal.ZERO;
        Value measure = switch (constraint) {
            case MIN_LENGTH, MAX_LENGTH ->
                NumberValue.of(
                        type.scalar() == Scalar.BINARY
                                ? text.replace("=", "").length() * 3L / 4
                                : text.codePointCount(0, text.length()));
            case PRECISION -> NumberValue.of(digits.precision() - (long) Math.min(digits.scale(), 0));
            case SCALE -> NumberValue.of(digits.scale());
            default -> value;
        };
        return compare(measure, limit) * constraint.narrowing() >= (constraint.isExclusive() ? 1 : 0);
    }
}
