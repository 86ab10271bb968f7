package io.utlx.internal.schema.usdl;

import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Fixed;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Definition.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A whole schema in USDL. It belongs to one conversion, whose reader fills it and whose writer may rework it. */
public final class Schema {
    public final Conversion conversion;
    public @Nullable String root;
    public @Nullable String namespace;
    public @Nullable String version;
    public @Nullable String title;
    public @Nullable String documentation;

    /** The global elements of XML Schema. */
    public final List<Field> elements = new ArrayList<>();

    public @Nullable String elementFormDefault;
    public @Nullable String attributeFormDefault;
    public @Nullable XsdPattern xsdPattern;
    public List<String> imports = List.of();
    public @Nullable String alias;
    public @Nullable EntityContainer container;

    private final Map<String, Definition> types = new LinkedHashMap<>();
    private final Names keys = new Names(UnaryOperator.identity());
    private final Map<Definition, Resolved> resolved = new HashMap<>();

    public Schema(Conversion conversion) {
        this.conversion = conversion;
    }

    /** The entries in order, as they are at this moment. */
    public List<Definition> types() {
        return List.copyOf(types.values());
    }

    public List<Structure> structures() {
        return types.values().stream()
                .filter(Structure.class::isInstance)
                .map(Structure.class::cast)
                .toList();
    }

    public boolean has(String name) {
        return types.containsKey(name);
    }

    public Definition type(String name) {
        return Objects.requireNonNull(types.get(name), name);
    }

    /** Keeps the next place for an entry, under this name or, if that is taken, with a number after it. */
    public String reserve(String wanted) {
        String name = keys.fresh(wanted);
        types.put(name, new Primitive(name, TypeRef.of(Scalar.ANY)));
        return name;
    }

    /** Keeps a place for an anonymous type of this field or element. */
    public String reserveInline(String owner) {
        return reserve(owner + "_InlineType");
    }

    /** Puts the entry in the place that was reserved for it. */
    public <D extends Definition> D define(D definition) {
        conversion.count();
        if (resolved.containsKey(types.put(definition.name, definition))) {
            resolved.clear();
        }
        return definition;
    }

    /** Follows primitives, which must form no cycle. */
    public Resolved resolve(TypeRef use) {
        Resolved base = use.builtIn != null ? Resolved.of(null, use.builtIn) : resolve(type(use.name));
        return base.refinedBy(use);
    }

    public Resolved resolve(Definition definition) {
        Resolved known = resolved.get(definition);
        if (known == null) {
            known = conversion.nested(() -> meaningOf(definition));
            resolved.put(definition, known);
        }
        return known;
    }

    private Resolved meaningOf(Definition definition) {
        if (definition instanceof Primitive primitive) {
            return resolve(primitive.base);
        }
        if (definition instanceof Enumeration enumeration) {
            Resolved base = enumeration.type != null
                    ? resolve(enumeration.type)
                    : Resolved.of(null, Literals.commonType(enumeration.values()));
            return new Resolved(definition, base.scalar(), null, base.schemaType(), Map.of());
        }
        if (definition instanceof Fixed fixed) {
            return Resolved.of(definition, Scalar.BINARY).refinedBy(fixed.binary);
        }
        if (definition instanceof Container list && !list.item.map) {
            return Resolved.of(definition, Scalar.ARRAY);
        }
        return Resolved.of(definition, definition instanceof Union ? Scalar.ANY : Scalar.OBJECT);
    }

    public @Nullable Structure baseOf(Structure structure) {
        return structure.base != null && resolve(type(structure.base)).definition() instanceof Structure base
                ? base
                : null;
    }

    /** The structure after its bases, the furthest first. */
    public List<Structure> lineage(Structure structure) {
        List<Structure> lineage = new ArrayList<>();
        for (Structure next = structure; next != null; next = baseOf(next)) {
            lineage.add(next);
            conversion.budget().checkDepth(lineage.size());
        }
        Collections.reverse(lineage);
        return lineage;
    }

    /** The fields of its bases, and then its own. */
    public List<Field> allFields(Structure structure) {
        List<Field> fields = new ArrayList<>();
        lineage(structure).forEach(each -> fields.addAll(each.fields));
        fields.forEach(field -> conversion.count());
        return fields;
    }

    /** The names of the fields of its key, which it may inherit. */
    public List<String> keyOf(Structure structure) {
        Set<String> key = new LinkedHashSet<>();
        for (Structure each : lineage(structure)) {
            key.addAll(each.key);
            each.fields.stream().filter(field -> field.key).forEach(field -> key.add(field.name));
        }
        return List.copyOf(key);
    }
}
