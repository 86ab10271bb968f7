package io.utlx.camel.component;

import java.util.Map;
import org.apache.camel.Endpoint;
import org.apache.camel.spi.Metadata;
import org.apache.camel.spi.annotations.Component;
import org.apache.camel.support.DefaultComponent;
import org.apache.camel.util.PropertiesHelper;

/** Makes {@code utlx:} endpoints. Its options are their defaults. */
@Component("utlx")
public class UtlxComponent extends DefaultComponent {
    @Metadata(defaultValue = "true")
    private boolean contentCache = true;

    @Metadata(label = "advanced")
    private UtlxConfiguration configuration = new UtlxConfiguration();

    @Override
    protected Endpoint createEndpoint(String uri, String remaining, Map<String, Object> parameters) {
        UtlxEndpoint endpoint = new UtlxEndpoint(uri, this, remaining, configuration.copy());
        endpoint.setContentCache(contentCache);
        endpoint.setInputs(PropertiesHelper.extractProperties(parameters, "input."));
        endpoint.setOutputs(PropertiesHelper.extractProperties(parameters, "output."));
        endpoint.setInputOptions(PropertiesHelper.extractProperties(parameters, "inputOption."));
        endpoint.setOutputOptions(PropertiesHelper.extractProperties(parameters, "outputOption."));
        return endpoint;
    }

    public boolean isContentCache() {
        return contentCache;
    }

    /** Whether a script, its imports and its lookup tables are loaded once, and not for each message. */
    public void setContentCache(boolean contentCache) {
        this.contentCache = contentCache;
    }

    public UtlxConfiguration getConfiguration() {
        return configuration;
    }

    /** The options that every endpoint starts with. */
    public void setConfiguration(UtlxConfiguration configuration) {
        this.configuration = configuration;
    }
}
