package io.utlx.internal.engine;

import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.objects.BeanMapper;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An input as the host gave it.
 *
 * @param content bytes, a string, a stream, a reader or a path; if {@code isObject}, a {@link Batch} or any object
 * @param mediaType in lower case and without parameters
 */
public record Payload(
        Object content,
        boolean isObject,
        @Nullable Charset charset,
        @Nullable String mediaType,
        BeanMapper beans) {
    Payload withContent(Object other) {
        return new Payload(other, isObject, charset, mediaType, beans);
    }

    /** A copy with the media type of a Content-Type, and with its charset unless one is set already. */
    public Payload withContentType(String contentType) {
        String[] parts = contentType.split(";", -1);
        Charset named = charset;
        for (int i = 1; i < parts.length && named == null && !isObject; i++) {
            String[] parameter = parts[i].split("=", 2);
            if (parameter.length == 2 && parameter[0].strip().equalsIgnoreCase("charset")) {
                named = charsetNamed(parameter[1].replace("\"", "").strip());
            }
        }
        return new Payload(content, isObject, named, parts[0].strip().toLowerCase(Locale.ROOT), beans);
    }

    private static @Nullable Charset charsetNamed(String name) {
        try {
            // Tools that cannot tell the charset call it binary.
            return name.isEmpty() || name.equalsIgnoreCase("binary") ? null : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException("input", "the content type names the unknown encoding " + Wording.quote(name), e);
        }
    }
}
