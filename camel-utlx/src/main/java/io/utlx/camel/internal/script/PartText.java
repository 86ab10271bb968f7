package io.utlx.camel.internal.script;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.camel.internal.input.Bodies;
import io.utlx.camel.internal.input.ResultLabel;
import io.utlx.camel.internal.output.PlainText;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.objects.ValueView;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.camel.Exchange;
import org.apache.camel.support.ExchangeHelper;
import org.jspecify.annotations.Nullable;

/**
 * A body that is the text of an element which a script gave, such as a part of a split. Parsed again it would be a
 * document around that element, in which {@code $input.@sku} is null, so the next script gets the element itself.
 */
record PartText(Transformation script, String name, Limits limits) {
    /** The element, or null if the body is anything else or the script is written for the document. */
    @Nullable
    Input element(Exchange exchange) {
        ResultLabel label = ResultLabel.on(exchange);
        Object body = exchange.getMessage().getBody();
        if (label == null
                || body == null
                || body instanceof ValueView
                || !(label.body() instanceof ValueView view)
                || !(view.value() instanceof XmlElement element)
                || !isWrittenFor(element)) {
            return null;
        }
        try {
            boolean isText = body instanceof String || body instanceof Reader;
            Charset charset = isText ? StandardCharsets.UTF_8 : ExchangeHelper.getCharset(exchange);
            byte[] written = PlainText.document(element, charset, limits);
            return Bodies.areSame(written, body, charset, exchange) ? Input.ofObject(element) : null;
        } catch (IOException e) {
            throw new InputException(name, "the body cannot be read: " + e, e);
        }
    }

    private boolean isWrittenFor(XmlElement element) {
        Format format = script.inputFormat(name);
        return format != Format.TEXT
                && format != Format.BINARY
                && !element.isDocument()
                && (script.follows(Rule.PARTS_STAY_ELEMENTS) || !script.mayRead(name, element.name()));
    }
}
