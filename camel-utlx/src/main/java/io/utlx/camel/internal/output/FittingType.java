package io.utlx.camel.internal.output;

import io.utlx.internal.format.objects.ValueView;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.camel.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Judges a Content-Type that a message already has, when a script that names no format gives it a new body. */
final class FittingType {
    private static final Pattern JSON = Pattern.compile(".*[/+](x-)?json");
    private static final Pattern XML = Pattern.compile(".*[/+]xml");
    private static final Pattern OTHER_FORMAT =
            Pattern.compile(".*(csv|tsv|-separated-values|ya?ml|ndjson|jsonl|jsonlines|stream\\+json)");
    private static final Pattern JSON_TEXT =
            Pattern.compile("\\s*([\\[{\"].*|true|false|null|-?\\d[\\d.eE+-]*)", Pattern.DOTALL);

    private FittingType() {}

    /** Whether the type is true of the body as Camel will write it in this charset. */
    static boolean fits(String contentType, @Nullable Object body, String charset) {
        String type = contentType.toLowerCase(Locale.ROOT);
        String mediaType = StringHelper.before(type, ";", type).strip();
        if (body instanceof byte[] bytes) {
            return fitsText(mediaType, new String(bytes, 0, Math.min(bytes.length, 256), StandardCharsets.ISO_8859_1));
        }
        if (body == null || (type.contains("charset") && !type.contains(charset.toLowerCase(Locale.ROOT)))) {
            return false;
        }
        if (body instanceof ValueView view) {
            Value value = view.value();
            return (value instanceof XmlElement ? XML : JSON).matcher(mediaType).matches();
        }
        return fitsText(
                mediaType,
                body instanceof String || body instanceof Number || body instanceof Boolean ? body.toString() : "");
    }

    /** Text may be a document that the script took from its input, under a type that the route has set for it. */
    private static boolean fitsText(String mediaType, String text) {
        if (JSON.matcher(mediaType).matches()) {
            return JSON_TEXT.matcher(text).matches();
        }
        if (XML.matcher(mediaType).matches()) {
            return text.stripLeading().startsWith("<");
        }
        return !OTHER_FORMAT.matcher(mediaType).matches() || text.indexOf('\n') >= 0;
    }
}
