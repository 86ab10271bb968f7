package io.utlx.camel.component;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.RouteTestSupport;
import io.utlx.camel.language.UtlxLanguage;
import io.utlx.config.ValidationPolicy;
import io.utlx.error.InvalidInputException;
import io.utlx.error.InvalidOutputException;
import io.utlx.error.ScriptException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.camel.Exchange;
import org.apache.camel.builder.RouteBuilder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts with schemas, in routes. */
class ValidationTest extends RouteTestSupport {
    private static final String SCHEMA = """
            {"additionalProperties": false, "properties": {"qty": {"minimum": 1}, "day": {"format": "date"}}}""";
    private static final String HEADER = """
            %utlx 1.0 {dialect: "strict"}
            input json {schema: "schemas/order.json"}
            output json {pretty: false}
            ---
            """;
    private static final String INVALID = "{\"qty\": 0}";

    @TempDir
    Path folder;

    private String location;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("schemas")).resolve("order.json"), SCHEMA);
        location = "file:" + Files.writeString(folder.resolve("order.utlx"), HEADER + "$input.qty");
    }

    @Test
    void aSureMistakeStopsTheRouteFromStarting() throws IOException {
        Files.writeString(folder.resolve("order.utlx"), HEADER + "$input.qtty");
        assertThat(failureToStart("utlx:" + location))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("did you mean qty?");
    }

    @Test
    void anInvalidMessageKeepsItsBodyAndTheHandlerGetsItsViolations() throws Exception {
        String report = utlx("[$exception.kind, $exception.violations, $input]");
        RouteBuilder.addRoutes(context, routes -> {
            routes.onException(InvalidInputException.class).handled(true).to(report);
            routes.from("direct:in").to("utlx:" + location);
        });
        assertThat(body(send("direct:in", INVALID))).isEqualTo("""
                ["input",[{"path":"$.qty","line":1,"column":9,"rule":"must be at least 1","value":"0"}],{"qty":0}]""");
    }

    @Test
    void anInvalidResultReplacesNoBody() throws IOException {
        Files.writeString(
                folder.resolve("order.utlx"),
                "%utlx 1.0\ninput json\noutput json {schema: 'schemas/order.json'}\n---\n$input");
        Exchange failed = send("utlx:" + location + "?validationPolicy=strict", INVALID);
        assertThat(failed.getException()).isInstanceOf(InvalidOutputException.class);
        assertThat(failed.getMessage().getBody()).isEqualTo(INVALID);
    }

    @Test
    void thePolicyIsAnOptionOfComponentEndpointAndLanguage() throws Exception {
        context.getComponent("utlx", UtlxComponent.class).getConfiguration().setValidationPolicy(ValidationPolicy.OFF);
        assertThat(body(send("utlx:" + location, INVALID))).isEqualTo("0");
        assertThat(send("utlx:" + location + "?validationPolicy=Strict", INVALID)
                        .getException())
                .isInstanceOf(InvalidInputException.class);
        ((UtlxLanguage) context.resolveLanguage("utlx")).getOptions().setValidationPolicy(ValidationPolicy.SKIP);
        ((UtlxLanguage) context.resolveLanguage("utlx")).setImportLocation("file:" + folder);
        route(from -> from.setBody().language("utlx", "resource:" + location));
        assertThat(body(send("direct:in", INVALID))).hasToString("0");
    }

    @Test
    void aSchemaIsReloadedWithItsScript() throws IOException {
        String uri = "utlx:" + location;
        assertThat(send(uri, INVALID).getException()).isInstanceOf(InvalidInputException.class);
        Files.writeString(folder.resolve("schemas/order.json"), SCHEMA.replace("1", "0"), StandardCharsets.UTF_16);
        assertThat(send(uri, INVALID).getException()).isInstanceOf(InvalidInputException.class);
        context.getEndpoint(uri, UtlxEndpoint.class).clearContentCache();
        assertThat(body(send(uri, INVALID))).isEqualTo("0");
    }

    @Test
    void aSchemaIsFoundOnTheClassPathAndChecksFormats() {
        assertThat(send("utlx:maps/delivery.utlx", "{\"at\": \"2025-01-31T25:00:00Z\"}")
                        .getException())
                .hasMessage("$input: does not match delivery.yaml: line 1, column 8: $.at must be a date and "
                        + "time such as 2025-01-31T09:30:00Z, but is \"2025-01-31T25:00:00Z\"");
    }
}
