package io.utlx.internal.schema.usdl;

import io.utlx.config.Format;
import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Fixed;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Map;

/** Gives the directives of a schema, in the spelling of the format that it was read from. */
public record UsdlPrinter(Schema schema, Format format) {

    /** The top-level directives; {@code %elements} without {@code allElements} only where there are types too. */
    public ObjectValue print(boolean allElements) {
        Members types = new Members();
        schema.types().forEach(type -> types.put(type.name, definition(type)));
        Members top = new Members();
        if (format == Format.OSCH) {
            top.put("%version", schema.version)
                    .put("%namespace", schema.namespace)
                    .put("%alias", schema.alias);
        }
        top.put("%types", types.build())
                .put("%namespace", schema.namespace)
                .put("%elementFormDefault", schema.elementFormDefault)
                .put("%title", schema.title)
                .put("%documentation", schema.documentation);
        if (format == Format.XSD
                && (allElements || !(schema.elements.isEmpty() || schema.types().isEmpty()))) {
            top.put("%elements", fields(schema.elements));
        }
        top.put("%root", schema.root).texts("%imports", schema.imports);
        if (schema.container != null) {
            top.put("%entityContainer", container(schema.container));
        }
        XsdPattern pattern = schema.xsdPattern;
        if (pattern != null) {
            Members stats = new Members()
                    .put("globalElements", pattern.globalElements())
                    .put("globalTypes", pattern.globalTypes())
                    .put("inlineTypes", pattern.inlineTypes())
                    .put("detectedPattern", pattern.name());
            top.put("%xsdPattern", pattern.name()).object("%xsdPatternStats", stats);
        }
        return top.build();
    }

    private ObjectValue definition(Definition definition) {
        Members entry = new Members();
        if (definition instanceof Structure structure) {
            structure(structure, entry.put("%kind", "structure"));
        } else if (definition instanceof Enumeration enumeration) {
            enumeration(enumeration, entry);
        } else if (definition instanceof Primitive primitive) {
            use(primitive.base, entry.put("%kind", "primitive"));
        } else if (definition instanceof Fixed fixed) {
            refinements(fixed.binary, entry.put("%kind", "fixed").put("%size", fixed.size));
        } else if (definition instanceof Container container) {
            entry.put("%kind", container.item.map ? "map" : "array")
                    .put("%itemType", name(container.item.type))
                    .put("%minItems", container.item.minItems)
                    .put("%maxItems", container.item.maxItems);
        } else {
            entry.put("%kind", "union")
                    .list(
                            "%options",
                            definition.uses().stream().map(this::option).toList());
        }
        return entry.put("%namespace", definition.namespace)
                .put("%documentation", definition.documentation)
                .texts("%aliases", definition.aliases)
                .list(
                        "%reserved",
                        definition.reserved.stream().map(UsdlPrinter::range).toList())
                .texts("%reservedNames", definition.reservedNames)
                .build();
    }

    private static Value range(Definition.Range range) {
        return range.from() == range.to()
                ? NumberValue.of(range.from())
                : new Members().put("from", range.from()).put("to", range.to()).build();
    }

    private Value option(TypeRef option) {
        return option.isRefined() ? use(option, new Members()).build() : StringValue.of(name(option));
    }

    private void structure(Structure structure, Members entry) {
        Members navigation = new Members();
        structure.navigation.forEach(each -> navigation.put(each.name(), navigation(each)));
        entry.put("%entityType", structure.entityType)
                .put("%baseType", structure.base)
                .flag("%abstract", structure.isAbstract)
                .put("%fields", fields(structure.fields))
                .oneOrMore("%key", structure.key.stream().map(StringValue::of).toList())
                .put("%foreignKeys", structure.foreignKeys)
                .object("%navigation", navigation)
                .flag("%mixed", structure.mixed);
        if (structure.inline) {
            entry.put("%xsdInline", true).put("%xsdElement", structure.element).put("%xsdPattern", "russian-doll");
        }
    }

    private void enumeration(Enumeration enumeration, Members entry) {
        if (format == Format.OSCH) {
            List<ObjectValue> members = enumeration.symbols.stream()
                    .map(symbol -> new Members()
                            .put("%name", symbol.value())
                            .put("%value", symbol.ordinal())
                            .build())
                    .toList();
            entry.put("%kind", "enum")
                    .put("%members", ArrayValue.copyOf(members))
                    .put("%underlyingType", enumeration.underlyingType)
                    .flag("%isFlags", enumeration.flags);
            return;
        }
        entry.put("%kind", "enumeration")
                .put(
                        "%values",
                        ArrayValue.copyOf(enumeration.symbols.stream()
                                .map(UsdlPrinter::symbol)
                                .toList()));
        if (enumeration.type != null) {
            use(enumeration.type, entry);
        }
    }

    private static Value symbol(Enumeration.Symbol symbol) {
        return symbol.ordinal() == null
                ? symbol.value()
                : new Members()
                        .put("%value", symbol.value())
                        .put("%ordinal", symbol.ordinal())
                        .put("%documentation", symbol.documentation())
                        .build();
    }

    private ArrayValue fields(List<Field> fields) {
        return ArrayValue.copyOf(fields.stream().map(this::field).toList());
    }

    private ObjectValue field(Field field) {
        Members entry = new Members().put("%name", field.name);
        if (field.keyType != null) {
            entry.put("%type", "map")
                    .put("%map", true)
                    .put("%keyType", name(field.keyType))
                    .put("%itemType", name(field.type));
            refinements(field.type, entry);
        } else {
            use(field.type, entry);
        }
        return entry.put("%required", field.required)
                .flag("%nullable", field.nullable)
                .flag("%array", field.array)
                .put("%minItems", field.minItems)
                .put("%maxItems", field.maxItems)
                .flag("%map", field.map)
                .put("%oneof", field.oneof)
                .flag("%attribute", field.attribute)
                .flag("%key", field.key)
                .put("%fieldNumber", field.number)
                .put(format == Format.OSCH ? "%defaultValue" : "%default", field.defaultValue)
                .texts("%aliases", field.aliases)
                .put(
                        format == Format.JSCH || format == Format.TSCH ? "%description" : "%documentation",
                        field.documentation)
                .build();
    }

    private Members use(TypeRef type, Members entry) {
        return refinements(type, entry.put("%type", name(type)));
    }

    private static Members refinements(TypeRef type, Members entry) {
        entry.put("%size", type.size).put("%logicalType", type.logicalType).put("%schemaType", type.schemaType);
        type.constraints.forEach((constraint, value) -> entry.put("%" + constraint.keyword(), value));
        return entry;
    }

    /** A key of {@code %types} hides the built-in type of its name, which then goes by a qualified one. */
    private String name(TypeRef type) {
        if (type.builtIn == null || !schema.has(type.name)) {
            return type.name;
        }
        return switch (type.builtIn) {
            case INTEGER -> "xs:int";
            case OBJECT, ARRAY -> type.builtIn.proto;
            default -> type.builtIn.xsd;
        };
    }

    private static ObjectValue navigation(Navigation navigation) {
        return new Members()
                .put("%target", navigation.target())
                .put("%cardinality", navigation.many() ? "*" : "1")
                .put("%partner", navigation.partner())
                .flag("%containsTarget", navigation.containsTarget())
                .flag("%nullable", navigation.nullable())
                .list("%referentialConstraints", pairs(navigation.constraints(), "%property", "%referencedProperty"))
                .build();
    }

    private static ObjectValue container(EntityContainer container) {
        Members sets = new Members();
        for (EntityContainer.EntitySet set : container.sets()) {
            sets.object(
                    set.name(),
                    new Members()
                            .put("%entityType", set.entityType())
                            .list("%navigationPropertyBindings", pairs(set.bindings(), "%path", "%target")));
        }
        Members singletons = new Members();
        container.singletons().forEach(singletons::put);
        return new Members()
                .put("%name", container.name())
                .object("%entitySets", sets)
                .object("%singletons", singletons)
                .build();
    }

    private static List<ObjectValue> pairs(Map<String, String> pairs, String from, String to) {
        return pairs.entrySet().stream()
                .map(pair -> new Members()
                        .put(from, pair.getKey())
                        .put(to, pair.getValue())
                        .build())
                .toList();
    }
}
