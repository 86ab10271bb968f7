package io.utlx.internal.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Makes valid USDL of every kind, in which the last type is a structure that uses all the others. */
final class RandomUsdl {
    private static final List<String> SIMPLE = List.of(
            "'string'",
            "'boolean'",
            "'integer'",
            "'integer', %size: 64",
            "'long'",
            "'number'",
            "'double'",
            "'float'",
            "'decimal'",
            "'decimal', %precision: 9, %scale: 2",
            "'binary'",
            "'date'",
            "'time'",
            "'datetime'",
            "'anyURI'",
            "'sint64'",
            "'uint32'",
            "'xs:gYear'",
            "'string', %minLength: 1, %maxLength: 35",
            "'string', %pattern: '^[A-Z]{2}[\\\\w.-]*$'",
            "'string', %pattern: '(?=a)b'",
            "'string', %enum: ['a b', 'c']",
            "'integer', %minimum: 0.5, %exclusiveMaximum: 10",
            "'number', %minimum: 0, %exclusiveMinimum: true",
            "'date', %maxLength: 10",
            "'long', %logicalType: 'timestamp-micros'",
            "'string', %logicalType: 'uuid'",
            "'binary', %logicalType: 'duration'");
    private static final List<String> OPEN = List.of("'any'", "'object'", "'array'", "'null'");
    private static final List<String> DEFAULTS = List.of(
            "'string', %default: 'x'",
            "'integer', %default: '7'",
            "'boolean', %default: true",
            "'date', %default: '2024-02-29'",
            "'decimal', %default: 1.50",
            "'string', %maxLength: 1, %default: 'long'");
    private static final List<String> NAMES = List.of("f", "first name ", "naïve-", "9", "message", "Type.");
    private static final List<String> FLAGS = List.of(
            "%required: true",
            "%required: false", "%nullable: true", "%oneof: 'pick'", "%documentation: 'a <b> */\\nc'");
    private static final List<String> SHAPES = List.of(
            "%array: true",
            "%array: true, %minItems: 2, %maxItems: 4", "%map: true", "%map: true, %array: true", "%attribute: true");

    /** The names of each structure's own fields. */
    final Map<String, List<String>> fields = new LinkedHashMap<>();

    final String root = "Root";
    private final Random random;
    private final List<String> names = new ArrayList<>();
    private final List<String> simpleNames = new ArrayList<>();
    private int fieldCount;

    RandomUsdl(long seed) {
        random = new Random(seed);
    }

    /** The USDL as an expression. */
    String make() {
        for (int i = random.nextInt(8); i >= 0; i--) {
            names.add(pick(List.of("Type", "my type ", "3d-")) + i);
        }
        List<String> types = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            types.add("'" + names.get(i) + "': {" + type(names.get(i), names.subList(0, i)) + "}");
        }
        fields.put(root, new ArrayList<>());
        types.add(root + ": {%fields: ["
                + names.stream()
                        .map(name -> field(root, "'" + name + "'", true))
                        .collect(Collectors.joining(", ")) + "]}");
        return "{%root: 'Root', " + pick(List.of("", "%namespace: 'urn:shop:2024', ", "%namespace: 'a.b', "))
                + "%types: {" + String.join(",\n", types) + "}}";
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private String type(String name, List<String> earlier) {
        return switch (random.nextInt(9)) {
            case 0 ->
                "%kind: 'enumeration', %values: "
                        + pick(List.of("['RED', 'dark blue', 'RED']", "['RED', '1st']", "[1, 2]", "[true]"));
            case 1 -> {
                String base = simpleNames.isEmpty() || random.nextBoolean()
                        ? pick(SIMPLE)
                        : "'" + pick(simpleNames) + "', %maxLength: 50";
                simpleNames.add(name);
                yield "%kind: 'primitive', %type: " + base;
            }
            case 2 -> "%kind: 'fixed', %size: 16";
            case 3 -> "%kind: '" + pick(List.of("array", "map")) + "', %itemType: " + anyType();
            case 4 ->
                "%kind: 'union', %options: [{%type: " + pick(SIMPLE) + "}, " + pick(List.of("'null'", "'long'"))
                        + earlier.stream()
                                .filter(each -> random.nextBoolean())
                                .map(each -> ", '" + each + "'")
                                .collect(Collectors.joining())
                        + "]";
            default -> structure(name);
        };
    }

    private String anyType() {
        return switch (random.nextInt(6)) {
            case 0, 1 -> "'" + pick(names) + "'";
            case 2 -> pick(OPEN);
            default -> pick(SIMPLE);
        };
    }

    private String structure(String name) {
        String base = fields.isEmpty() || random.nextBoolean()
                ? ""
                : "%baseType: '" + pick(List.copyOf(fields.keySet())) + "', ";
        fields.put(name, new ArrayList<>());
        List<String> members = new ArrayList<>();
        if (random.nextInt(4) == 0) {
            members.add(field(name, "'long', %key: true", false));
        }
        for (int i = random.nextInt(5); i > 0; i--) {
            members.add(random.nextInt(6) == 0 ? field(name, pick(DEFAULTS), false) : field(name, anyType(), true));
        }
        return base + pick(List.of("", "", "", "%all: true, ", "%mixed: true, ", "%xsdInline: true, ")) + "%fields: ["
                + String.join(", ", members) + "]";
    }

    private String field(String owner, String type, boolean shaped) {
        String name = pick(NAMES) + fieldCount++ + "x";
        fields.get(owner).add(name);
        return "{%name: '" + name + "', %type: " + type + (random.nextBoolean() ? ", " + pick(FLAGS) : "")
                + (shaped && random.nextBoolean() ? ", " + pick(SHAPES) : "") + "}";
    }
}
