package io.utlx.internal.stdlib;

import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Says where each name is declared. A line holds a group, a topic's position and its names, with blanks between. */
public final class LibraryIndex {
    /** Where the build puts the index, among the classes. */
    public static final String RESOURCE = "io/utlx/internal/stdlib/functions.index";

    private LibraryIndex() {}

    /** The index that the build has made. Classes that an IDE has compiled may have none, and start more slowly. */
    static String read() {
        try (InputStream index = LibraryIndex.class.getResourceAsStream("/" + RESOURCE)) {
            return index == null ? ofDeclarations() : new String(index.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes the index, for which it loads the whole library. */
    public static String ofDeclarations() {
        StringBuilder index = new StringBuilder();
        for (Group group : Group.values()) {
            List<Topic> topics = group.topics();
            for (int topic = 0; topic < topics.size(); topic++) {
                index.append(group + " " + topic + " " + String.join(" ", namesOf(topics.get(topic))) + "\n");
            }
        }
        return index.toString();
    }

    private static Set<String> namesOf(Topic topic) {
        Catalog catalog = new Catalog();
        topic.declare(catalog);
        Set<String> names = new LinkedHashSet<>();
        for (Builtin builtin : catalog.builtins()) {
            names.add(builtin.name());
            names.addAll(builtin.aliases());
        }
        return names;
    }
}
