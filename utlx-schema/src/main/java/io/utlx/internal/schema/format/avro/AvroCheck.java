package io.utlx.internal.schema.format.avro;

import static io.utlx.internal.schema.format.JsonSyntax.list;
import static io.utlx.internal.schema.format.JsonSyntax.text;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules that an Avro schema must keep. A breach is a {@link Fault} that names its place. */
final class AvroCheck {
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");

    /** A type, and the namespace in which its references are looked up. */
    private record Scoped(Value type, String namespace) {}

    private final Conversion conversion;
    private final Map<AvroName, Scoped> defined = new HashMap<>();

    /** Defaults are checked last, since one may be of a record that is still being defined. */
    private final List<Runnable> defaults = new ArrayList<>();

    private AvroCheck(Conversion conversion) {
        this.conversion = conversion;
    }

    static void check(Value document, Conversion conversion) {
        AvroCheck check = new AvroCheck(conversion);
        check.type(document, "", "the schema");
        check.defaults.forEach(Runnable::run);
    }

    /** Checks a type, and gives what a union tells its branches apart by. */
    private String type(Value type, String namespace, String place) {
        return conversion.nested(() -> {
            if (type instanceof ArrayValue branches) {
                return union(branches, namespace, place);
            }
            Value kind = type instanceof ObjectValue object ? object.get("type") : type;
            if (kind.kind() != Kind.STRING) {
                throw Conversion.error(
                        place, "a type must have a name, such as \"string\" or \"record\", but has " + kind);
            }
            if (type instanceof ObjectValue object && AvroCodec.NAMED.contains(kind.text())) {
                return definition(object, kind.text(), namespace, place);
            }
            if (type instanceof ObjectValue object && kind.text().matches("array|map")) {
                String inner = kind.text().equals("array") ? "items" : "values";
                if (!object.has(inner)) {
                    throw Conversion.error(place, "the " + kind.text() + " has no " + inner);
                }
                type(object.get(inner), namespace, place);
                return kind.text();
            }
            return reference(kind.text(), namespace, place);
        });
    }

    private String reference(String name, String namespace, String place) {
        if (AvroCodec.PRIMITIVES.containsKey(name)) {
            return name;
        }
        Scoped target = AvroName.find(name, namespace, defined);
        if (target == null) {
            throw Conversion.error(place, "the type " + Wording.quote(name) + " is not defined before it is used");
        }
        return AvroName.of(JsonSyntax.object(target.type), target.namespace).full();
    }

    private String union(ArrayValue branches, String namespace, String place) {
        Set<String> seen = new HashSet<>();
        for (Value branch : branches) {
            if (branch instanceof ArrayValue) {
                throw Conversion.error(place, "a union cannot hold another union");
            }
            String name = type(branch, namespace, place);
            if (!seen.add(name)) {
                throw Conversion.error(place, "the union has " + name + " twice");
            }
        }
        return "union";
    }

    private String definition(ObjectValue type, String kind, String enclosing, String place) {
        AvroName name = AvroName.of(type, enclosing);
        if (text(type, "name") == null) {
            throw Conversion.error(place, "the " + kind + " has no name");
        }
        for (String part : name.full().split("\\.", -1)) {
            legal(part, place);
        }
        if (AvroCodec.PRIMITIVES.containsKey(name.simple())) {
            throw Conversion.error(place, "the name " + name.simple() + " is that of a primitive type");
        }
        if (defined.putIfAbsent(name, new Scoped(type, name.namespace())) != null) {
            throw Conversion.error(place, "the type " + name.full() + " is defined twice");
        }
        switch (kind) {
            case "enum" -> symbols(type, name.simple());
            case "fixed" -> {
                if (JsonSyntax.count(type.get("size")) == null) {
                    throw Conversion.error(name.simple(), "a fixed needs a size");
                }
            }
            default -> fields(type, name);
        }
        return name.full();
    }

    private static String legal(@Nullable String name, String place) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw Conversion.error(
                    place,
                    name == null
                            ? "a name is missing"
                            : "the name " + Wording.quote(name)
                                    + " is illegal: Avro takes letters, digits and _, and no digit first");
        }
        return name;
    }

    private static void symbols(ObjectValue type, String place) {
        if (!(type.get("symbols") instanceof ArrayValue symbols)) {
            throw Conversion.error(place, "an enum needs an array named symbols");
        }
        Names names = new Names(UnaryOperator.identity());
        symbols.forEach(symbol ->
                names.claim(legal(symbol instanceof StringValue ? symbol.text() : null, place), place));
        String fallback = text(type, "default");
        if (fallback != null && !JsonSyntax.texts(symbols).contains(fallback)) {
            throw Conversion.error(place, "its default " + Wording.quote(fallback) + " is none of its symbols");
        }
    }

    private void fields(ObjectValue type, AvroName name) {
        if (!(type.get("fields") instanceof ArrayValue fields)) {
            throw Conversion.error(name.simple(), "a record needs an array named fields");
        }
        Names names = new Names(UnaryOperator.identity());
        for (Value each : fields) {
            ObjectValue field = JsonSyntax.object(each);
            String place = name.simple() + "." + names.claim(legal(text(field, "name"), name.simple()), name.simple());
            type(field.get("type"), name.namespace(), place);
            if (field.has("default")) {
                defaults.add(() -> {
                    if (!fits(field.get("default"), field.get("type"), name.namespace())) {
                        throw Conversion.error(
                                place, "its default is " + field.get("default") + ", which does not fit its type");
                    }
                });
            }
        }
    }

    private boolean fits(Value value, Value type, String namespace) {
        return conversion.nested(() -> type instanceof ArrayValue branches
                ? branches.asList().stream().anyMatch(branch -> fits(value, branch, namespace))
                : fitsBranch(value, type, namespace));
    }

    private boolean fitsBranch(Value value, Value type, String namespace) {
        ObjectValue details = JsonSyntax.object(type);
        String kind = (type instanceof ObjectValue ? details.get("type") : type).text();
        Scoped named = details.has("name")
                        || details.has("items")
                        || details.has("values")
                        || AvroCodec.PRIMITIVES.containsKey(kind)
                ? null
                : AvroName.find(kind, namespace, defined);
        if (named != null) {
            return fits(value, named.type, named.namespace);
        }
        return switch (kind) {
            case "null" -> value.isNull();
            case "boolean" -> value.kind() == Kind.BOOLEAN;
            case "int" -> value instanceof NumberValue && Literals.wholeNumber(value) != null;
            case "long" -> value instanceof NumberValue number && number.isLong();
            case "float", "double" -> value instanceof NumberValue;
            case "enum" ->
                value instanceof StringValue
                        && JsonSyntax.texts(details.get("symbols")).contains(value.text());
            case "array" ->
                value instanceof ArrayValue
                        && list(value).stream().allMatch(each -> fits(each, details.get("items"), namespace));
            case "map" ->
                value instanceof ObjectValue map
                        && map.keys().stream().allMatch(key -> fits(map.get(key), details.get("values"), namespace));
            case "record", "error" ->
                value instanceof ObjectValue members
                        && fitsRecord(
                                members,
                                details,
                                AvroName.of(details, namespace).namespace());
            default -> value instanceof StringValue;
        };
    }

    private boolean fitsRecord(ObjectValue value, ObjectValue type, String namespace) {
        return list(type.get("fields")).stream().map(JsonSyntax::object).allMatch(field -> {
            String name = field.get("name").text();
            return value.has(name) ? fits(value.get(name), field.get("type"), namespace) : field.has("default");
        });
    }
}
