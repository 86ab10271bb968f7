package io.utlx.internal.schema.usdl;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses the uses of types in USDL, once all keys of {@code %types} are known. */
final class TypeParser {
    private final Schema schema;
    private final Set<String> skipped = new HashSet<>();

    TypeParser(Schema schema) {
        this.schema = schema;
    }

    /** The type of that name, with the refinements that stand beside it. */
    TypeRef use(String name, Directives given) {
        TypeRef type = named(name, given.pathOf("%type"));
        refine(type, given);
        return type;
    }

    @Nullable
    TypeRef optional(Directives given, String key) {
        String name = given.text(key);
        return name == null ? null : named(name, given.pathOf(key));
    }

    TypeRef named(String name, String path) {
        TypeRef type = schema.has(name) ? TypeRef.named(name) : Vocabulary.builtIn(name);
        if (type == null) {
            throw undefined(name, path, Scalar.names());
        }
        return type;
    }

    /** The name, which must be a key of {@code %types}. */
    String defined(String name, String path) {
        if (!schema.has(name)) {
            throw undefined(name, path, Set.of());
        }
        return name;
    }

    /** The key that the name stands for, which may have a namespace before it as in OData. */
    String qualified(String name, String path) {
        return !schema.has(name) && schema.has(Names.lastPart(name)) ? Names.lastPart(name) : defined(name, path);
    }

    private Fault undefined(String name, String path, Set<String> builtIn) {
        List<String> candidates = new ArrayList<>();
        schema.types().forEach(type -> candidates.add(type.name));
        candidates.addAll(builtIn);
        return Conversion.error(
                path,
                "there is no type " + Wording.quote(name)
                        + Wording.closest(name, candidates)
                                .map(near -> "; did you mean " + near + "?")
                                .orElse(""));
    }

    void refine(TypeRef type, Directives given) {
        Integer size = given.count("%size");
        type.size = size != null ? size : type.size;
        type.logicalType = given.text("%logicalType");
        String schemaType = given.text("%schemaType");
        type.schemaType = schemaType != null ? schemaType : type.schemaType;
        Directives grouped = given.inner("%constraints");
        for (Constraint constraint : Constraint.values()) {
            for (Directives place : List.of(grouped, given)) {
                Value value = constraint(constraint, place);
                if (value != null) {
                    type.constraints.put(constraint, value);
                }
            }
        }
        type.settleExclusiveFlags();
        skipRest(grouped);
    }

    private static @Nullable Value constraint(Constraint constraint, Directives given) {
        String key = "%" + constraint.keyword();
        return switch (constraint) {
            case MIN_LENGTH, MAX_LENGTH, PRECISION -> number(given.count(key));
            case SCALE -> number(given.count(key, "%fractionDigits"));
            case PATTERN, FORMAT -> {
                String text = given.text(key);
                yield text == null ? null : StringValue.of(text);
            }
            case ENUM ->
                given.<Value>read(
                        "an array with at least one value",
                        value -> value instanceof ArrayValue array && !array.isEmpty() ? array : null,
                        key);
            case MINIMUM, MAXIMUM, MULTIPLE_OF -> given.<Value>read("a number", TypeParser::bound, key);
            case EXCLUSIVE_MINIMUM, EXCLUSIVE_MAXIMUM ->
                given.<Value>read(
                        "a number or true", value -> value.kind() == Kind.BOOLEAN ? value : bound(value), key);
        };
    }

    private static @Nullable Value number(@Nullable Integer count) {
        return count == null ? null : NumberValue.of(count.longValue());
    }

    /** A number, or the text of a date, a time or a duration, which XML Schema and Table Schema can bound too. */
    private static @Nullable Value bound(Value value) {
        Value bound = Literals.typed(value, Scalar.NUMBER);
        boolean ordered = bound.kind() == Kind.STRING && bound.text().matches("[-\\d].*|P.*\\d.*|INF");
        return bound instanceof NumberValue || ordered ? bound : null;
    }

    void skipRest(Directives given) {
        given.unknown().forEach(key -> skip(given, key));
    }

    void skip(Directives given, String key) {
        if (skipped.add(key)) {
            schema.conversion.warn(
                    given.pathOf(key), "no schema format has a use for " + key + " there, so it is skipped");
        }
    }
}
