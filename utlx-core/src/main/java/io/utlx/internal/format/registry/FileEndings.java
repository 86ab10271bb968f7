package io.utlx.internal.format.registry;

import io.utlx.config.Format;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Formats and the endings of their files, for the tools that read and write samples. */
public final class FileEndings {
    private static final Map<String, Format> STRUCTURED = Map.of(
            "json", Format.JSON,
            "jsonl", Format.JSONL,
            "ndjson", Format.JSONL,
            "xml", Format.XML,
            "csv", Format.CSV,
            "tsv", Format.CSV,
            "yaml", Format.YAML,
            "yml", Format.YAML);

    private FileEndings() {}

    /** The ending for a file in this format. It has no dot, so that {@code CASE.ROLE.EXT} can be taken apart. */
    public static String of(Format format) {
        return switch (format) {
            case ODATA, JAVA, TSCH, JSCH -> "json";
            case AVRO -> "avsc";
            case OSCH -> "edmx";
            case TEXT -> "txt";
            case BINARY -> "bin";
            default -> format.keyword();
        };
    }

    /** The structured format that a file's ending names. */
    public static Optional<Format> formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? Optional.empty() : Optional.ofNullable(STRUCTURED.get(name.substring(dot + 1)));
    }

    /** The media type that an ending gives, where content alone misleads: one column of CSV, one line of JSON Lines. */
    public static Optional<String> mediaTypeHint(Path file) {
        return formatOf(file)
                .filter(format -> format != Format.JSON && format != Format.XML)
                .map(Format::mediaType);
    }
}
