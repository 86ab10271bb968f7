package io.utlx.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The messages of the workloads. They are made up, and the same on every run. */
final class Samples {
    /** One line of an order. */
    record Line(int no, String sku, String name, int quantity, String unitPrice, boolean cancelled, String warehouse) {
        static Line numbered(int no) {
            Random random = new Random(no * 0x9E3779B97F4A7C15L);
            return new Line(
                    no,
                    "sku-" + (10_000 + random.nextInt(90_000)),
                    List.of("Desk lamp", "USB cable, 2 m", "Notebook A5").get(random.nextInt(3)),
                    1 + random.nextInt(9),
                    Double.toString((100 + random.nextInt(19_900)) / 100.0),
                    random.nextInt(10) == 0,
                    random.nextBoolean() ? "AMS" : "RTM");
        }

        String json() {
            return "{\"no\":" + no + ",\"sku\":\"" + sku + "\",\"name\":\"" + name + "\",\"quantity\":" + quantity
                    + ",\"unitPrice\":" + unitPrice + ",\"cancelled\":" + cancelled + ",\"warehouse\":\"" + warehouse
                    + "\",\"tags\":[\"retail\",\"standard\"]}";
        }

        String csv() {
            return no + "," + sku + ",\"" + name + "\"," + quantity + "," + unitPrice + "," + cancelled + ","
                    + warehouse;
        }

        String xml() {
            return "<line no=\"" + no + "\"><sku>" + sku + "</sku><name>" + name + "</name><quantity>" + quantity
                    + "</quantity><unitPrice>" + unitPrice + "</unitPrice><warehouse>" + warehouse
                    + "</warehouse></line>";
        }
    }

    static final String CSV_HEADER = "no,sku,name,quantity,unitPrice,cancelled,warehouse\n";

    private Samples() {}

    static Stream<Line> lines(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Line::numbered);
    }

    static String order(int lines) {
        String head = """
                {"id":"ORD-2026-004711","placedAt":"2026-03-14T09:26:53Z","currency":"EUR","channel":"web",\
                "customer":{"id":88213,"firstName":"Zoë","lastName":"Example","email":"zoe@example.org","tier":"gold",\
                "address":{"street":"1 Sample Road","zip":"01234","city":"Utrecht","country":"nl"}},"lines":[""";
        return lines(lines).map(Line::json).collect(Collectors.joining(",", head, "]}"));
    }

    static String csv(int lines) {
        return lines(lines).map(Line::csv).collect(Collectors.joining("\n", CSV_HEADER, "\n"));
    }

    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Samples.class.getResourceAsStream("/" + name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
