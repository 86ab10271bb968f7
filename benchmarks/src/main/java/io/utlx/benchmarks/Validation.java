package io.utlx.benchmarks;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Limits;
import io.utlx.config.ValidationPolicy;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;

/**
 * What schemas cost, beside the JDK's own validator. It uses the generated order, unless the settings {@code script}
 * and {@code message} name a mapping whose input has an XML Schema, and a message for it.
 */
public final class Validation {
    private static final int ROUNDS = Integer.getInteger("rounds", 20);
    private static final long SIZE = Long.getLong("size", 1_000_000_000L);
    private static final long TURN = Duration.ofMillis(100).toNanos();
    private static final Pattern OPTION = Pattern.compile("\\{schema: \"([^\"]+)\"}");
    private static final String XSD = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="order"><complexType><sequence>
            <element name="line" maxOccurs="unbounded"><complexType><sequence>
              <element name="sku"><simpleType><restriction base="string"><pattern value="sku-[0-9]{5}"/></restriction>
                </simpleType></element>
              <element name="quantity" type="positiveInteger"/><element name="price" type="decimal"/>
            </sequence></complexType></element></sequence></complexType></element></schema>""";
    private static final String JSON_SCHEMA = """
            {"required": ["line"], "properties": {"line": {"items": {"required": ["sku"], "properties": {
              "sku": {"pattern": "^sku-[0-9]{5}$"}, "quantity": {"minimum": 1}, "price": {"type": "number"}}}}}}""";
    private static final String LINES = ".line |> map((l) -> {sku: l.sku, amount: l.quantity * l.price})";
    private static final String OF_XML =
            "%utlx 1.0\ninput xml {schema: \"order.xsd\"}\noutput jsonl\n---\n$input.order";
    private static final String OF_JSON = "%utlx 1.0\ninput json {schema: \"order.json\"}\noutput jsonl\n---\n$input";

    private interface Work {
        void run() throws Exception;
    }

    private final Path folder;
    private final String script;
    private int compiled;

    private Validation(Path folder, String script) {
        this.folder = folder;
        this.script = script;
    }

    static void print() throws Exception {
        Path own = Files.createTempDirectory("utlx-validation");
        try {
            Files.writeString(own.resolve("order.xsd"), XSD);
            Files.writeString(own.resolve("order.json"), JSON_SCHEMA);
            String given = System.getProperty("script");
            if (given == null) {
                new Validation(own, OF_XML + LINES)
                        .compare(("<order>" + lines(true, 100) + "</order>").getBytes(StandardCharsets.UTF_8));
            } else {
                Path file = Path.of(given).toAbsolutePath();
                new Validation(file.resolveSibling("."), Files.readString(file))
                        .compare(Files.readAllBytes(Path.of(System.getProperty("message"))));
            }
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            ProcessBuilder small = new ProcessBuilder(
                    java,
                    "-Xmx64m",
                    "-Dsize=" + SIZE,
                    "-cp",
                    System.getProperty("java.class.path"),
                    Validation.class.getName(),
                    own.toString());
            if (small.inheritIO().start().waitFor() != 0) {
                throw new IllegalStateException("The large inputs failed");
            }
        } finally {
            for (Path file : List.of(own.resolve("order.xsd"), own.resolve("order.json"), own)) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Each time under another location, so that the schema is loaded anew. */
    private Transformation compile(String text, ValidationPolicy policy) {
        String location = ++compiled + "/";
        return Utlx.builder()
                .validationPolicy(policy)
                .limits(Limits.defaults().withTimeout(Duration.ofHours(1)))
                .modules(file -> Files.readString(folder.resolve(file.substring(location.length()))))
                .build()
                .compile(location + "mapping.utlx", text);
    }

    private void compare(byte[] message) throws Exception {
        Matcher option = OPTION.matcher(script);
        if (!option.find()) {
            throw new IllegalArgumentException("The script has no {schema: \"FILE\"}");
        }
        Path xsd = folder.resolve(option.group(1));
        System.out.printf(Locale.ROOT, "%nWith %s, and a message of %,d bytes%n", xsd.getFileName(), message.length);
        ratio(
                "load and check / the JDK's load",
                () -> compile(script, ValidationPolicy.STRICT),
                () -> SchemaFactory.newDefaultInstance().newSchema(xsd.toFile()));

        Schema schema = SchemaFactory.newDefaultInstance().newSchema(xsd.toFile());
        Validator jdk = schema.newValidator();
        Transformation plain = compile(option.replaceFirst(""), ValidationPolicy.STRICT);
        Transformation validating = compile(script, ValidationPolicy.STRICT);
        Transformation onlyChecked = compile(script, ValidationPolicy.OFF);
        Work mapping = () -> plain.transform(Input.of(message)).asBytes();
        ratio(
                "validate and map / the JDK's validator, then map",
                () -> validating.transform(Input.of(message)).asBytes(),
                () -> {
                    jdk.validate(new StreamSource(new ByteArrayInputStream(message)));
                    mapping.run();
                });
        ratio(
                "map with the policy off / map without a schema",
                () -> onlyChecked.transform(Input.of(message)).asBytes(),
                mapping);
    }

    /** The two take turns, so that a change in the machine's speed affects both. The best turn of each counts. */
    private static void ratio(String name, Work ours, Work other) throws Exception {
        double best = Double.MAX_VALUE;
        double bestOther = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            best = Math.min(best, millis(ours));
            bestOther = Math.min(bestOther, millis(other));
        }
        System.out.printf(
                Locale.ROOT, "  %-50s %8.3f ms / %8.3f ms %5.2f x%n", name, best, bestOther, best / bestOther);
    }

    /** By the thread's own clock, which stands still while others have the processor. */
    private static double millis(Work work) throws Exception {
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        long started = clock.getCurrentThreadCpuTime();
        int runs = 0;
        do {
            work.run();
            runs++;
        } while (clock.getCurrentThreadCpuTime() - started < TURN);
        return (clock.getCurrentThreadCpuTime() - started) / 1e6 / runs;
    }

    private static String lines(boolean xml, int count) {
        String form = xml
                ? "<line><sku>%s</sku><quantity>%d</quantity><price>%s</price></line>\n"
                : "{\"sku\":\"%s\",\"quantity\":%d,\"price\":%s},\n";
        return Samples.lines(count)
                .map(line -> String.format(Locale.ROOT, form, line.sku(), line.quantity(), line.unitPrice()))
                .collect(Collectors.joining());
    }

    /** Validates and maps large inputs, with the schemas in the given folder. */
    public static void main(String[] args) {
        for (boolean xml : List.of(true, false)) {
            byte[] block = lines(xml, 10_000).getBytes(StandardCharsets.UTF_8);
            List<InputStream> parts = new ArrayList<>();
            parts.add(stream(xml ? "<order>" : "{\"line\":["));
            for (long size = 0; size < SIZE; size += block.length) {
                parts.add(new ByteArrayInputStream(block));
            }
            parts.add(stream(xml ? "</order>" : "{\"sku\":\"sku-10000\",\"quantity\":1,\"price\":1}]}"));
            String script = (xml ? OF_XML : OF_JSON) + LINES;
            long started = System.nanoTime();
            new Validation(Path.of(args[0]), script)
                    .compile(script, ValidationPolicy.STRICT)
                    .transformTo(
                            Map.of("input", Input.of(new SequenceInputStream(Collections.enumeration(parts)))),
                            OutputStream.nullOutputStream());
            System.out.printf(
                    Locale.ROOT,
                    "  %,d bytes of %s, validated and mapped in a 64 MB heap: %.0f s%n",
                    SIZE,
                    xml ? "XML" : "JSON",
                    (System.nanoTime() - started) / 1e9);
        }
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
}
