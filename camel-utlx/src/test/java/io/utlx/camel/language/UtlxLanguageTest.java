package io.utlx.camel.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.utlx.camel.RouteTestSupport;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.camel.Exchange;
import org.apache.camel.Message;
import org.apache.camel.builder.Builder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.support.DefaultExchange;
import org.apache.camel.support.PropertyBindingSupport;
import org.apache.camel.support.processor.PredicateValidationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UtlxLanguageTest extends RouteTestSupport {
    private static final String ORDER =
            "{\"id\": \"a,b\", \"total\": 12, \"lines\": [{\"sku\": \"x\", \"n\": 1}, {\"sku\": \"y\", \"n\": 2}]}";

    private UtlxLanguage language() {
        return (UtlxLanguage) context.resolveLanguage("utlx");
    }

    private Exchange holding(Object body) {
        Exchange exchange = new DefaultExchange(context);
        exchange.getMessage().setBody(body);
        return exchange;
    }

    private <T> T evaluate(String script, Class<T> type) {
        return language().createExpression(script).evaluate(holding(ORDER), type);
    }

    @Test
    void withoutAHeaderAScalarIsAPlainValue() {
        assertThat(evaluate("$input.id", Object.class)).isEqualTo("a,b");
        assertThat(evaluate("$input.id", String.class)).isEqualTo("a,b");
        assertThat(evaluate("$input.id", byte[].class)).isEqualTo(utf8("a,b"));
        assertThat(evaluate("$input.total", Object.class))
                .isInstanceOf(Number.class)
                .hasToString("12");
        assertThat(evaluate("$input.total", long.class)).isEqualTo(12L);
        assertThat(evaluate("$input.total > 1", Object.class)).isEqualTo(true);
        assertThat(evaluate("$input.lines[0]", String.class)).isEqualTo("{\"sku\":\"x\",\"n\":1}");
    }

    @Test
    void nullIsNullAndNotText() {
        assertThat(evaluate("$input.none", Object.class)).isNull();
        assertThat(evaluate("$input.none", String.class)).isNull();
    }

    @Test
    void anObjectIsAReadOnlyViewThatTheNextStepTakesAsItIs() throws Exception {
        route(from -> from.transform()
                .language("utlx", "$input.order")
                .to("mock:view")
                .to(utlx(script("json", "json", "$input.price.@currency"))));
        assertThat(body(send("direct:in", "<order><price currency='EUR'>1.50</price></order>")))
                .isEqualTo("\"EUR\"");
        Map<?, ?> view = (Map<?, ?>) bodiesAt("mock:view").get(0);
        assertThat(view.get("price")).hasToString("1.50");
        assertThatThrownBy(view::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void withAHeaderANewBodyIsTheDeclaredFormatAndSaysSo() throws Exception {
        String script = script("auto", "xml", "{id: $input.id}");
        RouteBuilder.addRoutes(context, builder -> {
            builder.from("direct:transform").transform().language("utlx", script);
            builder.from("direct:setBody").setBody(Builder.language("utlx", script));
            builder.from("direct:setHeader").setHeader("xml").language("utlx", script);
        });
        for (String uri : List.of("direct:transform", "direct:setBody")) {
            Exchange done = send(uri, ORDER, Map.of(Exchange.CONTENT_TYPE, JSON));
            assertThat((String) body(done)).endsWith("<id>a,b</id>");
            assertThat(done.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo(XML);
        }
        Message kept = send("direct:setHeader", ORDER, Map.of(Exchange.CONTENT_TYPE, JSON))
                .getMessage();
        assertThat((String) kept.getHeader("xml")).endsWith("<id>a,b</id>");
        assertThat(kept.getHeader(Exchange.CONTENT_TYPE)).isEqualTo(JSON);
    }

    @Test
    void predicatesFollowTheLanguagesTruthiness() {
        Function<String, Boolean> matches =
                script -> language().createPredicate(script).matches(holding(ORDER));
        assertThat(List.of("true", "'false'", "[]", "{}", "1", "' '")).allMatch(matches::apply);
        assertThat(List.of("false", "null", "0", "''", "$input.none", script("json", "xml", "0")))
                .noneMatch(matches::apply);
        assertThat(language().createPredicate("$input == null").matches(holding(null)))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"false", "0"})
    void aHeaderThatSpellsFalseDoesNotMatch(String flag) {
        Exchange exchange = holding(ORDER);
        exchange.getMessage().setHeader("rush", flag);
        assertThat(language().createPredicate("$headers.rush").matches(exchange))
                .isFalse();
    }

    @Test
    void theStrictDialectKeepsTheOffsetOfAHeader() {
        Exchange exchange = holding(ORDER);
        exchange.getMessage().setHeader("booked", OffsetDateTime.parse("2026-03-01T00:30+01:00"));
        String script = "%utlx 1.0 {dialect: 'strict'}\ninput json\noutput json\n---\nmonth($headers.booked) == 3";
        assertThat(language().createPredicate(script).matches(exchange)).isTrue();
    }

    @Test
    void aForgedTokenDoesNotMatch() {
        Function<String, Boolean> matches =
                script -> language().createPredicate(script).matches(holding(ORDER));
        assertThat(matches.apply("verifyJWT(createJWT({}, 'key'), 'key')")).isTrue();
        assertThat(matches.apply("verifyJWT(createJWT({}, 'other'), 'key')")).isFalse();
        String kept = "%utlx 1.0 {dialect: 'strict'}\ninput json\noutput json\n---\nlet r = verifyJWT('x', 'key')\nr";
        assertThatThrownBy(() -> matches.apply(kept)).hasMessageContaining("member verified");
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void everyBranchAndStepReadsTheWholeStream(String streamCaching) throws Exception {
        route(from -> from.streamCache(streamCaching)
                .validate()
                .language("utlx", "$input.total > 0")
                .filter()
                .language("utlx", "$input.id")
                .choice()
                .when()
                .language("utlx", "$input.total > 100")
                .to("mock:large")
                .when()
                .language("utlx", "$input.total > 10")
                .convertBodyTo(String.class)
                .to("mock:medium"));
        body(send("direct:in", new BufferedInputStream(new ByteArrayInputStream(utf8(ORDER)))));
        body(send("direct:in", "{\"total\": 12}"));
        assertThat(bodiesAt("mock:medium")).containsExactly(ORDER);
        assertThat(send("direct:in", "{\"total\": 0}").getException()).isInstanceOf(PredicateValidationException.class);
    }

    @Test
    void takesCamelsResultTypeAndSourceArguments() {
        Exchange exchange = holding("unread");
        exchange.getMessage().setHeader("doc", ORDER);
        Object[] arguments = {String.class, "header:doc"};
        assertThat(language().createExpression("$input.total", arguments).evaluate(exchange, Object.class))
                .isEqualTo("12");
        assertThat(language().createPredicate("$input.total == 12", arguments).matches(exchange))
                .isTrue();
        assertThat(language()
                        .createExpression(Builder.header("doc"), "$input.id", null)
                        .evaluate(exchange, String.class))
                .isEqualTo("a,b");
    }

    @Test
    void evaluatesWithBindingsAndNoExchange() {
        assertThat(language().evaluate("$input.total * $rate", Map.of("body", ORDER, "rate", 2), Integer.class))
                .isEqualTo(24);
        assertThat(language().evaluate("$rate", Map.of("rate", "007"), Object.class))
                .isEqualTo("007");
        assertThat(language().evaluate("[1]", null, String.class)).isEqualTo("[1]");
    }

    @Test
    void aFaultyScriptStopsTheRoute() {
        assertThat(causeOf(catchThrowable(() ->
                        route(from -> from.filter().language("utlx", "nope").to("mock:x")))))
                .hasMessageStartingWith("script:1:1");
    }

    @Test
    void placeholdersAreResolvedInlineButNotInAResource() throws Exception {
        context.getPropertiesComponent().addOverrideProperty("rate", "21");
        RouteBuilder.addRoutes(context, builder -> {
            builder.from("direct:nested")
                    .transform()
                    .language("utlx", "{a:{b:`${1}`}}")
                    .convertBodyTo(String.class);
            builder.from("direct:apart")
                    .transform()
                    .language("utlx", "{a:{b:{{rate}} } }")
                    .convertBodyTo(String.class);
            builder.from("direct:resource").transform().language("utlx", "resource:" + ref("'{{rate}}'"));
        });
        assertThat(body(send("direct:nested", null))).isEqualTo("{\"a\":{\"b\":\"1\"}}");
        assertThat(body(send("direct:apart", null))).isEqualTo("{\"a\":{\"b\":21}}");
        assertThat(body(send("direct:resource", null))).isEqualTo("{{rate}}");
    }

    @Test
    void aResourceImportsOnlyIfItsLocationIsKnown() throws Exception {
        String order = "{\"order\": {\"id\": 1, \"net\": 4}}";
        String named = "resource:classpath:maps/order.utlx";
        assertThat(causeOf(catchThrowable(() -> language().createExpression("import \"maps/lib/tax.utlx\" as Tax\n1"))))
                .hasMessageContaining("importLocation");
        route(from -> from.transform().language("utlx", "resource:maps/order.utlx"));
        assertThat(body(send("direct:in", order))).isEqualTo("{\"id\":1,\"gross\":5}");

        PropertyBindingSupport.bindProperties(
                context, language(), new HashMap<>(Map.of("importLocation", "classpath:maps")));
        RouteBuilder.addRoutes(
                context, builder -> builder.from("direct:named").transform().language("utlx", named));
        assertThat(body(send("direct:named", order))).isEqualTo("{\"id\":1,\"gross\":5}");
    }
}
