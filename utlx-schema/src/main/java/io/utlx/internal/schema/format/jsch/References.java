package io.utlx.internal.schema.format.jsch;

import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds what a {@code $ref} names within its own document. */
final class References {
    private final ObjectValue root;
    private final String id;
    private final Map<String, Value> anchors = new HashMap<>();

    References(ObjectValue root) {
        this.root = root;
        this.id = Objects.requireNonNullElse(JsonSyntax.text(root, "$id"), "").replaceFirst("#$", "");
        for (String section : JschReader.SECTIONS) {
            ObjectValue definitions = JsonSyntax.object(root.get(section));
            for (String name : definitions.keys()) {
                ObjectValue definition = JsonSyntax.object(definitions.get(name));
                JsonSyntax.texts(definition.get("$id")).forEach(own -> anchors.put(own, definition));
                JsonSyntax.texts(definition.get("$anchor")).forEach(anchor -> anchors.put("#" + anchor, definition));
            }
        }
    }

    /** The reference to a definition. */
    static String to(String section, String name) {
        String step = URLEncoder.encode(name.replace("~", "~0").replace("/", "~1"), StandardCharsets.UTF_8);
        return "#/" + section + "/" + step.replace("+", "%20").replace("%7E", "~");
    }

    /** The schema, or null if it is in another file or nowhere. */
    @Nullable
    Value find(String reference) {
        String local = reference.equals(id)
                ? "#"
                : reference.startsWith(id + "#") ? reference.substring(id.length()) : reference;
        if (!local.equals("#") && !local.startsWith("#/")) {
            return anchors.get(local);
        }
        Value found = root;
        String[] steps = decoded(local).split("/", -1);
        for (int i = 1; i < steps.length; i++) {
            String step = steps[i].replace("~1", "/").replace("~0", "~");
            if (found instanceof ArrayValue array
                    && step.matches("\\d{1,9}")
                    && Integer.parseInt(step) < array.size()) {
                found = array.get(Integer.parseInt(step));
            } else {
                found = JsonSyntax.object(found).get(step);
            }
        }
        return found.isNull() ? null : found;
    }

    private static String decoded(String fragment) {
        try {
            return URLDecoder.decode(fragment.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return fragment;
        }
    }
}
