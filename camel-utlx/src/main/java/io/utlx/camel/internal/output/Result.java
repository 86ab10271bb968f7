package io.utlx.camel.internal.output;

import io.utlx.ContentType;
import io.utlx.camel.internal.input.ResultLabel;
import io.utlx.config.Format;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.camel.Exchange;
import org.apache.camel.converter.stream.InputStreamCache;
import org.apache.camel.support.ExchangeHelper;
import org.jspecify.annotations.Nullable;

/**
 * A body.
 *
 * @param contentType what it is written as, or null for a Java object
 */
public record Result(@Nullable Object body, @Nullable ContentType contentType) {
    private static final Pattern DECLARED_ENCODING = Pattern.compile("(<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"'])[^\"']*");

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

    /**
     * A document as a String. That has no encoding, and Camel writes it to a file as UTF-8 whatever the exchange names,
     * so an XML declaration can be right only by naming UTF-8.
     */
    static Result ofText(String text, ContentType written) {
        if (written.charset().equals(StandardCharsets.UTF_8)) {
            return new Result(text, written);
        }
        Matcher declaration = DECLARED_ENCODING.matcher(text);
        return declaration.lookingAt()
                ? new Result(
                        declaration.group(1) + "UTF-8" + text.substring(declaration.end()),
                        new ContentType(written.format(), StandardCharsets.UTF_8))
                : new Result(text, written);
    }

    public void setOn(Exchange exchange) {
        String before = charsetOf(exchange);
        describe(exchange);
        exchange.getMessage().setBody(body);
        if (!before.equalsIgnoreCase(charsetOf(exchange))) {
            WatchedMessage.replaceMessageOf(exchange);
        }
    }

    /** Makes the content type and charset of the exchange those of this body, before it is set. */
    public void describe(Exchange exchange) {
        if (contentType != null) {
            ResultLabel.ofDocument(exchange, body, contentType);
        } else {
            exchange.getMessage().removeHeader(Exchange.CONTENT_TYPE);
            ResultLabel.ofObjects(exchange, body);
        }
    }

    /** The same for the value of a script that names no format: a content type stays if it is true of this body too. */
    public void describeKeepingFittingType(Exchange exchange) {
        ResultLabel.ofObjects(exchange, body);
        String type = exchange.getMessage().getHeader(Exchange.CONTENT_TYPE, String.class);
        if (type != null && !FittingType.fits(type, body, charsetOf(exchange))) {
            exchange.getMessage().removeHeader(Exchange.CONTENT_TYPE);
        }
    }

    private static String charsetOf(Exchange exchange) {
        return Objects.requireNonNullElse(ExchangeHelper.getCharsetName(exchange, false), "UTF-8");
    }
}
