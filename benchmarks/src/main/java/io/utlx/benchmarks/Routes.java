package io.utlx.benchmarks;

import java.io.ByteArrayInputStream;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/** A whole Camel route around a component. The context lives as long as the benchmark's JVM. */
final class Routes {
    private Routes() {}

    static Mapper through(String scheme, Workload workload) throws Exception {
        CamelContext context = new DefaultCamelContext();
        RouteBuilder.addRoutes(
                context,
                route -> route.from("direct:in")
                        .to(scheme + ":" + workload.scriptResource(scheme) + "?contentCache=true"));
        context.start();
        ProducerTemplate template = context.createProducerTemplate();
        Endpoint in = context.getEndpoint("direct:in");
        // A stream, as an HTTP consumer gives it; camel-jslt takes no byte[].
        return message -> template.requestBody(in, new ByteArrayInputStream(message), byte[].class);
    }
}
