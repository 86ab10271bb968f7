package io.utlx.internal.cli;

import io.utlx.ContentType;
import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.config.Format;
import io.utlx.udm.Kind;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs a mapping and delivers its outputs: all of them, or after a failure none. */
final class Delivery {
    private final Transformation mapping;
    private final Map<String, NamedFile> files;
    private final boolean raw;
    private final List<Destination> destinations = new ArrayList<>();

    Delivery(Transformation mapping, List<NamedFile> files, boolean raw) {
        List<String> declared = List.copyOf(mapping.outputFormats().keySet());
        this.mapping = mapping;
        this.files = NamedFile.assign(files, declared, "output");
        this.raw = raw;
        if (!declared.containsAll(this.files.keySet())) {
            throw new UsageException("the script's outputs are " + String.join(", ", declared));
        }
        if (declared.size() - this.files.size() > 1) {
            throw new UsageException(
                    "the script has several outputs, and only one can go to standard output; name their"
                            + " files with "
                            + declared.stream()
                                    .map(name -> "-o " + name + "=FILE")
                                    .collect(Collectors.joining(" ")));
        }
    }

    /** Fills the destinations. */
    private interface Writing {
        void run() throws IOException;
    }

    void run(Map<String, Input> inputs) throws IOException {
        Map<String, Format> formats = mapping.outputFormats();
        // Whether a result is a string is known only once it is there.
        if (formats.size() > 1 || raw) {
            runWhole(inputs, result -> {});
            return;
        }
        deliver(() -> {
            Map.Entry<String, Format> only = formats.entrySet().iterator().next();
            Destination destination = open(only.getKey(), only.getValue());
            destination.ends(mapping.transformTo(inputs, destination.stream()));
        });
    }

    /** Runs without streaming, so that each result can be looked at once it is delivered. */
    void runWhole(Map<String, Input> inputs, Consumer<Value> delivered) throws IOException {
        Map<String, Output> results = mapping.transform(inputs).byName();
        deliver(() -> {
            for (Map.Entry<String, Output> output : results.entrySet()) {
                write(
                        output.getValue(),
                        open(output.getKey(), output.getValue().contentType().format()));
            }
        });
        results.values().forEach(output -> delivered.accept(output.value()));
    }

    private void deliver(Writing writing) throws IOException {
        try {
            writing.run();
            for (Destination destination : destinations) {
                destination.commit();
            }
        } finally {
            for (Destination destination : destinations) {
                destination.close();
            }
        }
    }

    private Destination open(String name, Format format) throws IOException {
        NamedFile file = files.getOrDefault(name, NamedFile.STANDARD);
        Destination destination =
                file.isStandard() ? new StandardOutput(format, mapping.limits()) : new OutputFile(file.file());
        destinations.add(destination);
        return destination;
    }

    private void write(Output output, Destination destination) throws IOException {
        Value value = output.value();
        if (raw && value.isScalar() && !value.isNull() && value.kind() != Kind.OBJECT) {
            destination.stream().write(value.text().getBytes(StandardCharsets.UTF_8));
            destination.ends(new ContentType(Format.JSON, StandardCharsets.UTF_8));
        } else {
            output.writeTo(destination.stream());
            destination.ends(output.contentType());
        }
    }
}
