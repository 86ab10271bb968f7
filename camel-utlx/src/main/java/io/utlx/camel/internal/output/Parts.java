package io.utlx.camel.internal.output;

import io.utlx.Output;
import java.io.Closeable;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.support.DefaultMessage;
import org.apache.camel.support.ExchangeHelper;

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
        Result result = convert.apply(remaining.next());
        Message part = new DefaultMessage(parent.getContext());
        part.copyFromWithNewBody(parent.getMessage(), result.body());
        String charset = result.label(part);
        if (charset != null && !charset.equalsIgnoreCase(ExchangeHelper.getCharsetName(parent))) {
            part.setHeader(Exchange.CHARSET_NAME, charset);
        }
        return part;
    }

    @Override
    public void close() {
        records.close();
    }
}
