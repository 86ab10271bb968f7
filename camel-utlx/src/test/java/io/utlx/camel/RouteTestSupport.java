package io.utlx.camel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.utlx.error.UtlxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.builder.RouteConfigurationBuilder;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.test.junit5.CamelTestSupport;
import org.apache.camel.util.ObjectHelper;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A started context, to which each test adds the routes that it needs. Each test runs in every {@link Setting}. */
@ParameterizedClass
@EnumSource(RouteTestSupport.Setting.class)
public abstract class RouteTestSupport extends CamelTestSupport {
    protected static final String JSON = "application/json; charset=UTF-8";
    protected static final String XML = "application/xml; charset=UTF-8";

    /** What an application may turn on for all its routes, and what must change no result. */
    protected enum Setting {
        DEFAULTS,
        OBSERVED,
        OBSERVED_WITHOUT_STREAM_CACHING
    }

    @Parameter
    protected Setting setting;

    /** How many steps the interceptor has seen. */
    protected final AtomicInteger intercepted = new AtomicInteger();

    private int scripts;

    @Override
    protected CamelContext createCamelContext() throws Exception {
        CamelContext camel = super.createCamelContext();
        if (setting != Setting.DEFAULTS) {
            camel.setStreamCaching(setting == Setting.OBSERVED);
            camel.setTracing(true);
            camel.setMessageHistory(true);
            camel.addRoutesConfigurations(new RouteConfigurationBuilder() {
                @Override
                public void configuration() {
                    routeConfiguration().intercept().process(exchange -> intercepted.incrementAndGet());
                }
            });
        }
        return camel;
    }

    /** A script with a header, whose output is compact. */
    protected static String script(String input, String output, String body) {
        return "%utlx 1.0\ninput " + input + "\noutput " + output + " {pretty: false}\n---\n" + body;
    }

    protected static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    protected static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** The location of a script in the registry. */
    protected String ref(String script) {
        String name = "script" + ++scripts;
        context.getRegistry().bind(name, script);
        return "ref:" + name;
    }

    /** The URI of an endpoint with compact output and these options, each as name=value. */
    protected String utlx(String script, String... options) {
        return "utlx:" + ref(script) + "?pretty=false" + (options.length == 0 ? "" : "&" + String.join("&", options));
    }

    /** Adds a route from {@code direct:in}. */
    protected void route(Consumer<RouteDefinition> steps) throws Exception {
        RouteBuilder.addRoutes(context, builder -> steps.accept(builder.from("direct:in")));
    }

    protected Exchange send(String uri, Object body) {
        return send(uri, body, Map.of());
    }

    protected Exchange send(String uri, Object body, Map<String, Object> headers) {
        return template.send(uri, exchange -> {
            exchange.getMessage().setBody(body);
            exchange.getMessage().getHeaders().putAll(headers);
        });
    }

    /** The body of an exchange that must have succeeded. */
    protected static Object body(Exchange exchange) {
        if (exchange.getException() != null) {
            throw new AssertionError("The exchange failed", exchange.getException());
        }
        return exchange.getMessage().getBody();
    }

    protected List<Object> bodiesAt(String mock) {
        return getMockEndpoint(mock).getReceivedExchanges().stream()
                .map(RouteTestSupport::body)
                .toList();
    }

    /** The error that keeps a route to this endpoint from starting. */
    protected UtlxException failureToStart(String uri) {
        return causeOf(catchThrowable(() -> route(from -> from.to(uri))));
    }

    protected static UtlxException causeOf(Throwable thrown) {
        UtlxException cause = ObjectHelper.getException(UtlxException.class, thrown);
        assertThat(cause).as("a UtlxException in %s", thrown).isNotNull();
        return cause;
    }
}
