package io.utlx.internal.schema.format.avro;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Fixed;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Lowering;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Avro schema for one schema in USDL. */
final class AvroDocument {
    private static final StringValue NULL = StringValue.of("null");
    private static final int DURATION_BYTES = 12;

    /**
     * One branch of a union, or a whole type.
     *
     * @param kind what a union tells its branches apart by: a primitive type, array, map or a full name
     */
    private record Branch(String kind, Value json) {}

    /**
     * Where a type is written.
     *
     * @param expanding the arrays, maps and unions that are open since the last record, and so cannot be expanded again
     */
    private record Site(String namespace, String owner, String path, Set<Definition> expanding) {}

    private final Schema schema;
    private final Conversion conversion;
    private final @Nullable String namespaceOption;
    private final Names fullNames = new Names(UnaryOperator.identity());
    private final Map<String, AvroName> written = new HashMap<>();
    private final List<String> asText = new ArrayList<>();
    private @Nullable Fixed duration;

    AvroDocument(Schema schema, @Nullable String namespaceOption) {
        this.schema = schema;
        this.conversion = schema.conversion;
        this.namespaceOption = namespaceOption;
    }

    Value write() {
        Definition root = root();
        warnOfUnreached(root);
        List<Branch> branches = new ArrayList<>();
        add(TypeRef.named(root.name), new Site("", root.name, root.path(), new HashSet<>()), branches);
        if (!asText.isEmpty()) {
            conversion.warn("Avro has no type for any value, so these fields are strings: " + Wording.list(asText));
        }
        return json(branches);
    }

    private Definition root() {
        if (schema.root != null) {
            return schema.type(schema.root);
        }
        Set<String> used = new HashSet<>();
        for (Definition type : schema.types()) {
            type.uses().stream()
                    .filter(use -> use.builtIn == null && !use.name.equals(type.name))
                    .forEach(use -> used.add(use.name));
        }
        List<Structure> structures = schema.structures();
        return Stream.<List<? extends Definition>>of(
                        structures.stream()
                                .filter(each -> !used.contains(each.name))
                                .toList(),
                        structures)
                .filter(candidates -> !candidates.isEmpty())
                .<Definition>map(candidates -> candidates.get(candidates.size() - 1))
                .findFirst()
                .or(() -> schema.types().stream().findFirst())
                .orElseThrow(() -> Conversion.error("%types", "an Avro schema needs a type, and there is none"));
    }

    private void warnOfUnreached(Definition root) {
        Set<String> reached = new HashSet<>(Set.of(root.name));
        Deque<Definition> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            for (TypeRef use : open.pop().uses()) {
                if (use.builtIn == null && reached.add(use.name)) {
                    open.add(schema.type(use.name));
                }
            }
        }
        List<String> others = schema.types().stream()
                .map(type -> type.name)
                .filter(name -> !reached.contains(name))
                .toList();
        if (!others.isEmpty()) {
            conversion.warn("the schema is " + root.name + ", and these types are left out since it does not use them: "
                    + Wording.list(others) + "; the option root chooses another");
        }
    }

    private static Value json(List<Branch> branches) {
        return branches.size() == 1
                ? branches.get(0).json
                : ArrayValue.copyOf(branches.stream().map(Branch::json).toList());
    }

    private static boolean has(List<Branch> branches, String kind) {
        return branches.stream().anyMatch(branch -> branch.kind.equals(kind));
    }

    /** Adds the type to the branches of a union: its options if it is one itself, and nothing that is there. */
    private void add(TypeRef use, Site site, List<Branch> branches) {
        conversion.count();
        conversion.budget().tick(branches.size());
        Resolved type = schema.resolve(use);
        Definition definition = type.definition();
        if (definition == null) {
            addBuiltIn(type, site, branches);
        } else if (!(definition instanceof Union || definition instanceof Container)) {
            addNamed(definition, site, branches);
        } else if (site.expanding.contains(definition)
                || (definition instanceof Container container && has(branches, container.item.map ? "map" : "array"))) {
            addNamed(Lowering.wrapped(definition), site, branches);
        } else {
            site.expanding.add(definition);
            conversion.descend(() -> {
                if (definition instanceof Container container) {
                    branches.addAll(shape(container.item, site));
                } else {
                    Set<String> seen = new HashSet<>();
                    definition.uses().stream()
                            .filter(option -> option.builtIn != null || seen.add(option.name))
                            .forEach(option -> add(option, site, branches));
                }
            });
            site.expanding.remove(definition);
        }
    }

    private void addBuiltIn(Resolved type, Site site, List<Branch> branches) {
        if (AvroScalars.DURATION.equals(type.logicalType())) {
            if (duration == null) {
                duration = schema.define(new Fixed(schema.reserve("Duration"), DURATION_BYTES));
                duration.binary.logicalType = AvroScalars.DURATION;
            }
            addNamed(duration, site, branches);
            return;
        }
        if (type.scalar().isOpen()) {
            asText.add(site.owner);
        }
        String primitive = AvroScalars.primitive(type);
        Value json = AvroScalars.logicalType(type) == null
                ? StringValue.of(primitive)
                : AvroScalars.withLogicalType(new Members().put("type", primitive), type, site.path, conversion)
                        .build();
        Optional<Branch> same = branches.stream()
                .filter(branch -> branch.kind.equals(primitive))
                .findFirst();
        if (same.isEmpty()) {
            branches.add(new Branch(primitive, json));
        } else if (json instanceof ObjectValue || same.get().json instanceof ObjectValue) {
            conversion.warn(
                    site.path,
                    "a union of Avro has " + primitive + " only once, so its option "
                            + type.scalar().word() + " is left out");
        }
    }

    private void addNamed(Definition definition, Site site, List<Branch> branches) {
        AvroName known = written.get(definition.name);
        if (known == null) {
            AvroName name = nameOf(definition);
            written.put(definition.name, name);
            branches.add(new Branch(name.full(), conversion.nested(() -> define(definition, name, site.namespace))));
        } else if (!has(branches, known.full())) {
            branches.add(new Branch(known.full(), StringValue.of(known.full())));
        }
    }

    private AvroName nameOf(Definition definition) {
        String own = definition.namespace;
        boolean differs = own != null && !own.equals(schema.namespace);
        String namespace = Names.dotted(differs ? own : namespaceOption != null ? namespaceOption : schema.namespace);
        boolean qualified = own != null && definition.name.startsWith(own + ".");
        String simple = Names.identifier(qualified ? Names.lastPart(definition.name) : definition.name);
        boolean reserved = AvroCodec.PRIMITIVES.containsKey(simple)
                || AvroCodec.NAMED.contains(simple)
                || simple.matches("array|map");
        AvroName name = new AvroName(namespace, reserved ? simple + "_" : simple);
        fullNames.claim(name.full(), definition.path());
        return name;
    }

    private Value define(Definition definition, AvroName name, String enclosing) {
        Members type = new Members()
                .put(
                        "type",
                        definition instanceof Structure ? "record" : definition instanceof Fixed ? "fixed" : "enum")
                .put("name", name.simple())
                .put("namespace", name.namespace().equals(enclosing) ? null : name.namespace())
                .put("doc", definition.documentation)
                .texts("aliases", definition.aliases);
        Names names = new Names(Names::identifier);
        if (definition instanceof Structure structure) {
            List<Value> fields = new ArrayList<>();
            for (Field field : schema.allFields(structure)) {
                fields.add(field(
                        field,
                        names,
                        new Site(name.namespace(), structure.name + "." + field.name, field.path, new HashSet<>())));
            }
            type.put("fields", ArrayValue.copyOf(fields));
        } else if (definition instanceof Enumeration enumeration) {
            type.texts(
                    "symbols",
                    enumeration.values().stream()
                            .map(Value::text)
                            .distinct()
                            .map(symbol -> names.claim(symbol, enumeration.path()))
                            .toList());
        } else if (definition instanceof Fixed fixed) {
            AvroScalars.withLogicalType(type.put("size", fixed.size), schema.resolve(fixed), fixed.path(), conversion);
        }
        return type.build();
    }

    private List<Branch> shape(Field field, Site site) {
        List<Branch> branches = new ArrayList<>();
        add(field.type, site, branches);
        if (field.array) {
            branches = around(branches, "array", "items");
        }
        return field.map ? around(branches, "map", "values") : branches;
    }

    private static List<Branch> around(List<Branch> inner, String kind, String member) {
        return List.of(new Branch(
                kind, new Members().put("type", kind).put(member, json(inner)).build()));
    }

    private Value field(Field field, Names names, Site site) {
        String name = names.claim(field.name, field.path);
        List<Branch> branches = new ArrayList<>(shape(field, site));
        Value given = field.defaultValue;
        boolean optional = field.isStatedOptional() || (given != null && given.isNull() && field.required == null);
        Value fallback = given == null || given.isNull()
                ? given
                : AvroScalars.defaultOf(field, given, schema.resolve(field.type), conversion);
        if (optional) {
            fallback = fallback == null ? Value.NULL : fallback;
            branches.removeIf(branch -> branch.kind.equals(NULL.text()));
            // Older readers take the first branch for the type of the default.
            branches.add(fallback.isNull() ? 0 : branches.size(), new Branch(NULL.text(), NULL));
        }
        return new Members()
                .put("name", name)
                .put("type", json(branches))
                .put("default", fallback)
                .put("doc", field.documentation)
                .texts("aliases", field.aliases)
                .build();
    }
}
