package io.utlx.camel.internal.output;

import io.utlx.camel.internal.input.ResultLabel;
import java.util.Map;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.WrappedFile;
import org.apache.camel.support.DefaultMessage;
import org.apache.camel.support.ExchangeHelper;
import org.jspecify.annotations.Nullable;

/**
 * The message of a result that changed the charset of its exchange. That charset is a property, which stays when Camel
 * polls a file into the message or, for {@code variableReceive}, puts the earlier body and headers back. Camel's own
 * converters would then decode that body with it, so this message takes it off.
 */
final class WatchedMessage extends DefaultMessage {
    private WatchedMessage(CamelContext context) {
        super(context);
    }

    static void replaceMessageOf(Exchange exchange) {
        WatchedMessage watched = new WatchedMessage(exchange.getContext());
        watched.copyFrom(exchange.getMessage());
        ExchangeHelper.replaceMessage(exchange, watched, false);
    }

    @Override
    public DefaultMessage newInstance() {
        return new WatchedMessage(getCamelContext());
    }

    @Override
    public void setBody(@Nullable Object body) {
        boolean polled = body instanceof WrappedFile && getBody() != null && !(getBody() instanceof WrappedFile);
        super.setBody(body);
        ResultLabel label = polled ? label() : null;
        if (label != null) {
            label.takeOff(getExchange(), label.displaced(body));
        }
    }

    @Override
    public void setHeaders(Map<String, Object> headers) {
        super.setHeaders(headers);
        ResultLabel label = label();
        if (label != null && getBody() != label.body() && !label.isOwn(getHeader(Exchange.CONTENT_TYPE))) {
            label.takeOff(getExchange(), true);
        }
    }

    /** Null for a copy that is not yet the message of its exchange. */
    @SuppressWarnings("ReferenceEquality")
    private @Nullable ResultLabel label() {
        Exchange exchange = getExchange();
        return exchange != null && exchange.getMessage() == this ? ResultLabel.on(exchange) : null;
    }
}
