package io.utlx.examples.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class StockRoutesTest {
    private static final Path CASES = Path.of("src/main/resources/reorder.tests");
    private static final Map<String, String> CSV = Map.of("Content-Type", "text/csv");

    @TestHTTPResource
    URI server;

    @ParameterizedTest
    @ValueSource(strings = {"xml", "csv", "yaml", "json"})
    void mapsTheSample(String format) throws Exception {
        Map<String, String> headers = new ObjectMapper()
                .readerForMapOf(String.class)
                .readValue(CASES.resolve(format + ".headers.json").toFile());

        HttpResponse<String> response =
                post("/stock", headers, Files.readString(CASES.resolve(format + ".input." + format)));

        assertThat(response.body())
                .isEqualToIgnoringNewLines(Files.readString(CASES.resolve(format + ".expected.xml")));
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/xml");
    }

    @Test
    void theKameletTakesAnotherFormat() throws Exception {
        assertThat(post("/stock/yaml", CSV, "sku,onHand,minimum\nPUMP-4,1,3").body())
                .contains("order:\n  warehouse: central\n", "- sku: PUMP-4\n", "quantity: 2");
    }

    @Test
    void keepsToTheLimitOfTheComponent() throws Exception {
        HttpResponse<String> response = post("/stock", CSV, "sku,onHand,minimum\n" + "A".repeat(100_000) + ",1,3");
        assertThat(response.body()).startsWith("{\"kind\":\"limit\",").contains("maxInputBytes");
        assertThat(response.statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/xml  | <stock><item></stock> | input | line 1
            application/yaml | stock: [one           | input | line 1
            application/json | {"stock": [           | input | line 1
            application/json | {"stock": [{"sku": "A", "onHand": "few", "minimum": 3}]} | evaluation | few
            """)
    void saysOnOneLineWhatIsWrongWithABadMessage(String type, String body, String kind, String cause) throws Exception {
        HttpResponse<String> response = post("/stock", Map.of("Content-Type", type), body);
        assertThat(response.body()).startsWith("{\"kind\":\"" + kind + "\",").contains(cause);
        assertThat(response.statusCode()).isEqualTo(400);
    }

    private HttpResponse<String> post(String path, Map<String, String> headers, String body) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.resolve(path))
                .version(HttpClient.Version.HTTP_1_1)
                .POST(HttpRequest.BodyPublishers.ofString(body));
        headers.forEach(request::header);
        return HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
