package io.utlx.internal.schema.json;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.schema.common.Places;
import io.utlx.internal.schema.common.SchemaDocument;
import io.utlx.internal.schema.common.SchemaText;
import io.utlx.internal.validate.SchemaFiles;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a {@code $ref} means among the files under the script's location. */
final class References {
    private static final Set<String> DATA = Set.of("enum", "const", "default", "example", "examples");
    private static final Set<String> NO_RULES =
            Set.of("$schema", "$id", "id", "$comment", "title", "description", "$defs", "definitions");
    private static final Set<String> BY_NAME =
            Set.of("properties", "patternProperties", "definitions", "$defs", "schemas");

    /**
     * A value in a schema's file.
     *
     * @param base the URI of the nearest {@code $id} around it, or else of the file
     */
    record Spot(SchemaDocument document, List<Object> steps, Value value, URI base, Draft draft) {
        Spot at(Object step) {
            Value part = value instanceof ObjectValue object
                    ? object.get(step.toString())
                    : value instanceof ArrayValue array && step instanceof Integer index && index < array.size()
                            ? array.get(index)
                            : Value.NULL;
            return new Spot(document, Places.append(steps, step), part, base, draft).identified();
        }

        private Spot identified() {
            String id = id();
            URI named = id == null || id.startsWith("#") ? null : resolve(base, id.split("#", 2)[0]);
            return named == null ? this : new Spot(document, steps, value, named, Draft.of(value, draft));
        }

        private @Nullable String id() {
            String id = text(draft == Draft.V4 ? "id" : "$id");
            return id == null && draft == Draft.UNNAMED ? text("id") : id;
        }

        @Nullable
        String text(String key) {
            return value instanceof ObjectValue object && object.get(key) instanceof StringValue text
                    ? text.text()
                    : null;
        }

        Fault fault(String reason) {
            return document.fault(steps, reason);
        }
    }

    private final SchemaFiles files;
    private final Map<String, Spot> byPath = new LinkedHashMap<>();
    private final Map<String, Spot> byUri = new HashMap<>();
    private final Spot first;

    References(SchemaDocument document, List<String> paths, SchemaFiles files) {
        this.files = files;
        this.first = add(document, Draft.UNNAMED);
        for (String path : paths) {
            if (!byPath.containsKey(path)) {
                add(new SchemaDocument(path, files), first.draft);
            }
        }
    }

    private static @Nullable URI resolve(URI base, String reference) {
        try {
            return reference.isEmpty() ? base : base.resolve(new URI(reference.replace(" ", "%20")));
        } catch (URISyntaxException e) {
            return null;
        }
    }

    private Spot add(SchemaDocument document, Draft otherwise) {
        String escaped = URLEncoder.encode(document.file().path(), StandardCharsets.UTF_8);
        URI uri = URI.create("utlx:/" + escaped.replace("%2F", "/").replace("+", "%20"));
        Spot root =
                new Spot(document, List.of(), document.root(), uri, Draft.of(document.root(), otherwise)).identified();
        byPath.put(document.file().path(), root);
        byUri.putIfAbsent(uri.toString(), root);
        index(root, false);
        return root;
    }

    /** Notes each {@code $id} and anchor. The keys of an object of names are no keywords. */
    private void index(Spot spot, boolean isByName) {
        if (spot.value instanceof ArrayValue array) {
            IntStream.range(0, array.size())
                    .filter(i -> !array.get(i).isScalar())
                    .forEach(i -> index(spot.at(i), false));
        }
        if (!(spot.value instanceof ObjectValue object)) {
            return;
        }
        String id = spot.id();
        if (id != null) {
            byUri.putIfAbsent(spot.base + (id.startsWith("#") ? id : ""), spot);
        }
        for (String key : List.of("$anchor", "$dynamicAnchor")) {
            if (spot.text(key) != null) {
                byUri.putIfAbsent(spot.base + "#" + spot.text(key), spot);
            }
        }
        for (String key : object.keys()) {
            if (!object.get(key).isScalar() && (isByName || !DATA.contains(key))) {
                index(spot.at(key), !isByName && BY_NAME.contains(key));
            }
        }
    }

    /** The schema that a name, an anchor or a JSON pointer picks in the first file; for null, all of that. */
    Spot root(@Nullable String name) {
        Map<String, Spot> definitions = new LinkedHashMap<>();
        for (Spot group : List.of(
                first.at("$defs"),
                first.at("definitions"),
                first.at("components").at("schemas"))) {
            if (group.value instanceof ObjectValue byName) {
                byName.keys().forEach(key -> definitions.putIfAbsent(key, group.at(key)));
            }
        }
        SchemaText file = first.document.file();
        if (name == null && first.value instanceof ObjectValue object && isLibrary(object, definitions.size())) {
            if (definitions.size() == 1) {
                return definitions.values().iterator().next();
            }
            throw new Fault(
                    file.name() + " holds " + Wording.count(definitions.size(), "schema")
                            + ", so the option must pick one",
                    "write \"" + file.path() + "#Name\"; it has " + Wording.list(definitions.keySet()));
        }
        Spot picked =
                name == null ? first : definitions.containsKey(name) ? definitions.get(name) : inside(first, name);
        if (picked == null && Objects.equals(name, first.text("title"))) {
            return first;
        }
        if (picked == null) {
            throw new Fault(
                    file.name() + " has no definition " + Wording.clip(String.valueOf(name), 120),
                    definitions.isEmpty()
                            ? null
                            : Wording.closest(String.valueOf(name), definitions.keySet())
                                    .map(near -> "did you mean " + near + "?")
                                    .orElse("it has " + Wording.list(definitions.keySet())));
        }
        return picked;
    }

    /** Whether a document only holds schemas, and would itself let every message pass. */
    private static boolean isLibrary(ObjectValue document, int definitions) {
        return document.has("openapi")
                || document.has("swagger")
                || (definitions > 0 && NO_RULES.containsAll(document.keys()));
    }

    /** What the reference in this keyword of a schema means. */
    Spot target(Spot schema, String keyword) {
        Spot written = schema.at(keyword);
        String reference = schema.text(keyword);
        if (reference == null) {
            throw written.fault(keyword + " must be a string");
        }
        String[] parts = reference.split("#", 2);
        String fragment = parts.length == 1 ? "" : SchemaText.unescaped(parts[1]);
        Spot target = inside(resource(written, parts[0]), fragment);
        if (target == null) {
            throw written.fault("the reference " + Wording.clip(reference, 120) + " leads to nothing");
        }
        return keyword.equals("$ref") ? target : outermost(target, fragment);
    }

    /** A dynamic reference means the first file's anchor, if that has one of its name. */
    private Spot outermost(Spot target, String anchor) {
        if (anchor.isEmpty()) {
            return target.at("$recursiveAnchor").value.isTruthy()
                            && first.at("$recursiveAnchor").value.isTruthy()
                    ? first
                    : target;
        }
        Spot outer = byUri.get(first.base + "#" + anchor);
        return outer != null
                        && anchor.equals(outer.text("$dynamicAnchor"))
                        && anchor.equals(target.text("$dynamicAnchor"))
                ? outer
                : target;
    }

    private Spot resource(Spot written, String reference) {
        URI uri = resolve(written.base, reference);
        Spot known = uri == null ? null : byUri.get(uri.toString());
        if (known != null) {
            return known;
        }
        SchemaText from = written.document.file();
        // A published schema names its neighbours by their URLs.
        String folder = written.base.toString().replaceFirst("[^/]*$", "");
        String path = from.locate(reference.startsWith(folder) ? reference.substring(folder.length()) : reference);
        Spot namesake = byPath.values().stream()
                .filter(file -> reference.endsWith("/" + file.document.file().name()))
                .findFirst()
                .orElse(null);
        if (path == null && namesake != null && reference.contains("://")) {
            return namesake;
        }
        if (path == null) {
            throw from.outside(written.document.line(written.steps), reference);
        }
        try {
            files.read(path);
        } catch (Fault e) {
            throw from.unreadable(written.document.line(written.steps), e);
        }
        Spot loaded = byPath.get(path);
        return loaded != null ? loaded : add(new SchemaDocument(path, files), written.draft);
    }

    private @Nullable Spot inside(Spot resource, String fragment) {
        if (!fragment.startsWith("/")) {
            return fragment.isEmpty() ? resource : byUri.get(resource.base + "#" + fragment);
        }
        Spot spot = resource;
        for (String token : fragment.substring(1).split("/", -1)) {
            String key = token.replace("~1", "/").replace("~0", "~");
            spot = spot.at(
                    spot.value instanceof ArrayValue && key.matches("\\d{1,9}") ? (Object) Integer.valueOf(key) : key);
        }
        return spot.value.isNull() ? null : spot;
    }
}
