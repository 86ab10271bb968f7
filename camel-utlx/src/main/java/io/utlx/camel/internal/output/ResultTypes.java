package io.utlx.camel.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/** The values of the option {@code resultType}. */
public final class ResultTypes {
    private static final Map<String, Class<?>> SHORT_NAMES = Map.of(
            "string", String.class,
            "byte[]", byte[].class,
            "bytes", byte[].class,
            "inputstream", InputStream.class,
            "map", Map.class,
            "list", List.class,
            "jsonnode", JsonNode.class,
            "dom", Document.class,
            "document", Document.class);

    private ResultTypes() {}

    /** The class of that name, or null for the default. */
    public static @Nullable Class<?> named(@Nullable String name, CamelContext context) throws ClassNotFoundException {
        if (name == null || name.isEmpty()) {
            return null;
        }
        Class<?> type = SHORT_NAMES.get(name.toLowerCase(Locale.ROOT));
        type = type != null ? type : context.getClassResolver().resolveClass(name);
        if (type == null) {
            throw new ClassNotFoundException("The option resultType is " + name
                    + ", which is neither String, byte[], InputStream, Map, List, JsonNode or DOM "
                    + "nor the full name of a class");
        }
        return type;
    }
}
