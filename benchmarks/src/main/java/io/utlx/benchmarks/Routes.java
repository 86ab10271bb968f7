package io.utlx.benchmarks;

import java.io.ByteArrayInputStream;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;
import org.apache.camel.model.RouteDefinition;

/** A whole Camel route around a component or an expression. The context lives as long as the benchmark's JVM. */
final class Routes {
    private Routes() {}

    static Mapper through(String scheme, Workload workload) throws Exception {
        CamelContext context = new DefaultCamelContext();
        String script = workload.scriptResource(scheme);
        RouteBuilder.addRoutes(context, builder -> {
            RouteDefinition route = builder.from("direct:in");
            // JSLT is no language in Camel, so there its component stands in.
            if (workload == Workload.ROUTE_EXPRESSION && scheme.equals("utlx")) {
                route.transform().language(scheme, "resource:classpath:" + script);
            } else {
                route.to(scheme + ":" + script + "?contentCache=true");
            }
        });
        context.start();
        ProducerTemplate template = context.createProducerTemplate();
        Endpoint in = context.getEndpoint("direct:in");
        // A stream, as an HTTP consumer gives it; camel-jslt takes no byte[].
        return message -> template.requestBody(in, new ByteArrayInputStream(message), byte[].class);
    }
}
