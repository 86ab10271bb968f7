package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.error.UtlxException;
import io.utlx.internal.check.Checker;
import io.utlx.internal.check.SampleTypes;
import io.utlx.internal.check.Typing;
import io.utlx.internal.compile.Port;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.internal.format.registry.SampleFolder;
import io.utlx.internal.types.ValueType;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A script file, checked against its schemas, the samples on the command line, and the inputs of its tests. */
record CheckedScript(Utlx engine, ResolvedScript script, Typing typing) {
    /** A sample that the command line names cannot be read: the fault of the data, and not of the script. */
    static final class UnreadableSample extends IOException {
        private static final long serialVersionUID = 1;

        UnreadableSample(Path file, UtlxException cause) {
            super("cannot read the sample " + file + ": " + cause.getMessage(), cause);
        }
    }

    static CheckedScript of(Utlx.Builder builder, Path file, List<NamedFile> samples) throws IOException {
        Utlx engine = EngineOptions.engineFor(builder, file);
        ResolvedScript script = engine.resolve(file.toString(), EngineOptions.source(file));
        Map<String, ValueType> types =
                script.diagnostics().isBroken() ? Map.of() : sampleTypes(engine, script, file, samples);
        return new CheckedScript(engine, script, Checker.check(script, types));
    }

    /** Compiles it; its warnings include what the samples show. */
    Transformation compile() {
        return engine.compileResolved(script);
    }

    private static Map<String, ValueType> sampleTypes(
            Utlx engine, ResolvedScript script, Path file, List<NamedFile> given) throws IOException {
        List<Port> inputs = script.inputs().subList(0, script.declaredInputs());
        Map<String, List<Path>> named = byInput(given, inputs, file);
        Path tests = SampleFolder.of(file);
        Map<String, Map<String, Path>> cases = Files.isDirectory(tests) ? SampleFolder.cases(tests) : Map.of();
        Map<String, ValueType> types = new HashMap<>();
        for (Port input : inputs) {
            List<Path> ofTests = new ArrayList<>();
            cases.values()
                    .forEach(files -> files.forEach((role, sample) -> {
                        if (inputNamed(role, inputs).equals(input.name())) {
                            ofTests.add(sample);
                        }
                    }));
            List<Path> ofCommand = named.getOrDefault(input.name(), List.of());
            Map<Path, Value> values = input.type() != ValueType.Basic.ANY || (ofTests.isEmpty() && ofCommand.isEmpty())
                    ? Map.of()
                    : read(engine, script, input.name(), ofCommand, ofTests);
            if (!values.isEmpty()) {
                String label = values.size() > 1
                        ? "the set of samples"
                        : String.valueOf(values.keySet().iterator().next().getFileName());
                types.put(input.name(), SampleTypes.of(List.copyOf(values.values()), label));
            }
        }
        return types;
    }

    /** The first input also answers to "input", unless another has that name. */
    private static String inputNamed(String name, List<Port> inputs) {
        boolean isDeclared = inputs.stream().anyMatch(input -> input.name().equals(name));
        return !isDeclared && name.equals("input") ? inputs.get(0).name() : name;
    }

    private static Map<String, List<Path>> byInput(List<NamedFile> samples, List<Port> inputs, Path script)
            throws IOException {
        List<String> names = inputs.stream().map(Port::name).toList();
        Map<String, List<Path>> files = new HashMap<>();
        for (NamedFile sample : samples) {
            String name = inputNamed(sample.name().orElse(names.get(0)), inputs);
            if (!names.contains(name)) {
                throw new UsageException(script + " has no input named " + name + ", only " + String.join(", ", names));
            }
            if (sample.isStandard()) {
                throw new UsageException("a sample must be a file, and not standard input");
            }
            // Even for an input that has a schema, a wrong path is said.
            sample.open().close();
            files.computeIfAbsent(name, first -> new ArrayList<>()).add(sample.file());
        }
        return files;
    }

    /** The script's own reader would skip what the script leaves alone, so its header reads for another body. */
    private static Map<Path, Value> read(
            Utlx engine, ResolvedScript script, String input, List<Path> ofCommand, List<Path> ofTests)
            throws UnreadableSample {
        Transformation whole;
        try {
            whole = engine.compile(
                    script.tree().source().name(), script.tree().header().span().text() + "\n$" + input);
        } catch (UtlxException reportedWithTheScript) {
            return Map.of();
        }
        Map<Path, Value> values = new LinkedHashMap<>();
        for (List<Path> files : List.of(ofCommand, ofTests)) {
            for (Path file : files) {
                try {
                    values.put(file, whole.read(input, Formats.hinted(Input.of(file), file)));
                } catch (UtlxException e) {
                    // A test may be about a malformed message.
                    if (ofCommand.contains(file)) {
                        throw new UnreadableSample(file, e);
                    }
                }
            }
        }
        return values;
    }
}
