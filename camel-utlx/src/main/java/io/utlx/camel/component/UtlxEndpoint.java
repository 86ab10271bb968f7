package io.utlx.camel.component;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.camel.Category;
import org.apache.camel.Exchange;
import org.apache.camel.api.management.ManagedAttribute;
import org.apache.camel.api.management.ManagedResource;
import org.apache.camel.component.ResourceEndpoint;
import org.apache.camel.spi.UriEndpoint;
import org.apache.camel.spi.UriParam;
import org.jspecify.annotations.Nullable;

/** Transforms JSON, XML, CSV and YAML messages with a UTL-X script. */
@ManagedResource(description = "Managed UtlxEndpoint")
@UriEndpoint(
        firstVersion = "4.8.0",
        scheme = "utlx",
        title = "UTL-X",
        syntax = "utlx:resourceUri",
        producerOnly = true,
        remote = false,
        category = Category.TRANSFORMATION,
        headersClass = UtlxConstants.class)
public class UtlxEndpoint extends ResourceEndpoint {
    @UriParam
    private UtlxConfiguration configuration;

    @UriParam(prefix = "input.", multiValue = true)
    private Map<String, Object> inputs = Map.of();

    @UriParam(prefix = "output.", multiValue = true)
    private Map<String, Object> outputs = Map.of();

    @UriParam(prefix = "inputOption.", multiValue = true)
    private Map<String, Object> inputOptions = Map.of();

    @UriParam(prefix = "outputOption.", multiValue = true)
    private Map<String, Object> outputOptions = Map.of();

    private volatile @Nullable EndpointScripts scripts;

    UtlxEndpoint(String uri, UtlxComponent component, String resourceUri, UtlxConfiguration configuration) {
        super(uri, component, resourceUri);
        this.configuration = configuration;
    }

    @Override
    public boolean isRemote() {
        return false;
    }

    @Override
    protected void doStart() throws Exception {
        super.doStart();
        scripts = new EndpointScripts(this);
    }

    @Override
    protected void onExchange(Exchange exchange) {
        EndpointScripts current = scripts();
        current.scriptFor(exchange.getMessage()).applyTo(exchange, current.resultType());
        current.forgetHeaders(exchange.getMessage());
    }

    EndpointScripts scripts() {
        if (scripts == null) {
            start();
        }
        return Objects.requireNonNull(scripts);
    }

    @Override
    public void clearContentCache() {
        EndpointScripts current = scripts;
        if (current != null) {
            current.clear();
        }
    }

    @Override
    public boolean isContentCacheCleared() {
        EndpointScripts current = scripts;
        return current == null || current.isCleared();
    }

    @Override
    public boolean isAllowContextMapAll() {
        return configuration.isAllowContextMapAll();
    }

    @Override
    public void setAllowContextMapAll(boolean allowContextMapAll) {
        configuration.setAllowContextMapAll(allowContextMapAll);
    }

    /** What the script reads record by record, or why it reads its input whole. */
    @ManagedAttribute(description = "What the script reads record by record, or why it reads its input whole")
    public String getStreamingExplanation() {
        return scripts().own().transformation().streamingExplanation();
    }

    public UtlxConfiguration getConfiguration() {
        return configuration;
    }

    /** The options, which take effect when the endpoint starts. */
    public void setConfiguration(UtlxConfiguration configuration) {
        this.configuration = configuration;
    }

    public Map<String, Object> getInputs() {
        return inputs;
    }

    /**
     * Where a named input of the script is, as input.NAME=PLACE. The place is header:NAME, variable:NAME, property:NAME
     * or a resource, which is parsed once. By default a further input is the variable of its name.
     */
    public void setInputs(Map<String, Object> inputs) {
        this.inputs = new LinkedHashMap<>(inputs);
    }

    public Map<String, Object> getOutputs() {
        return outputs;
    }

    /**
     * Where each output of the script goes, as output.NAME=PLACE. The place is body, header:NAME, variable:NAME,
     * property:NAME, headers or variables. By default several outputs are a Map in the body.
     */
    public void setOutputs(Map<String, Object> outputs) {
        this.outputs = new LinkedHashMap<>(outputs);
    }

    public Map<String, Object> getInputOptions() {
        return inputOptions;
    }

    /** An option of the first input's format, as inputOption.NAME=VALUE, whatever the script says. */
    public void setInputOptions(Map<String, Object> inputOptions) {
        this.inputOptions = new LinkedHashMap<>(inputOptions);
    }

    public Map<String, Object> getOutputOptions() {
        return outputOptions;
    }

    /** An option of the output's format, as outputOption.NAME=VALUE, whatever the script says. */
    public void setOutputOptions(Map<String, Object> outputOptions) {
        this.outputOptions = new LinkedHashMap<>(outputOptions);
    }
}
