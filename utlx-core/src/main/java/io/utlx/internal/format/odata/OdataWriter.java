package io.utlx.internal.format.odata;

import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.json.JsonStyle;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes JSON with OData's wrapper, and with as many annotations as the option {@code metadata} says. */
record OdataWriter(
        JsonWriter json, Metadata metadata, @Nullable String context, boolean wrapCollection)
        implements DocumentWriter {
    private static final String CONTEXT = "@odata.context";
    private static final String COUNT = "@odata.count";
    private static final String NEXT_LINK = "@odata.nextLink";

    enum Metadata {
        MINIMAL,
        FULL,
        NONE;

        boolean shows(String key) {
            return this == FULL
                    || !OdataValues.isAnnotation(key)
                    || (this == MINIMAL && (key.equals(CONTEXT) || key.endsWith(COUNT) || key.endsWith(NEXT_LINK)));
        }
    }

    static OdataWriter of(Options options) {
        String metadata = options.choice("metadata", "minimal", "full", "none").orElse("minimal");
        return new OdataWriter(
                new JsonWriter(JsonStyle.of(options), false),
                Metadata.valueOf(metadata.toUpperCase(Locale.ROOT)),
                options.text("context").orElse(null),
                options.flag("wrapCollection", true));
    }

    @Override
    public Charset charset(Value value) {
        return json.charset(value);
    }

    @Override
    public void write(Value value, OutputStream out, Budget budget) throws IOException {
        json.write(metadata == Metadata.NONE ? value : document(value), metadata::shows, out, budget);
    }

    private Value document(Value value) {
        Value shown =
                value instanceof XmlElement element ? json.style().elements().of(element) : value;
        if (shown instanceof ObjectValue object) {
            return withContext(object);
        }
        if (shown instanceof ArrayValue array) {
            return wrapCollection ? wrapped(array) : array;
        }
        // A context needs an object to stand in, and OData puts a single value under the same key as a collection.
        return context == null
                ? shown
                : withContext(
                        ObjectValue.builder().put(OdataValues.VALUE, shown).build());
    }

    /** OData wants the context first. */
    private ObjectValue withContext(ObjectValue object) {
        if (context == null && !object.has(CONTEXT)) {
            return object;
        }
        Value url = context == null ? object.get(CONTEXT) : StringValue.of(context);
        return ObjectValue.builder()
                .put(CONTEXT, url)
                .putAll(object)
                .put(CONTEXT, url)
                .build();
    }

    private ObjectValue wrapped(ArrayValue array) {
        ObjectValue.Builder wrapper = ObjectValue.builder();
        if (metadata == Metadata.FULL) {
            wrapper.put(COUNT, NumberValue.of(array.size()));
        }
        return withContext(wrapper.put(OdataValues.VALUE, array).build());
    }
}
