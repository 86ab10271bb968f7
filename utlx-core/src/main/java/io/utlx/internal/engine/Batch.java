package io.utlx.internal.engine;

import io.utlx.error.LimitException;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Several documents that are one input: an array of them. They are all in memory, and so share the limits on size. */
public record Batch(List<Payload> documents) {
    /** The array. The function reads one document, whose source has the index in its name. */
    Value read(Source whole, String name, BiFunction<Payload, Source, Value> reader) {
        Budget budget = whole.budget();
        List<Value> values = new ArrayList<>(documents.size());
        for (Payload document : documents) {
            int index = values.size();
            try {
                values.add(read(document, whole, name + "[" + index + "]", reader));
            } catch (LimitException e) {
                for (Limit shared : List.of(Limit.INPUT_BYTES, Limit.INPUT_VALUES)) {
                    if (shared.option().equals(e.option())) {
                        throw shared.exceeded("The batch up to $" + name + "[" + index + "]", budget.limits());
                    }
                }
                throw e;
            }
        }
        return ArrayValue.copyOf(values);
    }

    private static Value read(Payload document, Source whole, String name, BiFunction<Payload, Source, Value> reader) {
        Object content = document.content();
        try {
            // In memory, since a reader that looks ahead in a stream goes on with another meter.
            content = document.isObject() ? content : Contents.inMemory(content, whole.meter(), whole.budget());
        } catch (IOException e) {
            throw new Source(name, content, null, null, whole.budget()).error(e);
        }
        Source source = new Source(name, content, document.charset(), document.mediaType(), whole.budget());
        source.meter().continueFrom(whole.meter());
        Value value =
                content instanceof Batch inner ? inner.read(source, name, reader) : reader.apply(document, source);
        long size = document.isObject() ? 0 : Contents.length(content);
        whole.meter()
                .countBytes(
                        Math.max(size, source.meter().bytes() - whole.meter().bytes()));
        whole.meter()
                .countValues(Math.max(1, source.meter().values() - whole.meter().values()));
        return value;
    }
}
