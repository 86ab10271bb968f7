package io.utlx.camel.internal.input;

import io.utlx.Input;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.util.IOHelper;
import org.apache.camel.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Gives an input the content type and charset that its message names. */
final class Labels {
    private Labels() {}

    /**
     * The charset is that of the header CamelCharsetName, else of Content-Type, else of the exchange's property, which
     * may be left from an earlier body.
     */
    static Input ofBody(Input input, String name, Exchange exchange, boolean needsCharset, boolean needsFormat) {
        if (!needsCharset && !needsFormat) {
            return input;
        }
        Message message = exchange.getMessage();
        String contentType = text(message.getHeader(Exchange.CONTENT_TYPE));
        if (!needsCharset) {
            return contentType == null
                    ? input
                    : input.withContentType(StringHelper.before(contentType, ";", contentType));
        }
        boolean namesCharset = contentType != null
                && contentType.indexOf(';') >= 0
                && contentType.toLowerCase(Locale.ROOT).contains("charset");
        String charset = text(message.getHeader(Exchange.CHARSET_NAME));
        Input labelled = charset != null
                ? withCharset(input, name, charset)
                : namesCharset ? input : ofFile(input, name, exchange);
        return contentType != null && (needsFormat || namesCharset) ? labelled.withContentType(contentType) : labelled;
    }

    /** A file consumer puts its option {@code charset} in a property. */
    static Input ofFile(Input input, String name, Exchange exchange) {
        String charset = text(exchange.getProperty(ExchangePropertyKey.CHARSET_NAME));
        return charset == null ? input : withCharset(input, name, charset);
    }

    private static Input withCharset(Input input, String name, String charset) {
        try {
            return input.withCharset(Charset.forName(IOHelper.normalizeCharset(charset)));
        } catch (IllegalArgumentException e) {
            throw new InputException(name, "CamelCharsetName names the unknown encoding " + Wording.quote(charset), e);
        }
    }

    /** Kafka's headers are bytes, and a repeated HTTP header is a list. */
    private static @Nullable String text(@Nullable Object header) {
        if (header instanceof byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        if (header instanceof List<?> repeated) {
            return repeated.isEmpty() ? null : text(repeated.get(0));
        }
        return header == null ? null : header.toString();
    }
}
