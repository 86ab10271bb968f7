package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.error.EvaluationException;
import io.utlx.error.LimitException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.camel.CamelContext;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.apache.camel.spi.StreamCachingStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolingTest extends LargeMessageSupport {
    @TempDir
    static Path spool;

    @Override
    protected CamelContext createCamelContext() throws Exception {
        CamelContext spooling = super.createCamelContext();
        // The spool is part of the stream cache, which a route may still turn off for itself.
        spooling.setStreamCaching(true);
        StreamCachingStrategy strategy = spooling.getStreamCachingStrategy();
        strategy.setSpoolEnabled(true);
        strategy.setSpoolDirectory(spool.toFile());
        return spooling;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "AES/CTR/NoPadding"})
    void aLargeFileGoesThroughTheSpool(String cipher) throws Exception {
        context.getStreamCachingStrategy().setSpoolCipher(cipher);
        route(from -> from.to(utlx(MAPPING, TIGHT))
                .process(exchange ->
                        assertThat(((StreamCache) body(exchange)).inMemory()).isFalse())
                .to("file:" + folder + "?fileName=out.json")
                .setBody()
                .constant("written"));
        Exchange done = send("direct:in", file(LARGE));
        assertThat(body(done)).isEqualTo("written");
        assertThat(done.getMessage().getHeader(Exchange.CONTENT_TYPE)).isEqualTo(JSON);
        assertThat(Files.readString(folder.resolve("out.json"))).isEqualTo(EXPECTED);
        assertThat(spool).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void aLargeStreamGoesThroughTwoSteps(String streamCaching) throws Exception {
        route(from -> from.streamCache(streamCaching)
                .to(utlx(MAPPING, TIGHT))
                .to(utlx(script("json", "json", "sum($input |> map((row) -> row.one))"), TIGHT)));
        assertThat(body(send("direct:in", once(LARGE)))).isEqualTo(Integer.toString(ROWS));
    }

    @Test
    void theLanguageSpoolsANewBodyToo() throws Exception {
        route(from -> from.transform()
                .language("utlx", MAPPING)
                .process(exchange -> assertThat(body(exchange)).isInstanceOf(StreamCache.class))
                .convertBodyTo(String.class));
        assertThat(body(send("direct:in", file(LARGE)))).isEqualTo(EXPECTED);
    }

    @Test
    void aSmallBodyOrARequestedStringStaysAString() throws Exception {
        assertThat(body(send(utlx(MAPPING), file("[{\"id\": 1, \"n\": 2}]")))).isEqualTo("[{\"id\":1,\"one\":1}]");
        assertThat(body(send(utlx(MAPPING, "resultType=String"), file(LARGE)))).isEqualTo(EXPECTED);
    }

    @Test
    void aFailureHalfwayKeepsTheBodyAndLeavesNoResult() throws Exception {
        route(from -> from.to(utlx(MAPPING, TIGHT)).to("mock:out"));
        Path file = file(LARGE.replace("39000,\"n\":2", "39000,\"n\":0"));
        Exchange failed = send("direct:in", file);
        assertThat(failed.getException()).isInstanceOf(EvaluationException.class);
        assertThat(failed.getMessage().getBody()).isSameAs(file);
        assertThat(failed.getMessage().getHeaders()).isEmpty();
        assertThat(bodiesAt("mock:out")).isEmpty();
        assertThat(spool).isEmptyDirectory();
    }

    @Test
    void aTotalBeforeTheRowsWaitsInASpoolThatHasALimit() throws Exception {
        String total = script("json", "json", "{n: count($input), rows: map($input, (r) -> {id: r.id, one: 1})}");
        route(from -> from.to(utlx(total, TIGHT)).convertBodyTo(String.class));
        assertThat(body(send("direct:in", file(LARGE)))).isEqualTo("{\"n\":" + ROWS + ",\"rows\":" + EXPECTED + "}");
        assertThat(send(utlx(total, TIGHT, "maxSpoolBytes=1000"), file(LARGE)).getException())
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.option()).isEqualTo("maxSpoolBytes"));
    }

    @Test
    void aKeyThatComesAgainStartsTheResultAnew() throws Exception {
        String twice = "{\"rows\":" + LARGE.replace("\"id\":", "\"id\":-") + ",\"rows\":" + LARGE + "}";
        route(from ->
                from.to(utlx(MAPPING.replace("$input", "$input.rows"), TIGHT)).convertBodyTo(String.class));
        assertThat(body(send("direct:in", file(twice)))).isEqualTo(EXPECTED);
        assertThat(body(send("direct:in", once(twice)))).isEqualTo(EXPECTED);
    }
}
