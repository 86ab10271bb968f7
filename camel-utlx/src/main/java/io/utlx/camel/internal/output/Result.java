package io.utlx.camel.internal.output;

import io.utlx.ContentType;
import io.utlx.config.Format;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.converter.stream.InputStreamCache;
import org.jspecify.annotations.Nullable;

/**
 * A body.
 *
 * @param contentType what it is written as, or null for a Java object
 */
public record Result(@Nullable Object body, @Nullable ContentType contentType) {
    /** Whether a body of this type is the written document, and not objects. */
    public static boolean isDocument(Class<?> type) {
        return type == String.class || type == byte[].class || type == InputStream.class;
    }

    /** By default a document is text, unless only bytes can keep it as it was written. */
    static Class<?> typeOrDefault(@Nullable Class<?> type, ContentType written) {
        if (type != null) {
            return type;
        }
        boolean text = written.format() != Format.BINARY && written.charset().equals(StandardCharsets.UTF_8);
        return text ? String.class : byte[].class;
    }

    /** A document as bytes or a stream. */
    static Result ofBytes(byte[] bytes, Class<?> type, @Nullable ContentType written) {
        return new Result(type == InputStream.class ? new InputStreamCache(bytes) : bytes, written);
    }

    public void setOn(Exchange exchange) {
        exchange.getMessage().setBody(body);
        describe(exchange);
    }

    /** Makes the content type and charset of the exchange those of this body. */
    public void describe(Exchange exchange) {
        Message message = exchange.getMessage();
        String charset = label(message);
        if (charset != null) {
            exchange.setProperty(ExchangePropertyKey.CHARSET_NAME, charset);
            if (message.getHeader(Exchange.CHARSET_NAME) != null) {
                message.setHeader(Exchange.CHARSET_NAME, charset);
            }
        }
    }

    /** Sets the header Content-Type, and gives the name of the charset if this body has one. */
    @Nullable
    String label(Message message) {
        if (contentType == null) {
            message.removeHeader(Exchange.CONTENT_TYPE);
            return null;
        }
        message.setHeader(Exchange.CONTENT_TYPE, contentType.toString());
        return contentType.format() == Format.BINARY
                ? null
                : contentType.charset().name();
    }
}
