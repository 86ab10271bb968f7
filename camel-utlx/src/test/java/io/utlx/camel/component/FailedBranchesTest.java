package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import java.io.IOException;
import java.util.List;
import org.apache.camel.builder.LambdaRouteBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.Test;

/** A merge never delivers a result with a part missing. */
class FailedBranchesTest extends RouteTestSupport {
    private final IOException down = new IOException("down");

    private UtlxAggregationStrategy merge() {
        return new UtlxAggregationStrategy(
                ref("%utlx 1.0\ninput: a json, b json\noutput json {pretty: false}\n---\n{...$a, ...$b}"));
    }

    private void routes(LambdaRouteBuilder more) throws Exception {
        RouteBuilder.addRoutes(context, builder -> {
            more.accept(builder);
            builder.from("direct:price").setBody().constant("{\"price\":5}");
            builder.from("direct:down").setBody().constant("no JSON").throwException(down);
        });
    }

    @Test
    void aMulticastFailsWithTheFailureOfAnyBranch() throws Exception {
        routes(builder -> {
            builder.from("direct:first").multicast(merge()).to("direct:down", "direct:price", "direct:price");
            builder.from("direct:second").multicast(merge()).to("direct:price", "direct:down", "direct:price");
            builder.from("direct:parallel").multicast(merge(), true).to("direct:price", "direct:price", "direct:down");
            builder.from("direct:list")
                    .recipientList(builder.constant("direct:price,direct:down"))
                    .aggregationStrategy(merge());
            builder.from("direct:enrich").enrich("direct:down", merge(), true);
        });
        for (String uri : List.of("direct:first", "direct:second", "direct:parallel", "direct:list", "direct:enrich")) {
            assertThat(send(uri, "{}").getException()).as(uri).isSameAs(down);
        }
    }

    @Test
    void aSplitFailsWithTheFailureOfALaterPart() throws Exception {
        routes(builder -> builder.from("direct:in")
                .split()
                .language("utlx", "$input")
                .aggregationStrategy(merge())
                .filter()
                .language("utlx", "$input.b == 2")
                .to("direct:down"));
        assertThat(send("direct:in", "[{\"a\":1},{\"b\":2},{\"c\":3}]").getException())
                .isSameAs(down);
        assertThat(body(send("direct:in", "[{\"a\":1},{\"c\":3}]"))).isEqualTo("{\"a\":1,\"c\":3}");
    }

    @Test
    void aBranchThatWentToTheDeadLetterChannelEndsTheRoute() throws Exception {
        routes(builder -> {
            builder.errorHandler(builder.deadLetterChannel("mock:dead"));
            builder.from("direct:in")
                    .multicast(merge())
                    .to("direct:price", "direct:down", "direct:price")
                    .end()
                    .to("mock:out");
        });
        body(send("direct:in", "{}"));
        assertThat(bodiesAt("mock:dead")).containsExactly("no JSON");
        assertThat(bodiesAt("mock:out")).isEmpty();
    }

    @Test
    void aBranchThatCatchesItsFailureIsMerged() throws Exception {
        routes(builder -> {
            builder.from("direct:fallback")
                    .doTry()
                    .to("direct:down")
                    .doCatch(IOException.class)
                    .setBody()
                    .constant("{\"stock\":0}");
            builder.from("direct:in").multicast(merge()).to("direct:price", "direct:fallback");
        });
        assertThat(body(send("direct:in", "{}"))).isEqualTo("{\"price\":5,\"stock\":0}");
    }

    @Test
    void anErrorHandlerCanMergeToo() throws Exception {
        routes(builder -> {
            builder.onException(IllegalStateException.class).handled(true).enrich("direct:price", merge());
            builder.from("direct:in").throwException(new IllegalStateException());
        });
        assertThat(body(send("direct:in", "{\"id\":1}"))).isEqualTo("{\"id\":1,\"price\":5}");
    }
}
