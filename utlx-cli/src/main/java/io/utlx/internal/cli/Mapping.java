package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Format;
import io.utlx.internal.format.registry.Detection;
import io.utlx.internal.format.registry.FileEndings;
import io.utlx.internal.format.registry.SampleFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs a script, an expression or a conversion from files to files: all that the mapping commands share. */
final class Mapping {
    @Option(
            names = {"-i", "--input"},
            paramLabel = "[NAME=]FILE",
            description = "An input; repeat it for several. Default: standard input.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "[NAME=]FILE",
            description = "Where an output goes; the file appears only when it is complete. Default: standard output.")
    List<String> outputs = new ArrayList<>();

    @Option(
            names = {"-r", "--raw-output"},
            description = "Write a result that is a string without quotes.")
    boolean raw;

    @Mixin
    FormatOptions formats = new FormatOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    int script(Path script, List<String> moreInputs, PrintWriter err) throws IOException {
        Transformation mapping = EngineOptions.compile(builder(), script);
        mapping.warnings().forEach(warning -> err.println(ValidateCommand.render("warning", warning)));
        return run(mapping, files(moreInputs), Set.of());
    }

    int expression(String expression, List<String> moreInputs) throws IOException {
        if (expression.indexOf('\uFFFD') >= 0) {
            throw new UsageException("the expression has characters that this terminal's locale cannot pass to Java;"
                    + " set LC_ALL=C.UTF-8, or write them as \\uXXXX");
        }
        List<NamedFile> files = files(moreInputs);
        Set<String> names = files.stream().flatMap(file -> file.name().stream()).collect(Collectors.toSet());
        Utlx.Builder builder = builder();
        names.forEach(builder::contextInput);
        return run(builder.build().compileExpression(expression), files, names);
    }

    /** JSON becomes XML and anything else JSON, unless --to or the ending of the output file names a format. */
    int conversion(List<String> moreInputs, PrintWriter err) throws IOException {
        List<NamedFile> files = files(moreInputs);
        if (files.size() > 1) {
            throw new UsageException("a conversion takes one input");
        }
        NamedFile file = files.isEmpty() ? NamedFile.STANDARD : files.get(0);
        formats.inferSchemas(file.file(), outputs.stream().findFirst().map(Path::of));
        try (Progress progress = new Progress(!outputs.isEmpty())) {
            InputStream stream = progress.watch(file);
            Format from = Optional.ofNullable(formats.from)
                    .or(() -> FileEndings.formatOf(file.file()))
                    .orElse(Format.AUTO);
            if (from == Format.AUTO) {
                Detection found = Detection.of(stream, formats.inputCharset(), engine.limits.toLimits());
                from = found.format();
                stream = found.stream();
            }
            Format to = Optional.ofNullable(formats.to)
                    .or(() -> outputs.stream().findFirst().map(Path::of).flatMap(FileEndings::formatOf))
                    .orElse(from == Format.JSON ? Format.XML : Format.JSON);
            Delivery delivery = delivery(builder().outputFormat(to).build().compileExpression("."));
            Map<String, Input> given = Map.of("input", input(stream, file));
            if (from == Format.XML && DroppedAttributes.arePossible(to, engine.dialect, formats)) {
                delivery.runWhole(given, result -> DroppedAttributes.report(result, to, err));
            } else {
                delivery.run(given);
            }
        }
        return ExitCode.OK;
    }

    private Input input(InputStream stream, NamedFile file) {
        return formats.decoded(Formats.hinted(Input.of(stream), file.file()));
    }

    private Utlx.Builder builder() {
        return formats.applyTo(engine.builder());
    }

    private List<NamedFile> files(List<String> positional) {
        return Stream.concat(positional.stream(), inputs.stream())
                .map(NamedFile::parse)
                .toList();
    }

    private int run(Transformation mapping, List<NamedFile> files, Set<String> undeclared) throws IOException {
        try (Progress progress = new Progress(!outputs.isEmpty())) {
            Map<String, Input> given = EngineOptions.emptyExchange(mapping);
            for (Map.Entry<String, NamedFile> file :
                    byInput(mapping, files, undeclared).entrySet()) {
                Input input = input(progress.watch(file.getValue()), file.getValue());
                given.put(file.getKey(), mapping.inputNames().contains(file.getKey()) ? input : engine.parsed(input));
            }
            write(mapping, given);
        }
        return ExitCode.OK;
    }

    private static Map<String, NamedFile> byInput(
            Transformation mapping, List<NamedFile> files, Set<String> undeclared) {
        List<String> declared = mapping.inputNames();
        String first = declared.get(0);
        Map<String, NamedFile> byInput = new LinkedHashMap<>();
        NamedFile.assign(files, declared, "input").forEach((name, file) -> {
            boolean known =
                    declared.contains(name) || undeclared.contains(name) || SampleFolder.FROM_CAMEL.contains(name);
            boolean meansFirst = name.equals("input") || (files.size() == 1 && declared.size() == 1);
            if (byInput.put(known ? name : first, file) != null || (!known && !meansFirst)) {
                throw new UsageException("the script has no input " + name + ", only " + String.join(", ", declared));
            }
        });
        byInput.putIfAbsent(first, NamedFile.STANDARD);
        for (String name : declared) {
            if (mapping.reads(name) && !byInput.containsKey(name)) {
                throw new UsageException("the script reads $" + name + "; give it with --input " + name + "=FILE");
            }
        }
        return byInput;
    }

    private void write(Transformation mapping, Map<String, Input> given) throws IOException {
        delivery(mapping).run(given);
    }

    private Delivery delivery(Transformation mapping) {
        return new Delivery(mapping, outputs.stream().map(NamedFile::parse).toList(), raw);
    }
}
