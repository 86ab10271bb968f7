package io.utlx.camel.internal.input;

import io.utlx.Input;
import io.utlx.config.Format;
import io.utlx.error.InputException;
import io.utlx.internal.format.objects.ValueView;
import io.utlx.internal.limit.Limit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultExchange;
import org.jspecify.annotations.Nullable;

/**
 * When and how a list is read as a batch: an array of the documents in it. A list of exchanges or messages always is.
 *
 * @param anyList whether the option {@code batch} says that the input is such a list, whatever it holds
 */
public record Batching(boolean anyList, boolean failOnNullBody) {
    public static final Batching OF_MESSAGES = new Batching(false, false);

    /** The content as a batch, or null if it is none. */
    @Nullable
    Input read(Object content, String name, Format format, Exchange exchange, Place place, Reading reading) {
        Collection<?> elements = anyList ? asList(content) : messagesIn(content);
        if (elements == null && anyList) {
            throw new InputException(
                    name,
                    "the option batch=true needs a list, but " + place + " is a "
                            + content.getClass().getTypeName(),
                    null);
        }
        return elements == null
                ? null
                : new Walk(format, exchange, reading).batch(elements, name, place == Place.BODY ? exchange : null);
    }

    private static @Nullable Collection<?> asList(@Nullable Object content) {
        if (content instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return content instanceof Collection<?> elements ? elements : null;
    }

    private static @Nullable Collection<?> messagesIn(@Nullable Object content) {
        // A script's own list makes each element anew when it is asked for, and holds no message.
        Collection<?> elements = content instanceof ValueView ? null : asList(content);
        return elements != null && elements.stream().anyMatch(e -> e instanceof Exchange || e instanceof Message)
                ? elements
                : null;
    }

    private final class Walk {
        private final Format format;
        private final Exchange holder;
        private final Reading reading;
        private final long bufferedBefore;
        private final Set<Object> entered = Collections.newSetFromMap(new IdentityHashMap<>());

        Walk(Format format, Exchange holder, Reading reading) {
            this.format = format;
            this.holder = holder;
            this.reading = reading;
            this.bufferedBefore = reading.buffered();
        }

        /** An element that is no message has the labels of the list, if that has any. */
        Input batch(Collection<?> elements, String name, @Nullable Exchange labels) {
            List<Input> documents = new ArrayList<>(elements.size());
            for (Object element : elements) {
                String indexed = name + "[" + documents.size() + "]";
                try {
                    documents.add(document(element, indexed, labels));
                } catch (InputException e) {
                    throw e.inputName().startsWith(indexed) ? e : new InputException(indexed, e.reason(), e.getCause());
                }
            }
            return Input.ofBatch(documents);
        }

        private Input document(@Nullable Object element, String name, @Nullable Exchange labelsOfList) {
            if (element instanceof Exchange exchange) {
                // Its body is what went into the failed step, and would pass for a result.
                if (exchange.getException() != null) {
                    throw new InputException(
                            name, "this exchange has failed: " + exchange.getException(), exchange.getException());
                }
                return body(Place.bodyOf(exchange.getMessage()), name, exchange);
            }
            return element instanceof Message message
                    ? body(Place.bodyOf(message), name, labelsOf(message))
                    : body(Place.holding(element), name, labelsOfList);
        }

        private Input body(Place place, String name, @Nullable Exchange labels) {
            Object body = place.get(holder);
            Collection<?> nested = messagesIn(body);
            if (nested != null) {
                if (!entered.add(body)) {
                    throw new InputException(name, "the batch contains itself", null);
                }
                Input batch = batch(nested, name, labels);
                entered.remove(body);
                return batch;
            }
            Input input = reading.single(body, name, format, holder, place, labels);
            // Streams are kept before the run counts anything, and many of them could fill the heap.
            if (reading.buffered() - bufferedBefore > reading.limits().maxInputBytes()) {
                throw Limit.INPUT_BYTES.exceeded("The batch up to $" + name, reading.limits());
            }
            if (input == null && failOnNullBody) {
                throw new InputException(
                        name, "the body is null; with the option failOnNullBody=false the script gets null", null);
            }
            return input != null ? input : Input.ofObject(null);
        }

        /** A message may have no exchange, or one that has gone on with another message. */
        private Exchange labelsOf(Message message) {
            Exchange own = message.getExchange();
            if (own != null && own.getMessage() == message) {
                return own;
            }
            Exchange carrier = new DefaultExchange(holder.getContext());
            carrier.getMessage().copyFrom(message);
            return carrier;
        }
    }
}
