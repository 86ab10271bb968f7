package io.utlx.internal.editor.lsp;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.error.UtlxException;
import io.utlx.internal.editor.Samples;
import io.utlx.internal.format.registry.FileEndings;
import io.utlx.internal.format.registry.SampleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The samples in each script's folder of tests, which are read anew only when a file there has changed. */
final class SampleFiles {
    /** Samples are read whole, and again for each value that is shown. */
    private static final long MOST_BYTES = 16 << 20;

    private record Known(List<String> stamps, Samples samples) {}

    private final Supplier<Utlx.Builder> settings;
    private final Map<Path, Known> known = new HashMap<>();

    SampleFiles(Supplier<Utlx.Builder> settings) {
        this.settings = settings;
    }

    synchronized Samples of(Path script) {
        try {
            Map<String, Map<String, Path>> cases = SampleFolder.cases(SampleFolder.of(script));
            // A case that is meant to fail says nothing of what the inputs are like.
            cases.values().removeIf(files -> files.containsKey("error"));
            cases.values().forEach(files -> files.keySet().removeIf(role -> role.matches("expected(-.*)?")));
            List<String> stamps = new ArrayList<>();
            List<String> chosen = new ArrayList<>();
            long bytes = 0;
            for (Map.Entry<String, Map<String, Path>> each : cases.entrySet()) {
                long size = 0;
                for (Path file : each.getValue().values()) {
                    BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
                    stamps.add(file + " " + facts.size() + " " + facts.lastModifiedTime());
                    size += facts.size();
                }
                if (!each.getValue().isEmpty() && bytes + size <= MOST_BYTES) {
                    bytes += size;
                    chosen.add(each.getKey());
                }
            }
            cases.keySet().retainAll(chosen);
            Known last = known.get(script);
            if (last == null || !last.stamps.equals(stamps)) {
                last = new Known(stamps, read(cases));
                known.put(script, last);
            }
            return last.samples;
        } catch (IOException noFolder) {
            return Samples.NONE;
        }
    }

    synchronized void forget(Path script) {
        known.remove(script);
    }

    private Samples read(Map<String, Map<String, Path>> cases) {
        List<Samples.Case> samples = new ArrayList<>();
        cases.forEach((name, files) -> {
            Map<String, Input> inputs = new HashMap<>();
            SampleFolder.FROM_CAMEL.forEach(role -> inputs.put(role, Input.ofObject(SampleFolder.empty(role))));
            files.forEach((role, file) -> inputs.put(role, input(role, file)));
            samples.add(new Samples.Case(name, inputs));
        });
        return new Samples(samples);
    }

    private Input input(String role, Path file) {
        Input input = FileEndings.mediaTypeHint(file)
                .map(Input.of(file)::withContentType)
                .orElse(Input.of(file));
        if (!SampleFolder.FROM_CAMEL.contains(role)) {
            return input;
        }
        try {
            return Input.ofObject(
                    settings.get().build().compile("$input").transform(input).value());
        } catch (UtlxException unreadable) {
            // A run then says what is wrong with it.
            return input;
        }
    }
}
