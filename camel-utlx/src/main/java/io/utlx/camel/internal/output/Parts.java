package io.utlx.camel.internal.output;

import io.utlx.Output;
import java.io.Closeable;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultMessage;
import org.jspecify.annotations.Nullable;

/** The elements of a result for Camel's splitter, which closes this when it ends or fails. */
public final class Parts implements Iterator<Object>, Closeable {
    private final Exchange parent;
    private final Stream<Output> records;
    private final Iterator<Output> remaining;
    private final Function<Output, Result> convert;

    public Parts(Exchange parent, Stream<Output> records, Function<Output, Result> convert) {
        this.parent = parent;
        this.records = records;
        this.remaining = records.iterator();
        this.convert = convert;
    }

    @Override
    public boolean hasNext() {
        return remaining.hasNext();
    }

    /** A message, since the splitter drops a null part, and a part has another content type than its parent. */
    @Override
    public Object next() {
        return new Part(parent, convert.apply(remaining.next()));
    }

    @Override
    public void close() {
        records.close();
    }

    /** A charset is a property of the exchange, which a part has only once the splitter has made one for it. */
    private static final class Part extends DefaultMessage {
        private @Nullable Result undescribed;

        Part(Exchange parent, Result result) {
            super(parent.getContext());
            copyFromWithNewBody(parent.getMessage(), result.body());
            undescribed = result;
        }

        @Override
        public void setExchange(@Nullable Exchange exchange) {
            super.setExchange(exchange);
            Result result = undescribed;
            if (result != null && exchange != null) {
                undescribed = null;
                result.describe(exchange);
            }
        }
    }
}
