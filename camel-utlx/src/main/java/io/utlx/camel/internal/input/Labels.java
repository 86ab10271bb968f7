package io.utlx.camel.internal.input;

import io.utlx.Input;
import io.utlx.error.InputException;
import io.utlx.internal.base.Wording;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.WrappedFile;
import org.apache.camel.util.IOHelper;
import org.apache.camel.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Gives an input the content type and charset that its message names. */
final class Labels {
    private Labels() {}

    /**
     * The charset is that of the header CamelCharsetName, else of Content-Type, else of the exchange's property. What
     * an earlier result of ours has left in these counts only for that result.
     *
     * @param document the content of the input
     */
    static Input ofBody(Input input, Object document, String name, Exchange exchange, boolean needsFormat)
            throws IOException {
        boolean needsCharset = !(document instanceof String || document instanceof Reader);
        if (!needsCharset && !needsFormat) {
            return input;
        }
        Message message = exchange.getMessage();
        ResultLabel outdated = outdated(document, exchange);
        String contentType = unlessFrom(outdated, message.getHeader(Exchange.CONTENT_TYPE));
        if (!needsCharset) {
            return contentType == null
                    ? input
                    : input.withContentType(StringHelper.before(contentType, ";", contentType));
        }
        boolean namesCharset = contentType != null
                && contentType.indexOf(';') >= 0
                && contentType.toLowerCase(Locale.ROOT).contains("charset");
        String charset = unlessFrom(outdated, message.getHeader(Exchange.CHARSET_NAME));
        if (charset == null && !namesCharset) {
            charset = ofProperty(document, exchange, outdated);
        }
        Input labelled = withCharset(input, name, charset);
        return contentType != null && (needsFormat || namesCharset) ? labelled.withContentType(contentType) : labelled;
    }

    /** For a consumed file that is no longer the body. Its consumer put the option {@code charset} in a property. */
    static Input ofFile(Input input, Object file, String name, Exchange exchange) {
        Object charset = exchange.getProperty(ExchangePropertyKey.CHARSET_NAME);
        ResultLabel label = ResultLabel.on(exchange);
        return withCharset(
                input, name, text(label != null && label.isOwn(charset) ? label.displacedFor(file) : charset));
    }

    /** The label of an earlier result, if the exchange has one and the document is another. */
    private static @Nullable ResultLabel outdated(Object document, Exchange exchange) throws IOException {
        ResultLabel label = ResultLabel.on(exchange);
        boolean current = label == null
                || label.isFor(exchange.getMessage().getBody())
                || Bodies.areSame(label.body(), document, label.charset(), exchange);
        return current ? null : label;
    }

    private static @Nullable String unlessFrom(@Nullable ResultLabel outdated, @Nullable Object header) {
        return outdated != null && outdated.isOwn(header) ? null : text(header);
    }

    private static @Nullable String ofProperty(Object document, Exchange exchange, @Nullable ResultLabel outdated)
            throws IOException {
        Object property = exchange.getProperty(ExchangePropertyKey.CHARSET_NAME);
        Object body = exchange.getMessage().getBody();
        if (outdated == null || !outdated.isOwn(property)) {
            String charset = text(property);
            // Camel's HTTP clients name UTF-8 for a reply that names nothing, though its XML declaration may.
            boolean assumed = "UTF-8".equalsIgnoreCase(charset)
                    && !(body instanceof WrappedFile)
                    && exchange.getMessage().getHeader(Exchange.HTTP_RESPONSE_CODE) != null;
            return assumed ? null : charset;
        }
        Object displaced = outdated.displacedFor(body);
        if (displaced != null) {
            return text(displaced);
        }
        // Camel encodes text in that charset still, so it is the best guess for bytes that could not be read otherwise.
        boolean encodedByCamel = !outdated.charset().equals(StandardCharsets.UTF_8)
                && !(body instanceof WrappedFile)
                && Bodies.needsCharset(document, exchange);
        return encodedByCamel ? text(property) : null;
    }

    private static Input withCharset(Input input, String name, @Nullable String charset) {
        if (charset == null) {
            return input;
        }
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
