package io.utlx.camel.dataformat;

import io.utlx.camel.UtlxOptions;
import io.utlx.camel.internal.dataformat.Marshaller;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.camel.CamelContext;
import org.apache.camel.CamelContextAware;
import org.apache.camel.Exchange;
import org.apache.camel.spi.DataFormat;
import org.apache.camel.spi.DataFormatName;
import org.apache.camel.spi.annotations.Dataformat;
import org.apache.camel.support.service.ServiceSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads a document into mutable collections or beans, and writes objects as a document. Its options take effect when
 * it starts.
 *
 * <pre>{@code
 * from("file:prices").to("dataformat:utlx:unmarshal?format=csv&delimiter=;");
 * from("file:prices").unmarshal(new UtlxDataFormat("csv").option("delimiter", ";"));
 * }</pre>
 */
@Dataformat("utlx")
public class UtlxDataFormat extends ServiceSupport implements DataFormat, DataFormatName, CamelContextAware {
    private final Map<String, Object> options = new LinkedHashMap<>();
    private final Map<String, Object> inputOptions = new LinkedHashMap<>();
    private final Map<String, Object> outputOptions = new LinkedHashMap<>();
    private final UtlxOptions configuration = new UtlxOptions();
    private @Nullable CamelContext camelContext;
    private @Nullable String format;
    private @Nullable Class<?> unmarshalType;
    private volatile @Nullable Marshaller marshaller;

    /** A data format whose format is {@linkplain #setFormat set} later. */
    public UtlxDataFormat() {}

    /** A data format with this {@linkplain #setFormat format}. */
    public UtlxDataFormat(String format) {
        this.format = format;
    }

    @Override
    public String getDataFormatName() {
        return "utlx";
    }

    @Override
    protected void doStart() {
        if (camelContext != null) {
            marshaller = new Marshaller(this, camelContext);
        }
    }

    @Override
    public void marshal(Exchange exchange, @Nullable Object graph, OutputStream stream) {
        marshaller(exchange).marshal(exchange, graph, stream);
    }

    @Override
    public @Nullable Object unmarshal(Exchange exchange, InputStream stream) {
        return marshaller(exchange).unmarshal(exchange, stream);
    }

    /** Takes the body as it is, since Camel's way to a stream would encode a text or a file anew. */
    @Override
    public @Nullable Object unmarshal(Exchange exchange, @Nullable Object body) {
        return marshaller(exchange).unmarshal(exchange, body);
    }

    private Marshaller marshaller(Exchange exchange) {
        Marshaller current = marshaller;
        if (current == null) {
            current = new Marshaller(this, Objects.requireNonNullElse(camelContext, exchange.getContext()));
            marshaller = current;
        }
        return current;
    }

    public @Nullable String getFormat() {
        return format;
    }

    /** The format, as a script's header names it: json, jsonl, xml, csv, yaml, odata, text or binary. Required. */
    public void setFormat(String format) {
        this.format = format;
    }

    public @Nullable Class<?> getUnmarshalType() {
        return unmarshalType;
    }

    /** The class that a document, or each element of an array, is bound to. By default maps, lists and scalars. */
    public void setUnmarshalType(@Nullable Class<?> unmarshalType) {
        this.unmarshalType = unmarshalType;
    }

    /** Sets an option of the format, for reading, writing or both, whichever takes it. */
    public UtlxDataFormat option(String name, Object value) {
        options.put(name, value);
        return this;
    }

    /** The options of the format by name, to be changed in place. */
    public Map<String, Object> getOptions() {
        return options;
    }

    /** Sets these {@linkplain #option options of the format}, beside any others. */
    public void setOptions(Map<String, ?> options) {
        this.options.putAll(options);
    }

    /** The options of the format that are for reading alone, to be changed in place. */
    public Map<String, Object> getInputOptions() {
        return inputOptions;
    }

    /** The options of the format that are for writing alone, to be changed in place. */
    public Map<String, Object> getOutputOptions() {
        return outputOptions;
    }

    /** The dialect, the limits and the object mapper, to be changed in place. */
    public UtlxOptions getConfiguration() {
        return configuration;
    }

    @Override
    public @Nullable CamelContext getCamelContext() {
        return camelContext;
    }

    @Override
    public void setCamelContext(CamelContext camelContext) {
        this.camelContext = camelContext;
    }
}
