package io.utlx.internal.stdlib.mime;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Media types by file extension, and back. */
final class MediaTypes implements Topic {
    private record Known(String extension, String mediaType) {}

    /** Lookups in both directions take the first row that fits. */
    private static final List<Known> TABLE = List.of(
            new Known("avi", "video/x-msvideo"),
            new Known("css", "text/css"),
            new Known("csv", "text/csv"),
            new Known("doc", "application/msword"),
            new Known("docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
            new Known("gif", "image/gif"),
            new Known("html", "text/html"),
            new Known("jpg", "image/jpeg"),
            new Known("jpeg", "image/jpeg"),
            new Known("js", "text/javascript"),
            new Known("json", "application/json"),
            new Known("mov", "video/quicktime"),
            new Known("mp3", "audio/mpeg"),
            new Known("mp4", "video/mp4"),
            new Known("ogg", "audio/ogg"),
            new Known("pdf", "application/pdf"),
            new Known("png", "image/png"),
            new Known("svg", "image/svg+xml"),
            new Known("txt", "text/plain"),
            new Known("wav", "audio/wav"),
            new Known("webp", "image/webp"),
            new Known("xls", "application/vnd.ms-excel"),
            new Known("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
            new Known("xml", "text/xml"),
            new Known("xml", "application/xml"),
            new Known("zip", "application/zip"));

    @Override
    public void declare(Catalog catalog) {
        String extensions = TABLE.stream().map(Known::extension).distinct().collect(Collectors.joining(", "));
        catalog.define(
                        "getMimeType",
                        "The media type for a file name or a bare extension, whatever its letter case. It knows "
                                + extensions + "; all else is `application/octet-stream`.")
                .example("getMimeType('invoice.PDF')", "'application/pdf'")
                .takes(STRING.as("name"))
                .returns(
                        STRING,
                        name -> lookUp(name.substring(name.lastIndexOf('.') + 1), Known::extension)
                                .map(Known::mediaType)
                                .orElse("application/octet-stream"));
        catalog.define(
                        "getExtension",
                        "The file extension, without its dot, for a media type that `getMimeType` gives or for"
                                + " `application/xml`; all else is `bin`. Letter case and parameters do not matter.")
                .example("getExtension('text/csv; charset=UTF-8')", "'csv'")
                .takes(STRING.as("mediaType"))
                .returns(
                        STRING,
                        type -> lookUp(HeaderParameters.mediaType(type), Known::mediaType)
                                .map(Known::extension)
                                .orElse("bin"));
    }

    private static Optional<Known> lookUp(String wanted, Function<Known, String> column) {
        return TABLE.stream()
                .filter(row -> column.apply(row).equalsIgnoreCase(wanted))
                .findFirst();
    }
}
