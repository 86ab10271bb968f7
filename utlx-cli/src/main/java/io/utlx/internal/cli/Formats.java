package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.config.Format;
import io.utlx.internal.format.registry.FileEndings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** Formats by their names and by the endings of files. */
final class Formats {
    private static final Map<String, Format> OTHER_NAMES = Map.of(
            "yml", Format.YAML, "ndjson", Format.JSONL, "tsv", Format.CSV, "txt", Format.TEXT, "bin", Format.BINARY);

    private static final Map<String, Format> SCHEMA_ENDINGS = Map.of(
            ".xsd",
            Format.XSD,
            ".schema.json",
            Format.JSCH,
            ".avsc",
            Format.AVRO,
            ".proto",
            Format.PROTO,
            ".edmx",
            Format.OSCH);

    private Formats() {}

    static Format named(String name) {
        return find(name)
                .orElseThrow(() -> new CommandLine.TypeConversionException("there is no format '" + name + "', only "
                        + Arrays.stream(Format.values()).map(Format::keyword).collect(Collectors.joining(", "))));
    }

    private static Optional<Format> find(String name) {
        return Format.named(name).or(() -> Optional.ofNullable(OTHER_NAMES.get(name.toLowerCase(Locale.ROOT))));
    }

    /** The schema format that a file's ending names. */
    static Optional<Format> ofSchema(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return SCHEMA_ENDINGS.keySet().stream()
                .filter(name::endsWith)
                .findFirst()
                .map(SCHEMA_ENDINGS::get);
    }

    static boolean isSchema(Format format) {
        return format == Format.TSCH || SCHEMA_ENDINGS.containsValue(format);
    }

    /** The input, with the ending of its file as a hint for {@code auto}. */
    static Input hinted(Input input, Path file) {
        return FileEndings.mediaTypeHint(file).map(input::withContentType).orElse(input);
    }
}
