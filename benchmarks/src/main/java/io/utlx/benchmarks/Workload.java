package io.utlx.benchmarks;

import io.utlx.config.Format;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A mapping, its message, and the engines that can do it. Each engine's script has the workload's name. */
public enum Workload {
    ORDER_10("order", Format.JSON, Format.JSON),
    ORDER_STRICT("order", Format.JSON, Format.JSON),
    ORDER_10000("order", Format.JSON, Format.JSON),
    WEBHOOK("webhook", Format.JSON, Format.JSON),
    TICKETS("tickets", Format.JSON, Format.JSON),
    UBL("ubl", Format.XML, Format.JSON),
    JSON_TO_XML("json-to-xml", Format.JSON, Format.XML),
    CSV_TO_JSON("csv-to-json", Format.CSV, Format.JSON),
    ROUTE("order", Format.JSON, Format.JSON),
    ROUTE_EXPRESSION("order", Format.JSON, Format.JSON);

    private final String script;
    private final Format from;
    private final Format to;

    Workload(String script, Format from, Format to) {
        this.script = script;
        this.from = from;
        this.to = to;
    }

    Format from() {
        return from;
    }

    Format to() {
        return to;
    }

    String scriptResource(String extension) {
        return "scripts/" + script + (this == ORDER_STRICT && extension.equals("utlx") ? "-strict." : ".") + extension;
    }

    /** The workload's own, or the file whose path the system property {@code script.NAME} gives without extension. */
    String script(String extension) throws IOException {
        String file = System.getProperty("script." + name());
        return file == null
                ? Samples.resource(scriptResource(extension))
                : Files.readString(Path.of(file + "." + extension));
    }

    List<Engine> engines() {
        return switch (this) {
            case ORDER_10, ORDER_10000, WEBHOOK ->
                List.of(Engine.UTLX, Engine.JSLT, Engine.JQ, Engine.JSONATA, Engine.DATASONNET, Engine.HAND_WRITTEN);
            case UBL -> List.of(Engine.UTLX, Engine.SAXON, Engine.HAND_WRITTEN);
            case JSON_TO_XML -> List.of(Engine.UTLX, Engine.SAXON, Engine.DATASONNET);
            case CSV_TO_JSON -> List.of(Engine.UTLX, Engine.DATASONNET, Engine.HAND_WRITTEN);
            case ORDER_STRICT, TICKETS, ROUTE, ROUTE_EXPRESSION -> List.of(Engine.UTLX, Engine.JSLT);
        };
    }

    /** The sample, or the file that the system property {@code message.NAME} names. */
    byte[] message() throws IOException {
        String file = System.getProperty("message." + name());
        if (file != null) {
            return Files.readAllBytes(Path.of(file));
        }
        String sample = switch (this) {
            case ORDER_10, ORDER_STRICT, ROUTE, ROUTE_EXPRESSION -> Samples.order(10);
            case TICKETS -> Tickets.page(50);
            case ORDER_10000 -> Samples.order(10_000);
            case WEBHOOK -> Samples.resource("messages/webhook.json");
            case UBL -> Samples.resource("messages/invoice.xml");
            case JSON_TO_XML -> Samples.order(100);
            case CSV_TO_JSON -> Samples.csv(1000);
        };
        return sample.getBytes(StandardCharsets.UTF_8);
    }
}
