package io.utlx.internal.editor.playground;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The files of the page, and under {@code vs/} those of the Monaco editor, from the class path. */
final class Assets {
    /** The version is that of the dependency, and utlx-cli's pom lists the files that its jar takes. */
    private static final String MONACO = "/META-INF/resources/webjars/monaco-editor/0.52.2/min/";

    private static final Pattern PLAIN_PATH = Pattern.compile("(?:[\\w-]+[./]){1,12}(\\w+)");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html", "text/html; charset=UTF-8",
            "js", "text/javascript; charset=UTF-8",
            "css", "text/css; charset=UTF-8",
            "svg", "image/svg+xml",
            "ttf", "font/ttf");

    private Assets() {}

    @SuppressWarnings("ArrayRecordComponent") // It is only sent, never compared.
    record Asset(String mediaType, byte[] content) {}

    static Asset find(String path) throws IOException {
        String file = path.isEmpty() ? "index.html" : path;
        Matcher plain = PLAIN_PATH.matcher(file);
        String mediaType = plain.matches() ? MEDIA_TYPES.get(plain.group(1)) : null;
        if (mediaType != null) {
            try (InputStream stream =
                    Assets.class.getResourceAsStream((file.startsWith("vs/") ? MONACO : "page/") + file)) {
                if (stream != null) {
                    return new Asset(mediaType, stream.readAllBytes());
                }
            }
        }
        throw new Rejection(Rejection.NOT_FOUND, "There is no such page.");
    }
}
