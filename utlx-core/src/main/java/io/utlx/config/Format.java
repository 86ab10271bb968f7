package io.utlx.config;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A data format that scripts read or write. */
public enum Format {
    /** Input only: decided for each message, by its content type or else its content. */
    AUTO("application/octet-stream"),
    /** JSON (RFC 8259). */
    JSON("application/json"),
    /** JSON Lines: an array, one value a line. */
    JSONL("application/x-ndjson"),
    /** XML 1.0 with namespaces. */
    XML("application/xml"),
    /** Delimited text (RFC 4180). */
    CSV("text/csv"),
    /** YAML 1.2. */
    YAML("application/yaml"),
    /** OData v4 JSON. */
    ODATA("application/json"),
    /** One string. */
    TEXT("text/plain"),
    /** One binary. */
    BINARY("application/octet-stream"),
    /** The host's Java objects. */
    JAVA("application/x-java-object"),
    /** An XML Schema. This and the other schema formats need the module {@code utlx-schema}. */
    XSD("application/xml"),
    /** A JSON Schema. */
    JSCH("application/schema+json"),
    /** An Avro schema. */
    AVRO("application/json"),
    /** A Protocol Buffers definition. */
    PROTO("text/plain"),
    /** OData metadata (EDMX). */
    OSCH("application/xml"),
    /** A Frictionless Table Schema. */
    TSCH("application/json");

    private final String mediaType;

    Format(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The media type of output in this format, without parameters. */
    public String mediaType() {
        return mediaType;
    }

    /** The word for this format in a script's header. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The format with this keyword, in any letter case. */
    public static Optional<Format> named(String keyword) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(keyword))
                .findFirst();
    }
}
