package io.utlx.internal.schema.format.proto;

import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where each message and enum stands in the file that is written, and how others refer to it. */
final class ProtoScopes {
    /** The key of the file's own scope. */
    static final String TOP = "";

    /** Words that would be taken for something else where a type's name stands. */
    private static final Set<String> KEYWORDS = Set.of(
            "message",
            "enum",
            "oneof",
            "option",
            "optional",
            "repeated",
            "required",
            "reserved",
            "extend",
            "extensions",
            "group",
            "map",
            "service",
            "rpc",
            "import",
            "package",
            "syntax");

    private final Schema schema;
    private final Map<String, List<Definition>> members = new HashMap<>();
    private final Map<String, Names> names = new HashMap<>();
    private final Map<Definition, String> simpleNames = new HashMap<>();
    private final Map<String, Set<String>> typeNames = new HashMap<>();

    ProtoScopes(Schema schema) {
        this.schema = schema;
        Stream.concat(schema.types().stream().filter(Enumeration.class::isInstance), schema.structures().stream())
                .forEach(type -> {
                    String scope = scopeOf(type);
                    String own = Names.identifier(scope.equals(TOP) ? type.name : Names.lastPart(type.name));
                    String simple = KEYWORDS.contains(own) || Vocabulary.PROTO.has(own) ? own + "_" : own;
                    members.computeIfAbsent(scope, key -> new ArrayList<>()).add(type);
                    simpleNames.put(type, namesIn(scope).claim(simple, type.path()));
                    typeNames.computeIfAbsent(scope, key -> new HashSet<>()).add(simple);
                });
    }

    /** The key of the message around the type. */
    String scopeOf(Definition type) {
        String outer = type.name.substring(0, Math.max(type.name.lastIndexOf('.'), 0));
        return schema.has(outer) && schema.type(outer) instanceof Structure ? outer : TOP;
    }

    /** The enums, and then the messages. */
    List<Definition> typesIn(String scope) {
        return members.getOrDefault(scope, List.of());
    }

    /** Types, fields and the symbols of enums share the names of a scope. */
    Names namesIn(String scope) {
        return names.computeIfAbsent(scope, key -> new Names(Names::identifier));
    }

    boolean hasType(String scope, String name) {
        return typeNames.getOrDefault(scope, Set.of()).contains(name);
    }

    String simpleName(Definition type) {
        return Objects.requireNonNull(simpleNames.get(type));
    }

    /** The path of the type from the top; the full name where a nested type hides the start of that. */
    String reference(Definition type, Structure from) {
        Deque<String> path = new ArrayDeque<>();
        for (Definition at = type; at != null; at = outer(at)) {
            path.addFirst(simpleName(at));
        }
        for (Definition at = from; at != null; at = outer(at)) {
            if (hasType(at.name, path.getFirst())) {
                String packageName = Names.dotted(schema.namespace);
                return "." + (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", path);
            }
        }
        return String.join(".", path);
    }

    private @Nullable Definition outer(Definition type) {
        schema.conversion.budget().tick();
        String scope = scopeOf(type);
        return scope.equals(TOP) ? null : schema.type(scope);
    }
}
