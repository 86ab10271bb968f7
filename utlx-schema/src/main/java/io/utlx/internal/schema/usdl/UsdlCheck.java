package io.utlx.internal.schema.usdl;

import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Structure;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The rules of USDL that concern several types at once. Writers rely on them. */
final class UsdlCheck {
    private final Schema schema;
    private final Set<String> sound = new HashSet<>();
    private final Set<String> trail = new LinkedHashSet<>();

    private UsdlCheck(Schema schema) {
        this.schema = schema;
    }

    static void check(Schema schema) {
        schema.types().forEach(new UsdlCheck(schema)::rejectCycle);
        for (Structure structure : schema.structures()) {
            if (structure.base != null && schema.baseOf(structure) == null) {
                throw Conversion.error(structure.path(), "its base " + structure.base + " is no structure");
            }
            // XML keeps the names of attributes and elements apart.
            Names elements = new Names(UnaryOperator.identity());
            Names attributes = new Names(UnaryOperator.identity());
            structure.fields.forEach(field -> (field.attribute ? attributes : elements).claim(field.name, field.path));
            checkKey(structure, schema);
        }
    }

    private static void checkKey(Structure structure, Schema schema) {
        if (structure.key.isEmpty()) {
            return;
        }
        Set<String> fields =
                schema.allFields(structure).stream().map(field -> field.name).collect(Collectors.toSet());
        for (String name : structure.key) {
            if (!fields.contains(name)) {
                throw Conversion.error(structure.path() + ".%key", "there is no field " + Wording.quote(name));
            }
        }
    }

    private void rejectCycle(Definition definition) {
        if (sound.contains(definition.name)) {
            return;
        }
        if (!trail.add(definition.name)) {
            List<String> cycle = trail.stream()
                    .dropWhile(name -> !name.equals(definition.name))
                    .toList();
            throw Conversion.error(definition.path(), "it is defined by itself, in the cycle " + Wording.list(cycle));
        }
        for (TypeRef base : basesOf(definition)) {
            if (base.builtIn == null) {
                schema.conversion.descend(() -> rejectCycle(schema.type(base.name)));
            }
        }
        trail.remove(definition.name);
        sound.add(definition.name);
    }

    /** A type may hold itself in a field, a list or a map, but not be itself. */
    private static List<TypeRef> basesOf(Definition definition) {
        if (definition instanceof Structure structure) {
            return structure.base == null ? List.of() : List.of(TypeRef.named(structure.base));
        }
        return definition instanceof Container ? List.of() : definition.uses();
    }
}
