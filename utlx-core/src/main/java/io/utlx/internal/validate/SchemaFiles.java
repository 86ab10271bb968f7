package io.utlx.internal.validate;

import io.utlx.config.Limits;
import io.utlx.internal.base.Fault;
import io.utlx.internal.limit.Limit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files under a script's location, as its schemas reach them. A path is relative to that location. */
public final class SchemaFiles {
    private static final int MOST_FILES = 2000;

    /** No scheme, root, backslash, percent escape, query or placeholder. */
    private static final Pattern FORBIDDEN = Pattern.compile("^/|[:\\\\%?#{}$\\p{Cntrl}]");

    /** Gives the text at a location. */
    public interface Loader {
        String load(String location) throws IOException;
    }

    private final String folder;
    private final Loader loader;
    private final Limits limits;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private long size;

    /** The files beside the script with this name. */
    public SchemaFiles(String script, Loader loader, Limits limits) {
        int end = Math.max(Math.max(script.lastIndexOf('/'), script.lastIndexOf('\\')), script.lastIndexOf(':'));
        this.folder = script.substring(0, end + 1);
        this.loader = loader;
        this.limits = limits;
    }

    /** The path that a reference in a file leads to, or null if that is not under the script's location. */
    public static @Nullable String locate(String from, String reference) {
        if (reference.isBlank() || FORBIDDEN.matcher(reference).find()) {
            return null;
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (from.substring(0, from.lastIndexOf('/') + 1) + reference).split("/", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    return null;
                }
            } else if (step.startsWith("..")) {
                return null;
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    /** What the host's resolver is asked for, and what messages call the file. */
    public String location(String path) {
        return folder + path;
    }

    public Limits limits() {
        return limits;
    }

    /**
     * The text of a located file.
     *
     * @throws Fault if it cannot be read, or is too much
     */
    public String read(String path) {
        String text = texts.get(path);
        if (text != null) {
            return text;
        }
        try {
            text = loader.load(location(path));
        } catch (NoSuchFileException e) {
            throw new Fault("There is no schema file " + location(path));
        } catch (IOException | UncheckedIOException e) {
            throw new Fault("Cannot read the schema file " + location(path) + ": " + e);
        }
        if (size + text.length() > limits.maxInputBytes()) {
            throw new Fault(String.valueOf(Limit.INPUT_BYTES
                    .exceeded("With " + location(path) + ", the schema", limits)
                    .getMessage()));
        }
        if (texts.size() == MOST_FILES) {
            throw new Fault("With " + location(path) + ", the schema has more than " + MOST_FILES + " files");
        }
        size += text.length();
        texts.put(path, text);
        return text;
    }

    /** The texts that have been read, by their paths. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(texts));
    }
}
