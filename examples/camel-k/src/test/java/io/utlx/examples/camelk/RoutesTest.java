package io.utlx.examples.camelk;

import static io.utlx.examples.camelk.Manifests.JSON;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.InputException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.platform.http.vertx.VertxPlatformHttpServer;
import org.apache.camel.component.platform.http.vertx.VertxPlatformHttpServerConfiguration;
import org.apache.camel.component.seda.SedaComponent;
import org.apache.camel.main.Main;
import org.apache.camel.spi.Resource;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the routes and the Kamelet of the manifests on camel-main. */
class RoutesTest {
    private final Main main = new Main();
    private CamelContext camel;

    /** A bean that gives a script. */
    public record Scripts(String total) {}

    @BeforeEach
    void start(@TempDir Path mount) throws IOException {
        Manifests.mountConfigMap(mount);
        main.addOverrideProperty("scripts", mount.toString());
        main.addProperty("camel.component.kamelet.location", "file:.");
        main.bind("total", "{total: $input.net + 0.2}");
        main.bind("mappings", new Scripts("{total: $input.net + 0.2}"));
        main.start();
        camel = main.getCamelContext();
    }

    @AfterEach
    void stop() {
        main.stop();
    }

    @Test
    void theIntegrationMapsAnOrder() throws Exception {
        HttpResponse<String> response = postToIntegration(sample("order.tests/two-lines.input.xml"));
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Type")).contains("application/json; charset=UTF-8");
        assertIsSample(response.body(), "order.tests/two-lines.expected.json");
    }

    @Test
    void theIntegrationSaysWhatIsWrongWithAnOrder() throws Exception {
        HttpResponse<String> response = postToIntegration("<order><line></order>");
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat(JSON.readTree(response.body()).get("error").asText()).contains("</line>");
    }

    @Test
    void thePipeMapsPayments() throws Exception {
        // Queues in memory stand in for the two topics.
        camel.addComponent("kafka", new SedaComponent());
        load(ResourceHelper.resolveMandatoryResource(camel, "file:" + Manifests.PIPE));
        byte[] payments = sample("payment.tests/two-rows.input.csv").getBytes(UTF_8);
        main.getCamelTemplate().sendBodyAndHeader("kafka:payment-files", payments, "bank", "north".getBytes(UTF_8));
        assertIsSample(
                camel.createConsumerTemplate().receiveBody("kafka:payments", String.class),
                "payment.tests/two-rows.expected.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ref:total", "bean:mappings.total"})
    void theKameletTakesAScriptFromTheRegistry(String script) throws Exception {
        assertThat(throughKamelet("script=" + script, "{\"net\": 0.1}"))
                .isEqualToIgnoringWhitespace("{\"total\": 0.30000000000000004}");
    }

    @Test
    void theKameletPassesItsOptions() throws Exception {
        camel.getRegistry().bind("sum", "{sum: {total: $input.net + 0.2}}");
        String options = "script=ref:sum&inputFormat=yaml&outputFormat=xml&pretty=false&numbers=decimal";
        assertThat(throughKamelet(options, "net: 0.1")).endsWith("<sum><total>0.3</total></sum>");
    }

    @Test
    void theKameletDoesNotRestrictTheScriptByAPattern() throws IOException {
        assertThat(Manifests.read(Manifests.KAMELET)
                        .at("/spec/definition/properties/script")
                        .fieldNames())
                .toIterable()
                .contains("type")
                .doesNotContain("pattern");
    }

    @Test
    void aFailureInTheKameletReachesTheCaller() {
        assertThatThrownBy(() -> throughKamelet("script=ref:total", "{\"net\":"))
                .hasCauseInstanceOf(InputException.class);
    }

    private String throughKamelet(String options, String body) throws Exception {
        RouteBuilder.addRoutes(camel, routes -> routes.from("direct:in").to("kamelet:utlx-action?" + options));
        return main.getCamelTemplate().requestBody("direct:in", body, String.class);
    }

    private HttpResponse<String> postToIntegration(String order) throws Exception {
        VertxPlatformHttpServerConfiguration loopback = new VertxPlatformHttpServerConfiguration();
        loopback.setBindHost("127.0.0.1");
        loopback.setBindPort(0);
        VertxPlatformHttpServer server = new VertxPlatformHttpServer(loopback);
        camel.addService(server, true, true);
        // Like the operator, hand Camel the flows as a file of routes. JSON is YAML too.
        String flows = Manifests.read(Manifests.INTEGRATION).at("/spec/flows").toString();
        load(ResourceHelper.fromString("flows.yaml", flows));
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + server.getPort() + "/orders"))
                .version(HttpClient.Version.HTTP_1_1)
                .header("Content-Type", "application/xml")
                .POST(HttpRequest.BodyPublishers.ofString(order))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    private void load(Resource routes) throws Exception {
        PluginHelper.getRoutesLoader(camel).loadRoutes(routes);
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Path.of("scripts", name));
    }

    private static void assertIsSample(String json, String name) throws IOException {
        assertThat(JSON.readTree(json)).isEqualTo(JSON.readTree(sample(name)));
    }
}
