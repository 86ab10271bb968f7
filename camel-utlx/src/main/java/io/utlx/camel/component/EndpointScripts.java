package io.utlx.camel.component;

import io.utlx.camel.internal.input.Place;
import io.utlx.camel.internal.output.ResultTypes;
import io.utlx.camel.internal.script.FormatOptions;
import io.utlx.camel.internal.script.Placement;
import io.utlx.camel.internal.script.Script;
import io.utlx.camel.internal.script.ScriptCache;
import io.utlx.camel.internal.script.ScriptLoader;
import io.utlx.camel.internal.script.Wiring;
import io.utlx.error.ScriptException;
import java.io.FileNotFoundException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.camel.CamelContext;
import org.apache.camel.Message;
import org.jspecify.annotations.Nullable;

/** The compiled scripts of a started endpoint: its own, and apart from that those that messages bring. */
final class EndpointScripts {
    private final UtlxEndpoint endpoint;
    private final ScriptLoader loader;
    private final Wiring wiring;
    private final boolean fromHeaders;
    private final @Nullable Class<?> resultType;
    private final ScriptCache<Script> byText = new ScriptCache<>();
    private final ScriptCache<Script> byLocation = new ScriptCache<>();
    // Taken only to load and to clear, so that a large lookup table is not parsed by every waiting thread.
    private final Lock loading = new ReentrantLock();
    private volatile @Nullable Script own;

    /** Loads the endpoint's script, so that a fault in it stops the route from starting. */
    EndpointScripts(UtlxEndpoint endpoint) throws ClassNotFoundException {
        UtlxConfiguration configuration = endpoint.getConfiguration();
        this.endpoint = endpoint;
        CamelContext context = endpoint.getCamelContext();
        this.loader = new ScriptLoader(
                context,
                configuration,
                new FormatOptions(
                        FormatOptions.read("inputOption.", endpoint.getInputOptions(), context),
                        FormatOptions.read("outputOption.", endpoint.getOutputOptions(), context)));
        this.wiring = new Wiring(
                Place.ofSource(configuration.getSource()),
                endpoint.getInputs(),
                configuration.isFailOnNullBody(),
                configuration.isBatch(),
                Placement.of(endpoint.getOutputs(), context));
        this.fromHeaders = configuration.isAllowTemplateFromHeader();
        this.resultType = ResultTypes.named(configuration.getResultType(), context);
        try {
            own();
        } catch (ScriptException e) {
            // As with Camel's other template components, utlx:dummy will do if every message brings its script.
            if (!fromHeaders || !(e.getCause() instanceof FileNotFoundException)) {
                throw e;
            }
        }
    }

    @Nullable
    Class<?> resultType() {
        return resultType;
    }

    Script scriptFor(Message message) {
        if (!fromHeaders) {
            return own();
        }
        String text = message.getHeader(UtlxConstants.UTLX_SCRIPT, String.class);
        if (text != null) {
            return cached(byText, text, () -> loader.fromHeader(UtlxConstants.UTLX_SCRIPT, text, wiring));
        }
        String location = message.getHeader(UtlxConstants.UTLX_RESOURCE_URI, String.class);
        return location == null
                ? own()
                : cached(byLocation, location, () -> loader.fromHeader(location, loader.text(location), wiring));
    }

    /** Keeps a script that a message brought from also replacing that of the next endpoint. */
    void forgetHeaders(Message message) {
        if (fromHeaders) {
            message.removeHeader(UtlxConstants.UTLX_SCRIPT);
            message.removeHeader(UtlxConstants.UTLX_RESOURCE_URI);
        }
    }

    Script own() {
        if (!endpoint.isContentCache()) {
            return load();
        }
        Script script = own;
        return script != null ? script : loadOnce();
    }

    void clear() {
        loading.lock();
        try {
            own = null;
            byText.clear();
            byLocation.clear();
        } finally {
            loading.unlock();
        }
    }

    boolean isCleared() {
        return own == null;
    }

    private Script cached(ScriptCache<Script> cache, String key, Supplier<Script> compile) {
        return endpoint.isContentCache() ? cache.get(key, compile) : compile.get();
    }

    private Script loadOnce() {
        loading.lock();
        try {
            Script script = own;
            if (script == null) {
                script = load();
                own = script;
            }
            return script;
        } finally {
            loading.unlock();
        }
    }

    private Script load() {
        Script script = loader.fromResource(endpoint.getResourceUri(), wiring);
        if (!fromHeaders) {
            wiring.checkNames(endpoint.getResourceUri(), script.transformation());
        }
        return script;
    }
}
