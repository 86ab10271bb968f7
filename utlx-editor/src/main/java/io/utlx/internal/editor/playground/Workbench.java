package io.utlx.internal.editor.playground;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.ValidationPolicy;
import io.utlx.error.InputException;
import io.utlx.error.UtlxException;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.editor.LanguageServices;
import io.utlx.internal.editor.Samples;
import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.editor.playground.Draft.Source;
import io.utlx.internal.editor.playground.Ports.Port;
import io.utlx.internal.format.registry.SampleFolder;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One version of a page's draft, joined with the engine and the folder. */
final class Workbench {
    private final Draft draft;
    private final Supplier<Utlx.Builder> engine;
    private final Folder folder;
    private final Ports ports;
    private final Samples samples;
    private final boolean logsViolations;

    /** The earlier version lends its samples, which remember what they have read, if they are the same. */
    Workbench(Draft draft, Supplier<Utlx.Builder> engine, Folder folder, @Nullable Workbench earlier) {
        this.draft = draft;
        this.engine = engine;
        this.folder = folder;
        ResolvedScript script = resolve(draft.script().text());
        this.ports = Ports.of(script);
        this.logsViolations = Stream.concat(script.inputs().stream(), script.outputs().stream())
                .flatMap(port -> Stream.ofNullable(port.contract()))
                .anyMatch(contract -> contract.policy() == ValidationPolicy.WARN);
        boolean same =
                earlier != null && earlier.draft.samples().equals(draft.samples()) && earlier.ports.equals(ports);
        this.samples = earlier != null && same ? earlier.samples : readableSamples();
    }

    Draft draft() {
        return draft;
    }

    Ports ports() {
        return ports;
    }

    LanguageServices services(String text) {
        return new LanguageServices(this::builder, draft.script().path(), text, samples);
    }

    String changed(HeaderChange change) {
        return change.applyTo(draft.script().text(), text -> resolve(text).tree());
    }

    Transformation compile() {
        return builder().build().compile(draft.script().path(), draft.script().text());
    }

    /** The script made to fail on the violations that it only logs; empty if it logs none. */
    Optional<Transformation> compileToEnforce() {
        Utlx enforcing = builder().validationPolicy(ValidationPolicy.STRICT).build();
        return logsViolations
                ? Optional.of(
                        enforcing.compile(draft.script().path(), draft.script().text()))
                : Optional.empty();
    }

    /** The outputs of a run on the samples, by name. */
    Map<String, Output> run(Transformation mapping) {
        return mapping.transform(inputs(sampleFiles())).byName();
    }

    /** A file for each declared input, and for each part of the Camel message that is filled in. */
    Map<String, SampleFile> sampleFiles() {
        Map<String, SampleFile> files = new LinkedHashMap<>();
        ports.inputs().forEach(port -> files.put(port.name(), SampleFile.of(sample(port.name()), port)));
        for (String name : ports.context()) {
            if (!sample(name).isBlank()) {
                files.put(name, SampleFile.of(sample(name), new Port(name, "auto", null, List.of())));
            }
        }
        return files;
    }

    private Sample sample(String name) {
        return draft.samples().stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElse(new Sample(name, "", null));
    }

    private Map<String, Input> inputs(Map<String, SampleFile> files) {
        Map<String, Input> inputs = new HashMap<>();
        for (String name : SampleFolder.FROM_CAMEL) {
            inputs.put(name, Input.ofObject(SampleFolder.empty(name)));
        }
        files.forEach(
                (name, file) -> inputs.put(name, ports.context().contains(name) ? parsed(name, file) : file.input()));
        return inputs;
    }

    /** The data of a document that no header gives a format. */
    private Input parsed(String name, SampleFile file) {
        try {
            return Input.ofObject(engine.get()
                    .build()
                    .compile("$input")
                    .transform(file.input())
                    .value());
        } catch (InputException e) {
            throw new InputException(name, e.reason(), e);
        }
    }

    private Samples readableSamples() {
        try {
            Map<String, SampleFile> files = sampleFiles();
            files.keySet().removeIf(name -> sample(name).isBlank());
            return files.isEmpty() ? Samples.NONE : new Samples("", inputs(files));
        } catch (UtlxException e) {
            // The run reports it.
            return Samples.NONE;
        }
    }

    private ResolvedScript resolve(String text) {
        return builder().build().resolve(draft.script().path(), text);
    }

    private Utlx.Builder builder() {
        Utlx.Builder builder = engine.get().modules(this::load);
        SampleFolder.FROM_CAMEL.forEach(builder::contextInput);
        return builder;
    }

    /** A module or schema as the page has it, or else as the folder does. */
    private String load(String path) throws IOException {
        for (Source source : draft.sources()) {
            if (source.changed()
                    && Path.of(source.path()).normalize().equals(Path.of(path).normalize())) {
                return source.text();
            }
        }
        try {
            return folder.source(path).text();
        } catch (Rejection e) {
            throw e.status == Rejection.NOT_FOUND ? new NoSuchFileException(path) : new IOException(e.getMessage(), e);
        }
    }
}
