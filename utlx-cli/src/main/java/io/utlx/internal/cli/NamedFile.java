package io.utlx.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An argument of the form {@code [NAME=]FILE}; a file of {@code -} is standard input or output. */
record NamedFile(Optional<String> name, Path file) {
    static final NamedFile STANDARD = new NamedFile(Optional.empty(), Path.of("-"));
    private static final Pattern NAMED = Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_-]*)=(.+)");

    static NamedFile parse(String argument) {
        Matcher named = NAMED.matcher(argument);
        return named.matches() && !Files.exists(Path.of(argument))
                ? new NamedFile(Optional.of(named.group(1)), Path.of(named.group(2)))
                : new NamedFile(Optional.empty(), Path.of(argument));
    }

    boolean isStandard() {
        return file.toString().equals("-");
    }

    InputStream open() throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder, not a file");
        }
        return isStandard() ? System.in : Files.newInputStream(file);
    }

    /** Gives each file a name: its own, or else the first of the declared ones that is still free. */
    static Map<String, NamedFile> assign(List<NamedFile> files, List<String> declared, String kind) {
        Map<String, NamedFile> assigned = new LinkedHashMap<>();
        for (NamedFile file : files) {
            if (file.name.isPresent() && assigned.put(file.name.get(), file) != null) {
                throw new UsageException("the " + kind + " " + file.name.get() + " is given twice");
            }
        }
        Iterator<String> free = declared.stream()
                .filter(name -> !assigned.containsKey(name))
                .toList()
                .iterator();
        for (NamedFile file : files) {
            if (file.name.isEmpty()) {
                if (!free.hasNext()) {
                    throw new UsageException(file.file + " is one " + kind + " too many; the script has only "
                            + String.join(", ", declared));
                }
                assigned.put(free.next(), file);
            }
        }
        return assigned;
    }
}
