package io.utlx.internal.schema.format.proto;

import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Lowering;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The proto3 file for one schema in USDL. */
final class ProtoDocument {
    private static final String INDENT = "  ";

    /** The file of each well-known type whose file is not named after it. */
    private static final Map<String, String> FILES = Map.of(
            "Value|ListValue|NullValue", "struct",
            "(Double|Float|U?Int32|U?Int64|Bool|String|Bytes)Value", "wrappers",
            "Field|Enum|EnumValue|Option|Syntax", "type",
            "Method|Mixin", "api",
            ".*(Descriptor.*|Options)", "descriptor");

    private final Schema schema;
    private final ProtoScopes scopes;
    private final Set<String> imports;
    private final StringBuilder out = new StringBuilder();
    private String indent = "";

    ProtoDocument(Schema schema) {
        this.schema = schema;
        new Lowering(schema).wrapping(union -> true).nestedListsWrapped();
        this.scopes = new ProtoScopes(schema);
        this.imports = new LinkedHashSet<>(schema.imports);
    }

    String write() {
        if (scopes.typesIn(ProtoScopes.TOP).isEmpty()) {
            throw Conversion.error("%types", "proto needs at least one type that is a message or an enum");
        }
        types(ProtoScopes.TOP);
        String body = out.toString();
        out.setLength(0);
        line("syntax = \"proto3\";");
        String packageName = Names.dotted(schema.namespace);
        if (schema.documentation != null || !packageName.isEmpty()) {
            line("");
            comment(schema.documentation);
        }
        if (!packageName.isEmpty()) {
            line("package " + packageName + ";");
        }
        if (!imports.isEmpty()) {
            line("");
            imports.forEach(path -> line("import " + quoted(path) + ";"));
        }
        return out + body;
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private void line(String text) {
        schema.conversion.budget().reserveText(out.length());
        out.append(text.isEmpty() ? "" : indent).append(text).append('\n');
    }

    private void comment(@Nullable String documentation) {
        if (documentation != null) {
            documentation.lines().forEach(text -> line(("// " + text.replace('\0', ' ')).stripTrailing()));
        }
    }

    private void block(String opening, Runnable content) {
        line(opening + " {");
        String outer = indent;
        indent += INDENT;
        schema.conversion.descend(content);
        indent = outer;
        line("}");
    }

    private void types(String scope) {
        Map<String, Integer> owners = new HashMap<>();
        for (Definition type : scopes.typesIn(scope)) {
            if (type instanceof Enumeration enumeration) {
                symbols(enumeration).stream().distinct().forEach(symbol -> owners.merge(symbol, 1, Integer::sum));
            }
        }
        for (Definition type : scopes.typesIn(scope)) {
            if (scope.equals(ProtoScopes.TOP)) {
                line("");
            }
            comment(type.documentation);
            String name = scopes.simpleName(type);
            if (type instanceof Enumeration enumeration) {
                boolean clashes = symbols(enumeration).stream()
                        .anyMatch(symbol -> owners.getOrDefault(symbol, 0) > 1
                                || scopes.hasType(scope, symbol)
                                || symbol.matches("option|reserved"));
                block("enum " + name, () -> values(enumeration, clashes ? name + "_" : "", scopes.namesIn(scope)));
            } else {
                block("message " + name, () -> message((Structure) type));
            }
        }
    }

    private static List<String> symbols(Enumeration enumeration) {
        return enumeration.values().stream()
                .map(value -> Names.identifier(value.text()))
                .toList();
    }

    private void values(Enumeration enumeration, String prefix, Names names) {
        List<Enumeration.Symbol> symbols = enumeration.symbols;
        int[] ordinals = IntStream.range(0, symbols.size())
                .map(i -> Objects.requireNonNullElse(symbols.get(i).ordinal(), i))
                .toArray();
        if (ordinals[0] != 0) {
            throw Conversion.error(
                    enumeration.path(),
                    "in proto3 the first value of an enum must have the ordinal 0, not " + ordinals[0]);
        }
        if (Arrays.stream(ordinals).distinct().count() < ordinals.length) {
            line("option allow_alias = true;");
        }
        reserved(enumeration, Integer.MAX_VALUE);
        for (int i = 0; i < ordinals.length; i++) {
            comment(symbols.get(i).documentation());
            line(names.claim(prefix + symbols.get(i).value().text(), enumeration.path()) + " = " + ordinals[i] + ";");
        }
    }

    private void reserved(Definition type, int max) {
        if (!type.reserved.isEmpty()) {
            line(type.reserved.stream()
                    .map(range -> range.from()
                            + (range.to() == range.from() ? "" : " to " + (range.to() >= max ? "max" : range.to())))
                    .collect(Collectors.joining(", ", "reserved ", ";")));
        }
        if (!type.reservedNames.isEmpty()) {
            line(type.reservedNames.stream()
                    .map(ProtoDocument::quoted)
                    .collect(Collectors.joining(", ", "reserved ", ";")));
        }
    }

    private void message(Structure message) {
        reserved(message, ProtoCodec.LAST_NUMBER);
        types(message.name);
        List<Field> fields = schema.allFields(message);
        int[] numbers = FieldNumbers.of(fields, message, schema.conversion);
        Names names = scopes.namesIn(message.name);
        Names inJson = new Names(ProtoDocument::jsonName);
        Set<String> reservedNames = Set.copyOf(message.reservedNames);
        Map<String, List<Integer>> oneofs = new HashMap<>();
        List<String> declarations = new ArrayList<>();
        for (Field field : fields) {
            String name = names.claim(field.name, field.path);
            inJson.claim(name, field.path + " (in the JSON form of proto)");
            if (reservedNames.contains(name)) {
                throw Conversion.error(field.path, "the name " + name + " is reserved");
            }
            if (field.oneof != null) {
                oneofs.computeIfAbsent(field.oneof, key -> new ArrayList<>()).add(declarations.size());
            }
            declarations.add(typeOf(field, message) + " " + name + " = " + numbers[declarations.size()] + ";");
        }
        IntConsumer declare = i -> {
            comment(fields.get(i).documentation);
            line(declarations.get(i));
        };
        for (int i = 0; i < fields.size(); i++) {
            String oneof = fields.get(i).oneof;
            List<Integer> members = oneofs.remove(oneof);
            if (oneof == null) {
                declare.accept(i);
            } else if (members != null) {
                block("oneof " + names.fresh(oneof), () -> members.forEach(declare::accept));
            }
        }
    }

    /** The name that proto's mapping to JSON gives a field, which must be unique too. */
    private static String jsonName(String name) {
        StringBuilder camel = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) != '_') {
                camel.append(
                        i > 0 && name.charAt(i - 1) == '_' ? Character.toUpperCase(name.charAt(i)) : name.charAt(i));
            }
        }
        return camel.toString();
    }

    private String typeOf(Field field, Structure message) {
        Resolved type = schema.resolve(field.type);
        Definition definition = type.definition();
        String name = definition instanceof Structure || definition instanceof Enumeration
                ? scopes.reference(definition, message)
                : builtIn(type);
        if (field.map) {
            return "map<" + keyOf(field) + ", " + name + ">";
        }
        if (field.array) {
            return "repeated " + name;
        }
        boolean hasPresence = definition instanceof Structure
                || (!(definition instanceof Enumeration)
                        && (name.contains(".") || !type.scalar().isSimple()));
        return field.isStatedOptional() && field.oneof == null && !hasPresence ? "optional " + name : name;
    }

    private String keyOf(Field field) {
        if (field.keyType == null) {
            return "string";
        }
        Resolved key = schema.resolve(field.keyType);
        if (key.definition() != null
                || !(key.scalar() == Scalar.STRING
                        || key.scalar() == Scalar.BOOLEAN
                        || key.scalar().isInteger())) {
            throw Conversion.error(
                    field.path + ".%keyType",
                    "the key of a map must be a string, an integer or a boolean, not " + field.keyType.name);
        }
        return Vocabulary.PROTO.write(key);
    }

    private String builtIn(Resolved type) {
        String foreign = type.scalar() == Scalar.ANY ? type.schemaType() : null;
        boolean keepsName = foreign != null
                && foreign.matches("[\\w.]+")
                && (foreign.startsWith(Vocabulary.WELL_KNOWN) || !schema.imports.isEmpty());
        String name = foreign != null && keepsName ? foreign : Vocabulary.PROTO.write(type);
        if (name.startsWith(Vocabulary.WELL_KNOWN)) {
            String simple = name.substring(Vocabulary.WELL_KNOWN.length()).replaceFirst("\\..*", "");
            String file = FILES.entrySet().stream()
                    .filter(each -> simple.matches(each.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(simple.replaceAll("(?<=.)\\p{Lu}", "_$0").toLowerCase(Locale.ROOT));
            imports.add("google/protobuf/" + file + ".proto");
        }
        return name;
    }
}
