package io.utlx.examples.springboot;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

class PaymentsApplicationTest {
    private static final Path CASES = Path.of("src/main/resources/batch.tests");
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static final String COLUMNS = "name,account,amount\n";

    private static ConfigurableApplicationContext application;

    @BeforeAll
    static void start() {
        application = SpringApplication.run(PaymentsApplication.class, "--server.port=0");
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xml", "csv", "yaml", "json"})
    void mapsTheSampleOnOneLine(String format) throws Exception {
        HttpRequest.Builder request = request(Files.readString(CASES.resolve(format + ".input." + format)));
        JSON.readTree(CASES.resolve(format + ".headers.json").toFile())
                .properties()
                .forEach(header ->
                        request.header(header.getKey(), header.getValue().asText()));

        HttpResponse<String> response = send(request);

        assertThat(response.body().strip())
                .isEqualTo(
                        JSON.readTree(CASES.resolve(format + ".expected.json").toFile())
                                .toString());
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/json");
    }

    @Test
    void addsInDecimalAsTheLanguageIsConfigured() throws Exception {
        assertThat(post("text/csv", COLUMNS + "A,1,0.1\nB,2,0.2").headers().firstValue("Batch-Total"))
                .hasValue("0.3");
    }

    @Test
    void keepsToTheLimitOfTheComponent() throws Exception {
        HttpResponse<String> response = post("text/csv", COLUMNS + "A".repeat(100_000) + ",1,1");
        assertRejected(response, "limit", "maxInputBytes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/xml  | <payments><payment></payments> | input | line 1
            application/yaml | payments: [one                 | input | line 1
            application/json | {"payments": [                 | input | line 1
            application/json | {"payments": [{"name": "A", "account": 1, "amount": "ten"}]} | evaluation | ten
            """)
    void saysWhatIsWrongWithABadMessage(String type, String body, String kind, String cause) throws Exception {
        assertRejected(post(type, body), kind, cause);
    }

    @Test
    void answersAnInvalidRefundWithItsViolations() throws Exception {
        assertThat(refund("{\"payment\": \"P-7\", \"amount\": 1.50}").body().strip())
                .isEqualTo("{\"reference\":\"REFUND-P-7\",\"amount\":-1.50}");

        HttpResponse<String> response = refund("{\"payment\": \"7\", \"amount\": 1.005}");

        assertRejected(response, "input", "does not match payments-api.yaml");
        assertThat(JSON.readTree(response.body()).path("violations")).isEqualTo(JSON.readTree("""
                [{"path": "$.payment", "line": 1, "column": 13,
                  "rule": "must match the pattern ^P-[0-9]+$", "value": "7"},
                 {"path": "$.amount", "line": 1, "column": 28,
                  "rule": "must be a multiple of 0.01", "value": "1.005"}]"""));
    }

    private static HttpResponse<String> refund(String body) throws Exception {
        return send(request("/refunds", body).header("Content-Type", "application/json"));
    }

    private static void assertRejected(HttpResponse<String> response, String kind, String cause) throws Exception {
        assertThat(response.statusCode()).as(response.body()).isEqualTo(400);
        assertThat(JSON.readTree(response.body()).path("kind").asText()).isEqualTo(kind);
        assertThat(JSON.readTree(response.body()).path("error").asText()).contains(cause);
    }

    private static HttpResponse<String> post(String type, String body) throws Exception {
        return send(request(body).header("Content-Type", type));
    }

    private static HttpRequest.Builder request(String body) {
        return request("/payments", body);
    }

    private static HttpRequest.Builder request(String path, String body) {
        String port = application.getEnvironment().getRequiredProperty("local.server.port");
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
