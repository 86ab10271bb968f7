package io.utlx.internal.format.registry;

import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder {@code NAME.tests} beside {@code NAME.utlx}, whose files are named {@code CASE.ROLE.EXT}. */
public final class SampleFolder {
    /** What a route gives every script, so that a route's mapping can be tried and checked without one. */
    public static final List<String> FROM_CAMEL = List.of("headers", "variables", "properties", "exception");

    private static final Pattern FILE = Pattern.compile("([^.].*)\\.([^.]+)\\.[^.]+");

    private SampleFolder() {}

    public static Path of(Path script) {
        return Path.of(script.toString().replaceFirst("\\.utlx$", "") + ".tests");
    }

    /** The files of each case by their roles, in the order of the cases' names. */
    public static Map<String, Map<String, Path>> cases(Path folder) throws IOException {
        Map<String, Map<String, Path>> cases = new TreeMap<>();
        try (Stream<Path> listing = Files.list(folder)) {
            for (Path file : listing.sorted().toList()) {
                Matcher parts = FILE.matcher(String.valueOf(file.getFileName()));
                if (parts.matches()) {
                    cases.computeIfAbsent(parts.group(1), name -> new HashMap<>())
                            .put(parts.group(2), file);
                }
            }
        }
        return cases;
    }

    /** What one of {@link #FROM_CAMEL} is where a case does not give it. */
    public static Value empty(String role) {
        return role.equals("exception") ? Value.NULL : ObjectValue.EMPTY;
    }
}
