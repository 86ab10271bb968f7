package io.utlx.camel.component;

import io.utlx.camel.internal.script.Script;
import io.utlx.error.ScriptException;
import org.apache.camel.AggregationStrategy;
import org.apache.camel.CamelContext;
import org.apache.camel.CamelContextAware;
import org.apache.camel.Exchange;
import org.apache.camel.support.service.ServiceHelper;
import org.apache.camel.support.service.ServiceSupport;
import org.apache.camel.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * Merges two messages with a script, for {@code enrich}, {@code pollEnrich} and {@code aggregate}. The script's first
 * input is the original message, which gets the result, and its second input is the other message. If either has
 * failed, the script does not run, and the first failure is the outcome.
 *
 * <pre>{@code
 * from("direct:order").enrich("direct:customer", new UtlxAggregationStrategy("merge.utlx?numbers=decimal"));
 * }</pre>
 */
public class UtlxAggregationStrategy extends ServiceSupport implements AggregationStrategy, CamelContextAware {
    private @Nullable CamelContext camelContext;
    private @Nullable String script;
    private volatile @Nullable UtlxEndpoint endpoint;

    /** A strategy whose script is {@linkplain #setScript set} later. */
    public UtlxAggregationStrategy() {}

    /** A strategy with this {@linkplain #setScript script}. */
    public UtlxAggregationStrategy(String script) {
        this.script = script;
    }

    @Override
    protected void doStart() {
        if (camelContext != null) {
            open(camelContext);
        }
    }

    @Override
    public @Nullable Exchange aggregate(@Nullable Exchange original, @Nullable Exchange other) {
        if (original == null) {
            return other;
        }
        // The body of a failed exchange is no result, and Camel sees only the failure of the one that is returned.
        if (hasFailed(original)) {
            return original;
        }
        if (other != null && hasFailed(other)) {
            return other;
        }
        UtlxEndpoint opened = endpoint;
        EndpointScripts scripts = (opened != null ? opened : open(original.getContext())).scripts();
        merging(scripts).merge(original, other, scripts.resultType());
        return original;
    }

    private static boolean hasFailed(Exchange exchange) {
        return exchange.isFailed()
                || exchange.isRollbackOnly()
                || exchange.isRollbackOnlyLast()
                || Boolean.TRUE.equals(exchange.getExchangeExtension().getErrorHandlerHandled());
    }

    private UtlxEndpoint open(CamelContext context) {
        StringHelper.notEmpty(script, "script", this);
        UtlxEndpoint opened = context.getEndpoint("utlx:" + script, UtlxEndpoint.class);
        ServiceHelper.startService(opened);
        merging(opened.scripts());
        endpoint = opened;
        return opened;
    }

    private Script merging(EndpointScripts scripts) {
        Script compiled = scripts.own();
        if (compiled.transformation().inputNames().size() < 2) {
            throw new ScriptException(
                    script + " merges two messages, so its header must declare two inputs, as in: "
                            + "input: order json, customer xml",
                    null);
        }
        return compiled;
    }

    public @Nullable String getScript() {
        return script;
    }

    /** The location of the script and any options, as they would follow {@code utlx:} in an endpoint's URI. */
    public void setScript(String script) {
        this.script = script;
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
