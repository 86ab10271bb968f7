package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.ExchangePattern;
import org.apache.camel.builder.Builder;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The charset and Content-Type of a result are about that body, in whatever form, and about no later one. */
class LaterBodiesTest extends RouteTestSupport {
    private static final String ZOE = "{\"n\":\"Zoë\"}";

    @TempDir
    Path folder;

    private static String writing(String format, String encoding, String body) {
        return "%utlx 1.0\ninput json\noutput " + format + " {encoding: '" + encoding + "'}\n---\n" + body;
    }

    private String latinCsv() {
        return "utlx:" + ref(writing("csv", "ISO-8859-1", "[$input]"));
    }

    private static byte[] xml(String encoding) {
        return ("<?xml version='1.0' encoding='" + encoding + "'?><n>Zoë</n>").getBytes(Charset.forName(encoding));
    }

    private String polled(byte[] content) throws IOException {
        Files.write(folder.resolve("in"), content);
        return "file:" + folder + "?noop=true&initialDelay=0";
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ISO-8859-1", "ISO-8859-1, UTF-8"})
    void aPolledFileIsReadByWhatItSays(String ofResult, String ofFile) throws Exception {
        String file = polled(xml(ofFile));
        route(from -> from.to("utlx:" + ref(writing("csv", ofResult, "[$input]")))
                .pollEnrich(file, 30_000)
                .to(utlx("$input")));
        assertThat(body(send("direct:in", "{\"a\": 1}"))).isEqualTo(ZOE);
    }

    @ParameterizedTest
    @EnumSource(ExchangePattern.class)
    void camelItselfDecodesAPolledFileAsBefore(ExchangePattern pattern) throws Exception {
        String file = polled(utf8(ZOE));
        route(from -> from.setExchangePattern(pattern)
                .to(latinCsv())
                .pollEnrich(file, 30_000)
                .convertBodyTo(String.class));
        assertThat(body(send("direct:in", "{\"a\": 1}"))).isEqualTo(ZOE);
    }

    @Test
    void aPolledFileThatNamesNoCharsetDoesNotTakeThatOfAResult() throws Exception {
        String file = polled(latin1(ZOE));
        route(from -> from.to(latinCsv()).pollEnrich(file, 30_000).to(utlx("$input")));
        assertThat(send("direct:in", "{\"a\": 1}").getException()).isInstanceOf(InputException.class);
    }

    @Test
    void aCharsetThatALaterStepNamesCountsEvenIfItIsTheSame() throws Exception {
        String file = polled(latin1(ZOE)) + "&charset=ISO-8859-1";
        route(from -> from.to(latinCsv()).pollEnrich(file, 30_000).to(utlx("$input")));
        assertThat(body(send("direct:in", "{\"a\": 1}"))).isEqualTo(ZOE);
    }

    @Test
    void aResultInAVariableLeavesTheCharsetOfTheBodyAlone() throws Exception {
        RouteBuilder.addRoutes(context, builder -> {
            builder.from("direct:script").toV(latinCsv(), null, "csv").to(utlx("$input"));
            builder.from("direct:camel").toV(latinCsv(), null, "csv").convertBodyTo(String.class);
            builder.from("direct:latin")
                    .setProperty(Exchange.CHARSET_NAME)
                    .constant("ISO-8859-1")
                    .toV(utlx("$input"), null, "json")
                    .convertBodyTo(String.class);
        });
        assertThat(body(send("direct:script", utf8(ZOE)))).isEqualTo(ZOE);
        assertThat(body(send("direct:camel", utf8(ZOE)))).isEqualTo(ZOE);
        assertThat(body(send("direct:latin", latin1(ZOE)))).isEqualTo(ZOE);
    }

    @Test
    void aBodyThatComesBackHasItsOwnCharset() throws Exception {
        route(from -> from.setProperty(Exchange.CHARSET_NAME)
                .constant("ISO-8859-1")
                .setProperty("original", Builder.body())
                .to(utlx("$input"))
                .to(utlx("$input"))
                .setBody(Builder.exchangeProperty("original"))
                .to(utlx("$input")));
        assertThat(body(send("direct:in", latin1(ZOE)))).isEqualTo(ZOE);
    }

    @Test
    void aBodyThatAStepSetsIsNotReadAsTheResultWas() throws Exception {
        route(from -> from.to(latinCsv()).setBody(Builder.header("next")).to(utlx("$input")));
        for (Object next : List.of(ZOE, utf8(ZOE), xml("UTF-8"), xml("IBM850"))) {
            assertThat(body(send("direct:in", "{\"a\": 1}", Map.of("next", next, Exchange.CHARSET_NAME, "UTF-8"))))
                    .isEqualTo(ZOE);
        }
    }

    @Test
    void theCharsetOfAPartIsAboutThatPart() throws Exception {
        route(from -> from.split()
                .language("utlx", writing("csv", "ISO-8859-1", "[[$input]]"))
                .to(utlx("$input"))
                .to("mock:out")
                .end()
                .split()
                .language("utlx", writing("csv", "ISO-8859-1", "[[$input]]"))
                .setBody(Builder.constant(utf8(ZOE)))
                .setHeader(Exchange.CONTENT_TYPE, Builder.constant(JSON))
                .to(utlx("$input"))
                .to("mock:out")
                .end()
                .convertBodyTo(String.class));
        assertThat(body(send("direct:in", utf8(ZOE)))).isEqualTo(ZOE);
        assertThat(bodiesAt("mock:out")).containsExactly("[" + ZOE + "]", ZOE);
    }

    @Test
    void aResultKeepsItsFormatAndCharsetThroughConversions() throws Exception {
        route(from -> from.to(latinCsv())
                .convertBodyTo(String.class)
                .convertBodyTo(byte[].class)
                .to(utlx("$input[0]")));
        assertThat(body(send("direct:in", "{\"n\": \"Ã©\"}"))).isEqualTo("{\"n\":\"Ã©\"}");
    }

    @Test
    void textThatCamelEncodesInTheCharsetOfAResultIsReadInIt() throws Exception {
        route(from -> from.to(latinCsv())
                .setBody(Builder.constant(ZOE))
                .convertBodyTo(InputStream.class)
                .streamCache("true")
                .to(utlx("$input")));
        assertThat(body(send("direct:in", "{\"a\": 1}"))).isEqualTo(ZOE);
    }

    @Test
    void objectsDoNotKeepTheCharsetOfAnEarlierResult() throws Exception {
        route(from ->
                from.to(latinCsv()).transform().language("utlx", "$input[0]").convertBodyTo(byte[].class));
        assertThat(body(send("direct:in", ZOE))).isEqualTo(utf8(ZOE));
    }

    @Test
    void xmlAsAStringDeclaresWhatCamelWritesItIn() throws Exception {
        route(from -> from.to("utlx:" + ref(writing("xml", "ISO-8859-1", "$input")) + "?resultType=String")
                .to("file:" + folder + "?fileName=out.xml"));
        assertThat(send("direct:in", ZOE).getMessage().getHeader(Exchange.CONTENT_TYPE))
                .isEqualTo(XML);
        assertThat(folder.resolve("out.xml"))
                .content(StandardCharsets.UTF_8)
                .startsWith("<?xml version=\"1.0\" encoding=\"UTF-8\"?>")
                .contains("<n>Zoë</n>");
    }

    @Test
    void aScriptDoesNotSeeWhatRemembersThis() throws Exception {
        route(from -> from.to(utlx("$input")).to(utlx("keys($properties)", "allowContextMapAll=true")));
        assertThat((String) body(send("direct:in", "1")))
                .contains(Exchange.CHARSET_NAME)
                .doesNotContain("Utlx");
    }
}
