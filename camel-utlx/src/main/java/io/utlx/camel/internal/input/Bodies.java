package io.utlx.camel.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.apache.camel.util.IOHelper;
import org.jspecify.annotations.Nullable;

/** Looks into bodies that are in memory, without using them up. */
public final class Bodies {
    private static final Pattern DECLARES_ENCODING = Pattern.compile("\\s*<\\?xml\\s[^>]*encoding");
    private static final int DECLARATION_LENGTH = 256;

    private Bodies() {}

    /** Whether both are one document, though Camel may have converted it between text, bytes and a stream cache. */
    public static boolean areSame(@Nullable Object one, Object other, Charset charset, Exchange exchange)
            throws IOException {
        if (one instanceof StreamCache spooled && !spooled.inMemory()) {
            return other instanceof StreamCache copy && copy.length() == spooled.length();
        }
        byte[] bytes = bytesOf(other, charset, exchange);
        return bytes != null && Arrays.equals(bytes, bytesOf(one, charset, exchange));
    }

    /** Whether the content is bytes that neither declare an encoding nor are UTF-8, and so need a charset. */
    static boolean needsCharset(Object content, Exchange exchange) throws IOException {
        byte[] bytes = bytesOf(content, StandardCharsets.UTF_8, exchange);
        if (bytes == null) {
            return false;
        }
        String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_LENGTH), StandardCharsets.ISO_8859_1);
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return false;
        } catch (CharacterCodingException e) {
            return !DECLARES_ENCODING.matcher(start).lookingAt();
        }
    }

    private static byte @Nullable [] bytesOf(@Nullable Object content, Charset charset, Exchange exchange)
            throws IOException {
        Object own = content instanceof StreamCache cache && cache.inMemory() ? fromStart(cache, exchange) : content;
        if (own instanceof String text) {
            return text.getBytes(charset);
        }
        return own instanceof byte[] bytes ? bytes : null;
    }

    private static @Nullable Object fromStart(StreamCache cache, Exchange exchange) throws IOException {
        cache.reset();
        StreamCache copy = cache.copy(exchange);
        cache.reset();
        if (copy instanceof Reader reader) {
            return IOHelper.toString(reader);
        }
        return copy instanceof InputStream stream ? stream.readAllBytes() : null;
    }
}
