package io.utlx.camel.internal.input;

import io.utlx.ContentType;
import io.utlx.config.Format;
import io.utlx.internal.format.objects.ValueView;
import io.utlx.udm.XmlElement;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePropertyKey;
import org.apache.camel.Message;
import org.apache.camel.WrappedFile;
import org.jspecify.annotations.Nullable;

/**
 * The Content-Type and charset that an exchange got for one of our results. Camel keeps both when a step replaces the
 * body, so this knows which body they are about. It knows its own values by identity: an equal one that a later step
 * sets is that step's word.
 */
@SuppressWarnings("ReferenceEquality")
public final class ResultLabel {
    /** The exchange property that holds the latest one. */
    static final String PROPERTY = "CamelUtlxResultLabel";

    private final @Nullable Object body;
    private final Charset charset;
    private final String charsetName;
    private final @Nullable Object contentType;
    private final @Nullable Displaced displaced;

    /** The charset that someone else had named for an earlier body, which may yet come back. */
    private record Displaced(Reference<@Nullable Object> body, Object charset) {}

    private ResultLabel(
            @Nullable Object body, Charset charset, @Nullable Object contentType, @Nullable Displaced displaced) {
        this.body = body;
        this.charset = charset;
        this.charsetName = String.valueOf(charset.name().toCharArray());
        this.contentType = contentType;
        this.displaced = displaced;
    }

    public static @Nullable ResultLabel on(Exchange exchange) {
        return exchange.getProperty(PROPERTY) instanceof ResultLabel label ? label : null;
    }

    /** Labels the exchange for the document that is about to be its body. */
    public static void ofDocument(Exchange exchange, @Nullable Object body, ContentType written) {
        String contentType = written.toString();
        boolean isText = written.format() != Format.BINARY;
        // A copy, since a type without a charset is a constant.
        Object own = isText ? contentType : String.valueOf(contentType.toCharArray());
        exchange.getMessage().setHeader(Exchange.CONTENT_TYPE, own);
        attach(exchange, body, isText ? written.charset() : null, own);
    }

    /**
     * The same for objects, which have no charset: one of ours gives way to UTF-8, and any other stays. An element is
     * always noted, so that its text can be known later.
     */
    public static void ofObjects(Exchange exchange, @Nullable Object body) {
        ResultLabel earlier = on(exchange);
        if (earlier == null && !(body instanceof ValueView view && view.value() instanceof XmlElement)) {
            return;
        }
        Object kept = exchange.getMessage().getHeader(Exchange.CONTENT_TYPE);
        attach(exchange, body, null, body != null && earlier != null && earlier.isOwn(kept) ? kept : null);
    }

    private static void attach(
            Exchange exchange, @Nullable Object body, @Nullable Charset charset, @Nullable Object contentType) {
        Message message = exchange.getMessage();
        ResultLabel earlier = on(exchange);
        Object property = exchange.getProperty(ExchangePropertyKey.CHARSET_NAME);
        Object header = message.getHeader(Exchange.CHARSET_NAME);
        boolean ownProperty = earlier != null && earlier.isOwn(property);
        Displaced displaced = earlier != null && ownProperty
                ? earlier.displaced
                : property == null ? null : new Displaced(new WeakReference<>(message.getBody()), property);
        ResultLabel label =
                new ResultLabel(body, charset != null ? charset : StandardCharsets.UTF_8, contentType, displaced);
        exchange.setProperty(PROPERTY, label);
        if (charset != null || ownProperty) {
            exchange.setProperty(ExchangePropertyKey.CHARSET_NAME, label.charsetName);
        }
        if (header != null && (charset != null || (earlier != null && earlier.isOwn(header)))) {
            message.setHeader(Exchange.CHARSET_NAME, label.charsetName);
        }
    }

    /** Takes off the exchange what is still there of this label, and puts back a charset that it displaced. */
    public void takeOff(Exchange exchange, boolean bodyIsBack) {
        Message message = exchange.getMessage();
        if (isOwn(exchange.getProperty(ExchangePropertyKey.CHARSET_NAME))) {
            exchange.removeProperty(ExchangePropertyKey.CHARSET_NAME);
            if (bodyIsBack && displaced != null) {
                exchange.setProperty(ExchangePropertyKey.CHARSET_NAME, displaced.charset());
            }
        }
        for (String header : new String[] {Exchange.CONTENT_TYPE, Exchange.CHARSET_NAME}) {
            if (isOwn(message.getHeader(header))) {
                message.removeHeader(header);
            }
        }
    }

    /** Whether this value of a header or property is one that this label put there. */
    public boolean isOwn(@Nullable Object value) {
        return value != null && (value == charsetName || value == contentType);
    }

    /**
     * Whether this is the result, or a batch that it began. A document that was written to a stream may be any body but
     * a consumed file.
     */
    boolean isFor(@Nullable Object other) {
        if (body == null && contentType != null) {
            return !(other instanceof WrappedFile);
        }
        return body == other || (other instanceof List<?> batch && !batch.isEmpty() && batch.get(0) == body);
    }

    /** The result. */
    public @Nullable Object body() {
        return body;
    }

    Charset charset() {
        return charset;
    }

    /** Whether this label displaced the charset of that body. */
    public boolean displaced(@Nullable Object earlierBody) {
        return displacedFor(earlierBody) != null;
    }

    /** The charset that the exchange named for this body before we named another, or null. */
    @Nullable
    Object displacedFor(@Nullable Object earlierBody) {
        return displaced != null && earlierBody != null && displaced.body().get() == earlierBody
                ? displaced.charset()
                : null;
    }
}
