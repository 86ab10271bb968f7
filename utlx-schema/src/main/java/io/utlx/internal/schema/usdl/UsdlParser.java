package io.utlx.internal.schema.usdl;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Fixed;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.udm.Kind;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the model of a USDL value. A mistake is a {@link Fault} that names its path. */
public final class UsdlParser {
    private static final List<String> KINDS =
            List.of("structure", "enumeration", "enum", "primitive", "fixed", "array", "map", "union");

    private final Schema schema;
    private final TypeParser types;

    private UsdlParser(Conversion conversion) {
        schema = new Schema(conversion);
        types = new TypeParser(schema);
    }

    /** The schema, with the root that an option names, if any. */
    public static Schema parse(Value usdl, @Nullable String root, Conversion conversion) {
        UsdlParser parser = new UsdlParser(conversion);
        parser.top(new Directives(usdl, ""), root);
        UsdlCheck.check(parser.schema);
        return parser.schema;
    }

    private void top(Directives top, @Nullable String root) {
        Directives entries = new Directives(Objects.requireNonNullElse(top.raw("%types"), Value.NULL), "%types");
        entries.keys().forEach(schema::reserve);
        for (String name : entries.keys()) {
            Value entry = Objects.requireNonNull(entries.raw(name));
            schema.define(definition(name, new Directives(entry, Definition.pathOf(name))));
        }
        String stated = top.text("%root");
        if (root != null) {
            schema.root = types.defined(root, "the option root");
        } else if (stated != null) {
            schema.root = types.defined(stated, "%root");
        }
        schema.namespace = top.text("%namespace");
        schema.version = top.<String>read("a string", value -> value.isScalar() ? value.text() : null, "%version");
        schema.title = top.text("%title");
        schema.documentation = documentation(top);
        top.each((element, path) -> schema.elements.add(field(element, path)), "%elements");
        schema.elementFormDefault = form(top, "%elementFormDefault");
        schema.attributeFormDefault = form(top, "%attributeFormDefault");
        schema.imports = top.texts("%imports");
        schema.alias = top.text("%alias");
        schema.container = new OdataParser(types).container(top);
        top.value("%xsdPattern", "%xsdPatternStats", "%_diagnostics");
        top.unknown().stream().filter(key -> key.startsWith("%")).forEach(key -> types.skip(top, key));
    }

    private static @Nullable String form(Directives top, String key) {
        return top.<String>read(
                "\"qualified\" or \"unqualified\"",
                value -> value.isScalar() && value.text().matches("(un)?qualified") ? value.text() : null,
                key);
    }

    private static @Nullable String documentation(Directives directives) {
        return directives.text("%documentation", "%description");
    }

    private Definition definition(String name, Directives entry) {
        String kind = Objects.requireNonNullElse(entry.text("%kind"), "structure");
        Definition definition = switch (kind) {
            case "structure" -> structure(name, entry);
            case "enumeration", "enum" -> enumeration(name, entry);
            case "primitive" -> new Primitive(name, types.use(entry.needed("%type", "%baseType"), entry));
            case "fixed" -> fixed(name, entry);
            case "array", "map" -> container(name, entry, kind.equals("map"));
            case "union" -> union(name, entry);
            default ->
                throw Conversion.error(
                        entry.pathOf("%kind"),
                        "there is no kind " + Wording.quote(kind) + ", only " + String.join(", ", KINDS));
        };
        definition.documentation = documentation(entry);
        definition.namespace = entry.text("%namespace");
        definition.aliases = entry.texts("%aliases");
        definition.reservedNames.addAll(entry.texts("%reservedNames"));
        entry.each((value, path) -> reserve(definition, value, path), "%reserved");
        types.skipRest(entry);
        return definition;
    }

    private static void reserve(Definition definition, Value value, String path) {
        if (value.kind() == Kind.STRING) {
            definition.reservedNames.add(value.text());
            return;
        }
        Integer from = Literals.wholeNumber(value instanceof ObjectValue range ? range.get("from") : value);
        Integer to = Literals.wholeNumber(value instanceof ObjectValue range ? range.get("to") : value);
        if (from == null || to == null || from > to) {
            throw Conversion.error(path, "it must be a number, a name or a range {from, to}, but is " + value);
        }
        definition.reserved.add(new Definition.Range(from, to));
    }

    private Structure structure(String name, Directives entry) {
        Structure structure = new Structure(name);
        entry.each((field, path) -> structure.fields.add(field(field, path)), "%fields");
        String base = entry.text("%baseType", "%extends");
        structure.base = base == null ? null : types.qualified(base, entry.pathOf("%baseType"));
        structure.key = entry.texts("%key", "%primaryKey");
        structure.choice = entry.flag("%choice");
        structure.all = entry.flag("%all");
        structure.mixed = entry.flag("%mixed");
        structure.inline = entry.flag("%xsdInline");
        structure.element = entry.text("%xsdElement");
        entry.value("%xsdPattern");
        structure.entityType = entry.truth("%entityType");
        structure.isAbstract = entry.flag("%abstract");
        structure.navigation.addAll(new OdataParser(types).navigation(entry));
        structure.foreignKeys = entry.value("%foreignKeys");
        return structure;
    }

    private Field field(Value value, String path) {
        schema.conversion.count();
        Directives given = new Directives(value, path);
        String name = given.needed("%name");
        String type = given.needed("%type");
        String itemType = given.text("%itemType");
        boolean map = type.equals("map") && (itemType != null || !schema.has(type));
        boolean list = type.equals("array") && itemType != null;
        Field field =
                new Field(name, types.use(map || list ? Objects.requireNonNullElse(itemType, "string") : type, given));
        field.path = path;
        field.required = given.truth("%required");
        field.nullable = given.flag("%nullable");
        Value stated = given.value("%default", "%defaultValue");
        field.defaultValue = stated == null && given.raw("%default") == Value.NULL ? Value.NULL : stated;
        field.array = given.flag("%array", "%repeated") || list;
        occurrences(field, given);
        field.map = given.flag("%map") || map;
        field.keyType = types.optional(given, "%keyType");
        field.oneof = given.text("%oneof");
        field.attribute = given.flag("%attribute");
        field.key = given.flag("%key", "%primaryKey");
        field.number = given.integer("%fieldNumber");
        field.aliases = given.texts("%aliases");
        field.documentation = documentation(given);
        types.skipRest(given);
        return field;
    }

    /** Bounds above one make a list; those of a single value say only whether it is required. */
    private static void occurrences(Field field, Directives given) {
        Integer least = given.count("%minItems", "%minOccurs");
        boolean unbounded = given.value("%maxItems", "%maxOccurs") instanceof StringValue word
                && word.text().equals("unbounded");
        Integer most = unbounded ? null : given.count("%maxItems", "%maxOccurs");
        if (least != null && most != null && least > most) {
            throw Conversion.error(given.path(), "%minItems is above %maxItems");
        }
        field.array |= unbounded || (most != null && most > 1) || (least != null && least > 1);
        if (field.array) {
            field.minItems = least;
            field.maxItems = most;
        }
        if (field.required == null && given.value("%minOccurs") != null && least != null) {
            field.required = least > 0;
        }
    }

    private Enumeration enumeration(String name, Directives entry) {
        Enumeration enumeration = new Enumeration(name);
        Map<String, Enumeration.Symbol> symbols = new LinkedHashMap<>();
        Consumer<Enumeration.Symbol> add = symbol -> {
            schema.conversion.count();
            symbols.putIfAbsent(symbol.value().kind() + symbol.value().text(), symbol);
        };
        entry.each((value, path) -> add.accept(symbol(value, path)), "%values");
        entry.each((value, path) -> add.accept(member(new Directives(value, path))), "%members");
        if (symbols.isEmpty()) {
            throw Conversion.error(entry.path(), "an enumeration needs at least one value in %values");
        }
        enumeration.symbols.addAll(symbols.values());
        String type = entry.text("%type", "%baseType");
        enumeration.type = type == null ? null : types.use(type, entry);
        enumeration.underlyingType = entry.text("%underlyingType");
        enumeration.flags = entry.flag("%isFlags");
        return enumeration;
    }

    private Enumeration.Symbol symbol(Value value, String path) {
        if (value.isScalar()) {
            if (value.isNull()) {
                throw Conversion.error(path, "a value cannot be null; give the field %nullable instead");
            }
            return Enumeration.Symbol.of(Literals.typed(value, Scalar.ANY));
        }
        Directives given = new Directives(value, path);
        Value scalar = given.value("%value");
        if (scalar == null || !scalar.isScalar()) {
            throw Conversion.error(path, "%value must be a string, a number or a boolean");
        }
        Enumeration.Symbol symbol = new Enumeration.Symbol(
                Literals.typed(scalar, Scalar.ANY), given.integer("%ordinal"), documentation(given));
        types.skipRest(given);
        return symbol;
    }

    private Enumeration.Symbol member(Directives given) {
        Enumeration.Symbol symbol = new Enumeration.Symbol(
                StringValue.of(given.needed("%name")), given.integer("%value"), documentation(given));
        types.skipRest(given);
        return symbol;
    }

    private Fixed fixed(String name, Directives entry) {
        Integer size = entry.count("%size");
        if (size == null) {
            throw Conversion.error(entry.path(), "%size is missing");
        }
        Fixed fixed = new Fixed(name, size);
        types.refine(fixed.binary, entry);
        return fixed;
    }

    private Container container(String name, Directives entry, boolean map) {
        String item = entry.text("%itemType");
        Container container =
                new Container(name, item == null ? TypeRef.of(Scalar.STRING) : types.use(item, entry), map);
        if (map) {
            container.item.keyType = types.optional(entry, "%keyType");
        } else {
            occurrences(container.item, entry);
        }
        return container;
    }

    private Union union(String name, Directives entry) {
        List<TypeRef> options = new ArrayList<>();
        entry.each((value, path) -> options.add(option(value, path)), "%options", "%unionTypes", "%oneOf", "%anyOf");
        if (options.isEmpty()) {
            throw Conversion.error(entry.path(), "a union needs at least one type in %options");
        }
        return new Union(name, options);
    }

    private TypeRef option(Value value, String path) {
        if (value.kind() == Kind.STRING) {
            return types.named(value.text(), path);
        }
        Directives given = new Directives(value, path);
        TypeRef option = types.use(given.needed("%type"), given);
        types.skipRest(given);
        return option;
    }
}
