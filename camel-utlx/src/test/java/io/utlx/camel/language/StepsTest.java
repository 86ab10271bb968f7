package io.utlx.camel.language;

import static org.apache.camel.builder.Builder.language;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.Expression;
import org.apache.camel.builder.Builder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.model.SplitDefinition;
import org.apache.camel.support.ExpressionAdapter;
import org.apache.camel.support.builder.ExpressionBuilder;
import org.junit.jupiter.api.Test;

/** What an expression gives is right for the step that it stands in, however it got there. */
class StepsTest extends RouteTestSupport {
    private static final String ORDER = "<order id='7'><line sku='a'><qty>2</qty><price>10.50</price></line></order>";

    private Expression expression(String script) {
        return context.resolveLanguage("utlx").createExpression(script);
    }

    private Object typeAfter(String uri, String body, String contentType) {
        Exchange done = send(uri, body, Map.of(Exchange.CONTENT_TYPE, contentType));
        body(done);
        return done.getMessage().getHeader(Exchange.CONTENT_TYPE);
    }

    @Test
    void oneElementIsOnePartHoweverTheExpressionIsNamed() throws Exception {
        String lines = "$input.order.line";
        context.getRegistry().bind("lines", expression(lines));
        route(from -> {
            from.split().ref("lines").to("mock:out");
            from.split(Builder.language("utlx", lines)).to("mock:out");
            from.split().language("utlx", lines).to("mock:out");
            from.split(ExpressionBuilder.languageExpression("utlx", lines)).to("mock:out");
            from.split(expression(lines)).to("mock:out");
        });
        body(send("direct:in", ORDER));
        assertThat(bodiesAt("mock:out")).hasSize(5).hasOnlyElementsOfType(Map.class);
    }

    @Test
    void oneExpressionInSeveralStepsStaysRightOnceTheyAreKnown() throws Exception {
        Expression name = expression("$input.name");
        route(from -> {
            from.setHeader("name", name);
            from.split(name).to("mock:parts").end();
            from.transform(name).to("mock:out");
        });
        int messages = 3 * KnownSteps.LOOKS;
        for (int i = 0; i < messages; i++) {
            Exchange done = send("direct:in", "{\"name\": \"Doe, Jo\"}", Map.of(Exchange.CONTENT_TYPE, JSON));
            assertThat(body(done)).isEqualTo("Doe, Jo");
            assertThat(done.getMessage().getHeaders())
                    .containsEntry("name", "Doe, Jo")
                    .doesNotContainKey(Exchange.CONTENT_TYPE);
        }
        assertThat(bodiesAt("mock:parts")).hasSize(messages).containsOnly("Doe, Jo");
    }

    @Test
    void twoCallersWithinOneStepAreNeverTakenForEachOther() throws Exception {
        Expression name = expression("$input.name");
        context.getCamelContextExtension().addInterceptStrategy((camel, node, target, next) -> exchange -> {
            if (node instanceof SplitDefinition) {
                exchange.getMessage().setHeader("name", name.evaluate(exchange, Object.class));
            }
            target.process(exchange);
        });
        route(from -> from.split(name).to("mock:parts"));
        int messages = 3 * KnownSteps.LOOKS;
        for (int i = 0; i < messages; i++) {
            assertThat(send("direct:in", "{\"name\": \"Doe, Jo\"}").getMessage().getHeader("name"))
                    .isEqualTo("Doe, Jo");
        }
        assertThat(bodiesAt("mock:parts")).hasSize(messages).containsOnly("Doe, Jo");
    }

    @Test
    void anInterceptorsOwnStepIsNotTakenForTheOneThatItPrecedes() throws Exception {
        RouteBuilder.addRoutes(context, builder -> {
            builder.intercept().setHeader("seen").language("utlx", "[1]");
            builder.from("direct:in").split().language("utlx", "$input.name").to("mock:out");
        });
        body(send("direct:in", "{\"name\": \"Doe, Jo\"}"));
        assertThat(bodiesAt("mock:out")).containsExactly("Doe, Jo");
    }

    @Test
    void anExpressionThatComputesWithTheValueGetsThePlainOne() throws Exception {
        Expression names = expression("$input.names");
        Expression firstName = new ExpressionAdapter() {
            @Override
            public Object evaluate(Exchange exchange) {
                return ((List<?>) names.evaluate(exchange, Object.class)).subList(0, 1);
            }
        };
        route(from -> {
            from.split(language("utlx", "$input.codes").tokenize(";")).to("mock:out");
            from.split(firstName).to("mock:out");
        });
        body(send("direct:in", "{\"codes\": \"a;b\", \"names\": [\"x\", \"y\"]}"));
        assertThat(bodiesAt("mock:out")).containsExactly("a", "b", "x");
    }

    @Test
    void aReferenceSetsTheContentTypeOfItsDocument() throws Exception {
        context.getRegistry().bind("toJson", expression(script("xml", "json", "$input")));
        route(from -> from.transform().ref("toJson"));
        assertThat(typeAfter("direct:in", ORDER, "application/xml")).isEqualTo(JSON);
    }

    @Test
    void withoutAHeaderAContentTypeStaysOnlyIfItIsTrueOfTheNewBody() throws Exception {
        RouteBuilder.addRoutes(context, builder -> {
            builder.from("direct:object").transform(language("utlx", "{a: 1}"));
            builder.from("direct:element").setBody(language("utlx", "$input.order"));
            builder.from("direct:text").setBody(language("utlx", "'ok'"));
            builder.from("direct:payload").setBody(language("utlx", "'<a/>'"));
        });
        assertThat(typeAfter("direct:object", ORDER, "application/xml")).isNull();
        assertThat(typeAfter("direct:object", "a\n1", "text/csv")).isNull();
        assertThat(typeAfter("direct:object", "{}", "application/json; charset=UTF-16"))
                .isNull();
        assertThat(typeAfter("direct:object", "{}", JSON)).isEqualTo(JSON);
        assertThat(typeAfter("direct:element", ORDER, "text/xml")).isEqualTo("text/xml");
        assertThat(typeAfter("direct:text", ORDER, "text/xml")).isNull();
        assertThat(typeAfter("direct:text", "{}", JSON)).isNull();
        assertThat(typeAfter("direct:text", "", "text/plain")).isEqualTo("text/plain");
        assertThat(typeAfter("direct:payload", "", "text/xml")).isEqualTo("text/xml");
    }

    @Test
    void sortTakesAScriptsListAndKeepsItsValues() throws Exception {
        RouteBuilder.addRoutes(context, builder -> {
            builder.from("direct:expression").sort(language("utlx", "$input.prices"));
            builder.from("direct:body")
                    .setBody(language("utlx", "$input.prices"))
                    .sort(builder.body());
            builder.from("direct:member").setBody(language("utlx", "$input")).sort(builder.simple("${body[prices]}"));
        });
        for (String uri : List.of("direct:expression", "direct:body", "direct:member")) {
            Exchange done = send(uri, "{\"prices\": [10.50, 2, 1.5]}");
            assertThat(body(done)).isInstanceOf(List.class);
            assertThat(done.getMessage().getBody(String.class)).isEqualTo("[1.5,2,10.50]");
        }
        assertThat(body(send("direct:expression", "{}"))).isEqualTo(List.of());
    }

    @Test
    void sortedElementsKeepTheirAttributesAndLoseTheOldContentType() throws Exception {
        route(from -> from.<Map<String, String>>sort(
                        language("utlx", "$input.all.row"),
                        (one, other) -> one.get("@id").compareTo(other.get("@id")))
                .to("mock:sorted")
                .to(utlx("$input |> map((row) -> row.price.@in)")));
        String rows =
                "<all><row id='b'><price in='EUR'>1</price></row><row id='a'><price in='USD'>2</price></row></all>";
        getMockEndpoint("mock:sorted").message(0).header(Exchange.CONTENT_TYPE).isNull();
        assertThat(body(send("direct:in", rows, Map.of(Exchange.CONTENT_TYPE, XML))))
                .isEqualTo("[\"USD\",\"EUR\"]");
        getMockEndpoint("mock:sorted").assertIsSatisfied();
    }
}
