package io.utlx.camel.component;

import static io.utlx.camel.component.UtlxConstants.UTLX_RESOURCE_URI;
import static io.utlx.camel.component.UtlxConstants.UTLX_SCRIPT;
import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.camel.internal.script.ScriptCache;
import io.utlx.error.EvaluationException;
import io.utlx.error.ScriptException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Test;

class HeaderScriptsTest extends RouteTestSupport {
    private static final String ALLOWED = "allowTemplateFromHeader=true";

    @Test
    void areIgnoredByDefault() {
        assertThat(body(send(utlx("1"), null, Map.of(UTLX_SCRIPT, "2", UTLX_RESOURCE_URI, ref("3")))))
                .isEqualTo("1");
    }

    @Test
    void haveNamesThatInboundFiltersDrop() {
        assertThat(List.of(UTLX_SCRIPT, UTLX_RESOURCE_URI)).allMatch(name -> name.startsWith("CamelUtlx"));
    }

    @Test
    void serveOnlyTheMessageThatBringsThem() {
        String uri = utlx("1", ALLOWED);
        assertThat(body(send(uri, null, Map.of(UTLX_SCRIPT, "2")))).isEqualTo("2");
        assertThat(body(send(uri, null, Map.of(UTLX_SCRIPT, utf8("3"))))).isEqualTo("3");
        assertThat(body(send(uri, null, Map.of(UTLX_RESOURCE_URI, ref("4"))))).isEqualTo("4");
        assertThat(body(send(uri, null))).isEqualTo("1");
    }

    @Test
    void serveOnlyOneStepButStayForARedelivery() throws Exception {
        route(from -> from.to(utlx("0", ALLOWED)).to(utlx("$input + 1", ALLOWED)));
        assertThat(body(send("direct:in", null, Map.of(UTLX_SCRIPT, "5")))).isEqualTo("6");
        Exchange failed = send("direct:in", null, Map.of(UTLX_SCRIPT, "1 / 0"));
        assertThat(failed.getException()).isInstanceOf(EvaluationException.class);
        assertThat(failed.getMessage().getHeader(UTLX_SCRIPT)).isEqualTo("1 / 0");
    }

    @Test
    void cannotImport() {
        String uri = utlx("1", ALLOWED);
        List<Map<String, Object>> attempts = List.of(
                Map.of(UTLX_SCRIPT, "import \"maps/lib/tax.utlx\" as Tax\n1"),
                Map.of(UTLX_RESOURCE_URI, "maps/order.utlx"));
        for (Map<String, Object> headers : attempts) {
            assertThat(send(uri, "{}", headers).getException())
                    .isInstanceOf(ScriptException.class)
                    .hasMessageContaining("a script from a header cannot import");
        }
    }

    @Test
    void needNoScriptOnTheEndpoint() throws Exception {
        route(from -> from.to("utlx:dummy?" + ALLOWED));
        assertThat(body(send("direct:in", null, Map.of(UTLX_SCRIPT, "2")))).isEqualTo("2");
        assertThat(send("direct:in", null).getException())
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("dummy");
    }

    @Test
    void doNotExcuseAFaultyScriptOnTheEndpoint() {
        assertThat(failureToStart(utlx("{", ALLOWED))).isInstanceOf(ScriptException.class);
    }

    @Test
    void areCachedWithinABound() {
        ScriptCache<Integer> cache = new ScriptCache<>();
        AtomicInteger compiled = new AtomicInteger();
        assertThat(cache.get("a", compiled::incrementAndGet)).isEqualTo(cache.get("a", compiled::incrementAndGet));
        IntStream.range(0, 1000).forEach(i -> cache.get("other" + i, () -> i));
        assertThat(cache.get("a", compiled::incrementAndGet)).isEqualTo(2);
        String huge = " ".repeat(100_000);
        assertThat(cache.get(huge, compiled::incrementAndGet)).isNotEqualTo(cache.get(huge, compiled::incrementAndGet));
    }
}
