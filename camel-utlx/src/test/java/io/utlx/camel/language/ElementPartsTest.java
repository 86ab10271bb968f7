package io.utlx.camel.language;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.config.Dialect;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Parts that are XML elements. */
class ElementPartsTest extends RouteTestSupport {
    private static final String ORDER = "<order><line sku='é'><qty>2</qty></line><price in='EUR'>10.50</price></order>";

    private void strict() {
        ((UtlxLanguage) context.resolveLanguage("utlx")).getOptions().setDialect(Dialect.STRICT);
    }

    /** What the endpoint makes of the part as each of these types. */
    private List<Object> results(String parts, String uri, Class<?>... types) throws Exception {
        route(from -> {
            for (Class<?> type : types) {
                from.split().language("utlx", parts).convertBodyTo(type).to(uri).to("mock:out");
            }
        });
        body(send("direct:in", ORDER));
        return bodiesAt("mock:out");
    }

    @Test
    void aPartReadsTheSameAfterItHasBeenText() throws Exception {
        String uri = utlx(script("xml", "json", "[$input.@sku, $input.qty]"));
        assertThat(results("$input.order.line", uri, Map.class, String.class, byte[].class))
                .containsExactly("[\"é\",2]", "[\"é\",2]", "[\"é\",2]");
    }

    @Test
    void alsoAfterItHasBeenAStream() throws Exception {
        assertThat(results("$input.order.line", utlx("$input.@sku"), InputStream.class))
                .containsExactly("\"é\"");
    }

    @Test
    void aScriptThatNamesTheElementGetsTheTextAsADocument() throws Exception {
        assertThat(results("$input.order.line", utlx("$input.line.qty"), String.class))
                .containsExactly("2");
    }

    @Test
    void otherTextIsADocument() throws Exception {
        route(from -> from.split()
                .language("utlx", "$input.order.line")
                .setBody()
                .constant("<other><qty>3</qty></other>")
                .to(utlx("[$input.qty, $input.other.qty]"))
                .to("mock:out"));
        body(send("direct:in", ORDER));
        assertThat(bodiesAt("mock:out")).containsExactly("[null,3]");
    }

    @Test
    void inTheStrictDialectEvenACopyIsTheSame() throws Exception {
        assertThat(results("$input.order.line", utlx("$input", "dialect=strict"), Map.class, String.class))
                .containsExactly("{\"@sku\":\"é\",\"qty\":2}", "{\"@sku\":\"é\",\"qty\":2}");
    }

    @Test
    void anElementWithoutChildrenIsItsText() throws Exception {
        assertThat(results("$input.order.price", "mock:part", String.class)).containsExactly("10.50");
    }

    @Test
    void inTheStrictDialectItKeepsItsAttributes() throws Exception {
        strict();
        assertThat(results(
                        "$input.order.price",
                        utlx("[$input.@in, $input * 2]", "dialect=strict"),
                        Map.class,
                        String.class))
                .hasSize(2)
                .allSatisfy(result -> assertThat((String) result).startsWith("[\"EUR\",21"));
    }

    @Test
    void alsoAsADocumentInAnotherFormat() throws Exception {
        strict();
        assertThat(results(script("xml", "json", "$input.order.price"), "mock:part", String.class))
                .containsExactly("{\"@in\":\"EUR\",\"#text\":10.50}");
    }
}
