package io.utlx.internal.format.registry;

import io.utlx.config.Format;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.json.JsonCodec;
import io.utlx.udm.ObjectValue;
import org.jspecify.annotations.Nullable;

/** What {@code input auto} can find. */
enum Detected {
    JSON(Format.JSON),
    JSON_LINES(Format.JSONL),
    /** Which of the two shows while it is read, at no cost. */
    JSON_OR_LINES(Format.JSON),
    XML(Format.XML),
    CSV(Format.CSV),
    TSV(Format.CSV),
    YAML(Format.YAML);

    private final Format format;

    Detected(Format format) {
        this.format = format;
    }

    Format format() {
        return format;
    }

    /** What a media type in lower case names, if anything. */
    static @Nullable Detected byMediaType(@Nullable String mediaType) {
        if (mediaType == null) {
            return null;
        }
        return switch (mediaType.substring(mediaType.indexOf('/') + 1)) {
            case "json", "x-json" -> JSON;
            case "ndjson", "x-ndjson", "jsonl", "x-jsonl", "jsonlines", "x-jsonlines", "stream+json" -> JSON_LINES;
            case "xml" -> XML;
            case "csv", "x-csv", "comma-separated-values" -> CSV;
            case "tsv", "tab-separated-values" -> TSV;
            case "yaml", "x-yaml", "yml" -> YAML;
            default ->
                mediaType.endsWith("+json")
                        ? JSON
                        : mediaType.endsWith("+xml") ? XML : mediaType.endsWith("+yaml") ? YAML : null;
        };
    }

    /** A reader with those of the options that its format knows. */
    DocumentReader reader(Options given, Projection projection) {
        Options options = new Options(
                this == TSV
                        ? ObjectValue.builder()
                                .put("delimiter", "\t")
                                .putAll(given.given())
                                .build()
                        : given.given(),
                given.dialect());
        return this == JSON_OR_LINES
                ? JsonCodec.readerOfEither(options, projection)
                : Codecs.of(format).reader(options, projection);
    }
}
