package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.camel.Exchange;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** With Camel's default, a stream cache that stays in memory. */
class LargeMessagesTest extends LargeMessageSupport {
    private static final int PARTS = 800;

    @Test
    void withoutSpoolingTheResultIsAStringWithinTheLimit() throws Exception {
        assertThat(body(send(utlx(MAPPING, "maxInputBytes=300000"), file(LARGE))))
                .isEqualTo(EXPECTED);
        assertThat(body(send(utlx(MAPPING, "maxInputBytes=300000"), once(LARGE))))
                .isEqualTo(EXPECTED);
        assertThat(body(send(utlx(MAPPING, "maxInputBytes=300000"), new StringReader(LARGE))))
                .isEqualTo(EXPECTED);
        assertThat(send(utlx(MAPPING, TIGHT), file(LARGE)).getException())
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("maxBuiltBytes", "streamCachingSpoolEnabled");
    }

    @Test
    void aStreamThatIsTooLargeToHoldIsRefusedAndKept() {
        Exchange failed = send(utlx("reverse($input)", TIGHT), once(LARGE));
        assertThat(failed.getException()).isInstanceOf(LimitException.class).hasMessageContaining("maxInputBytes");
        assertThat(failed.getMessage().getBody(String.class)).isEqualTo(LARGE);
    }

    static Stream<Arguments> splits() {
        String note = "x".repeat(1000);
        String xml = "<all>" + ("<row><id>" + note + "</id></row>").repeat(PARTS) + "</all>";
        String json = Collections.nCopies(PARTS, "{\"id\": \"" + note + "\"}").toString();
        return Stream.of(
                Arguments.of("$input |> map((row) -> row.id)", Named.of("an array", json)),
                Arguments.of(script("json", "yaml", "$input"), Named.of("an array", json)),
                Arguments.of("$input.rows", Named.of("an object", "{\"rows\": " + json + "}")),
                Arguments.of("$input.all.row", Named.of("XML", xml)),
                Arguments.of(script("xml", "xml", "$input.all.row"), Named.of("XML", xml)));
    }

    @ParameterizedTest
    @MethodSource("splits")
    void aStreamingSplitPullsRecordsAsItGoes(String script, String body) throws Exception {
        ByteArrayInputStream source = new ByteArrayInputStream(utf8(body));
        List<Integer> unread = new ArrayList<>();
        route(from -> from.streamCache("false")
                .split()
                .language("utlx", script)
                .streaming()
                .process(exchange -> unread.add(source.available())));
        body(send("direct:in", new BufferedInputStream(source)));
        assertThat(unread).hasSize(PARTS).endsWith(0);
        assertThat(unread.get(0)).isGreaterThan(body.length() / 2);
    }

    @Test
    void aStreamingSplitFailsAtABrokenRecordAndKeepsTheBody() throws Exception {
        route(from -> from.split()
                .language("utlx", script("json", "json", "$input"))
                .streaming()
                .to("mock:out"));
        Exchange failed = send("direct:in", once("[1, 2, 3, oops]"));
        assertThat(causeOf(failed.getException())).isInstanceOf(InputException.class);
        assertThat(bodiesAt("mock:out")).startsWith("1");
        assertThat(failed.getMessage().getBody(String.class)).isEqualTo("[1, 2, 3, oops]");
    }
}
