package io.utlx.internal.format.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.testing.Scripts;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlLimitsTest {
    private static final Limits DEFAULTS = Limits.defaults();

    private static String run(Limits limits, String body, String xml) {
        return Utlx.builder()
                .limits(limits)
                .pretty(false)
                .build()
                .compile(Scripts.script("xml", "json", body))
                .transform(Input.of(xml))
                .asString();
    }

    private static void assertExceeds(String option, Limits limits, String body, String xml) {
        assertThatThrownBy(() -> run(limits, body, xml))
                .isInstanceOfSatisfying(
                        LimitException.class, e -> assertThat(e.option()).isEqualTo(option))
                .hasMessageContaining(option);
    }

    @Test
    void noFileIsLoaded(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("external.dtd"), "<!ENTITY e 'loaded'>");
        assertNotLoaded(file.toUri().toString());
    }

    @Test
    void noServerIsAsked() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        try {
            assertNotLoaded("http://127.0.0.1:" + server.getAddress().getPort() + "/external.dtd");
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    private static void assertNotLoaded(String uri) {
        String unused = "<!DOCTYPE a SYSTEM '" + uri + "' [<!ENTITY x SYSTEM '" + uri + "'>]><a>1</a>";
        assertThat(run(DEFAULTS, "$input.a", unused)).isEqualTo("1");
        assertThat(Scripts.eval("c14n($input)", '"' + unused + '"')).isEqualTo("\"<a>1</a>\"");
        for (String xml : List.of(
                "<!DOCTYPE a SYSTEM '" + uri + "'><a>&e;</a>",
                "<!DOCTYPE a [<!ENTITY e SYSTEM '" + uri + "'>]><a>&e;</a>",
                "<!DOCTYPE a [<!ENTITY % p SYSTEM '" + uri + "'>%p;]><a>&e;</a>")) {
            assertThatThrownBy(() -> run(DEFAULTS, "$input.a", xml))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("entity");
            assertThat(Scripts.eval("[c14n($input), c14nSubset($input, '/a')]", '"' + xml + '"'))
                    .isEqualTo("[null,null]");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SYSTEM 'urn:x:y'", "SYSTEM 'C:\\my dtds\\a.dtd'", "PUBLIC '-//X//EN' ''", ""})
    void anyDoctypeIsAccepted(String identifier) {
        assertThat(run(DEFAULTS, "$input.a", "<!DOCTYPE a " + identifier + "><a>1</a>"))
                .isEqualTo("1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"<r><a>&e9;</a></r>", "<r><skipped>&e9;</skipped></r>", "<r k='&e9;'/>"})
    void nestedEntitiesAreCounted(String root) {
        String entities = IntStream.range(1, 10)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
        assertExceeds(
                "maxEntityExpansions",
                DEFAULTS,
                "$input.r.a",
                "<!DOCTYPE r [<!ENTITY e0 'x'>" + entities + "]>" + root);
    }

    @Test
    void theLimitOnExpansionsCanBeRaised() {
        String xml = "<!DOCTYPE a [<!ENTITY e 'x'>]><a>" + "&e;".repeat(150_000) + "</a>";
        assertThat(run(DEFAULTS.withMaxEntityExpansions(150_000), "length($input.a)", xml))
                .isEqualTo("150000");
    }

    @Test
    void whatEntitiesBecomeCountsAsInput() {
        Limits small = DEFAULTS.withMaxInputBytes(1_000_000);
        String large = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(50_000) + "'>";
        String references = "&e;".repeat(50);
        assertExceeds("maxInputBytes", small, "$input", large + "]><a>" + references + "</a>");
        assertExceeds("maxInputBytes", small, "$input", large + "]><a k='" + references + "'/>");
        assertExceeds("maxInputBytes", small, "$input", large + "<!ATTLIST a k CDATA '" + references + "'>]><a/>");
    }

    @Test
    void parameterEntitiesCannotMultiply() {
        String xml = "<!DOCTYPE a [<!ENTITY % a 'x'><!ENTITY % b \"<!ENTITY c '&#37;a;&#37;a;'>\">%b;]><a/>";
        assertThatThrownBy(() -> run(DEFAULTS, "$input", xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting");
    }

    @Test
    void depthIsOursToLimit() {
        String deepest = "<a>".repeat(999) + "<a/>" + "</a>".repeat(999);
        assertThat(Scripts.run("xml", "xml {pretty: false}", "$input", deepest)).endsWith(deepest);
        assertExceeds("maxDepth", DEFAULTS, "$input.r.x", "<r>" + deepest + "</r>");
        assertThat(run(DEFAULTS.withMaxDepth(1001), "$input.r.x", "<r>" + deepest + "</r>"))
                .isEqualTo("null");
    }

    @Test
    void valuesAndDigitsAreCounted() {
        Limits few = DEFAULTS.withMaxInputValues(100);
        assertExceeds("maxInputValues", few, "$input", "<r>" + "<a/>".repeat(100) + "</r>");
        assertExceeds("maxInputValues", few, "$input.r.x", "<r><s" + attributes(1000) + "/></r>");
        assertExceeds("maxNumberDigits", DEFAULTS, "$input.a + 1", "<a>" + "1".repeat(1001) + "</a>");
    }

    @Test
    void ordinaryLargeInputIsAccepted() {
        String xml = "<a" + attributes(5000) + " big='" + "x".repeat(1_000_000) + "'/>";
        assertThat(run(DEFAULTS, "[count($input.a.@*), length($input.a.@big)]", xml))
                .isEqualTo("[5001,1000000]");
    }

    @Test
    void namesThatCollideAreToldApart() {
        StringBuilder xml = new StringBuilder("<r>");
        for (int i = 0; i < 1 << 17; i++) {
            xml.append('<');
            for (int bit = 0; bit < 17; bit++) {
                xml.append((i >> bit & 1) == 0 ? "Aa" : "BB");
            }
            xml.append("/>");
        }
        assertThat(run(DEFAULTS, "count(keys($input.r))", xml + "</r>")).isEqualTo("131072");
    }

    private static String attributes(int count) {
        return IntStream.range(0, count).mapToObj(i -> " k" + i + "='1'").collect(Collectors.joining());
    }
}
