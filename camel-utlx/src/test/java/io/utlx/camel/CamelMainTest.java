package io.utlx.camel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.LimitException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.platform.http.vertx.VertxPlatformHttpServer;
import org.apache.camel.component.platform.http.vertx.VertxPlatformHttpServerConfiguration;
import org.apache.camel.main.Main;
import org.apache.camel.support.PluginHelper;
import org.apache.camel.support.ResourceHelper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The component and the language as an application meets them: by properties, YAML routes and HTTP. */
class CamelMainTest {
    private final Main main = new Main();

    @AfterEach
    void stop() {
        main.stop();
    }

    private void load(String yaml) throws Exception {
        PluginHelper.getRoutesLoader(main.getCamelContext()).loadRoutes(ResourceHelper.fromString("routes.yaml", yaml));
    }

    private String request(String uri, String body) throws Exception {
        return main.getCamelTemplate().requestBody(uri, body, String.class);
    }

    @Test
    void propertiesConfigureTheComponentAndTheLanguage() throws Exception {
        for (String owner : List.of("camel.component.utlx.", "camel.language.utlx.")) {
            main.addProperty(owner + "numbers", "decimal");
            main.addProperty(owner + "dialect", "reference");
            main.addProperty(owner + "max-input-bytes", "60");
            main.addProperty(owner + "timeout", "5s");
            main.addProperty(owner + "output-format", "text");
        }
        main.bind("sum", "'=' + ($input[0] + 0.2)");
        main.start();
        load("""
                - from:
                    uri: direct:language
                    steps:
                      - transform:
                          language: {language: utlx, expression: "resource:ref:sum"}
                """);
        for (String uri : List.of("utlx:ref:sum", "direct:language")) {
            assertThat(request(uri, "[0.1]")).isEqualTo("=0.3");
            assertThatThrownBy(() -> request(uri, "[0.1" + " ".repeat(60) + "]"))
                    .hasRootCauseInstanceOf(LimitException.class);
        }
        assertThat(request("utlx:ref:sum?numbers=double", "[0.1]")).isEqualTo("=0.30000000000000004");
        assertThat(request("utlx:ref:sum?inputFormat=yaml", "- 0.1")).isEqualTo("=0.3");
    }

    @Test
    void aYamlRouteSplitsAndMerges() throws Exception {
        main.bind("merge", "%utlx 1.0\ninput: a json, b json\noutput json {pretty: false}\n---\n{...$a, ...$b}");
        main.start();
        load("""
                - beans:
                    - name: merging
                      type: io.utlx.camel.component.UtlxAggregationStrategy
                      properties: {script: "ref:merge"}
                - from:
                    uri: direct:in
                    steps:
                      - split:
                          aggregationStrategy: merging
                          language:
                            language: utlx
                            expression: |
                              %utlx 1.0
                              input json
                              output json
                              ---
                              $input
                          steps:
                            - to: mock:part
                """);
        assertThat(request("direct:in", "[{\"a\": 1, \"b\": 2}, {\"c\": 3}]")).isEqualTo("{\"a\":1,\"b\":2,\"c\":3}");
    }

    @Test
    void servesHttpWithDocumentsAndForms() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        main.bind("echo", "{name: $input.name, headers: $headers}");
        main.start();
        VertxPlatformHttpServerConfiguration server = new VertxPlatformHttpServerConfiguration();
        server.setBindHost("127.0.0.1");
        server.setBindPort(port);
        main.getCamelContext().addService(new VertxPlatformHttpServer(server), true, true);
        RouteBuilder.addRoutes(
                main.getCamelContext(),
                builder -> builder.from("platform-http:/echo")
                        .to("utlx:ref:echo?pretty=false&allowTemplateFromHeader=true"));
        Map<String, String> bodies = Map.of(
                "application/json; charset=ISO-8859-1",
                "{\"name\": \"Zoë\"}",
                "application/x-www-form-urlencoded",
                "name=Zo%C3%AB");
        for (Map.Entry<String, String> body : bodies.entrySet()) {
            HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + "/echo"))
                    .version(HttpClient.Version.HTTP_1_1)
                    .header("Content-Type", body.getKey())
                    .header("CamelUtlxScript", "'from outside'")
                    .POST(HttpRequest.BodyPublishers.ofString(body.getValue(), StandardCharsets.ISO_8859_1))
                    .build();
            HttpResponse<String> response =
                    HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
            assertThat(response.body()).startsWith("{\"name\":\"Zoë\",\"headers\":{");
            assertThat(response.headers().firstValue("Content-Type")).contains("application/json; charset=UTF-8");
        }
    }
}
