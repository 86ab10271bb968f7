package io.utlx.internal.editor.playground;

import io.utlx.internal.editor.playground.Draft.Sample;
import io.utlx.internal.editor.playground.Draft.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A mapping to start from. Its files are resources: {@code NAME.utlx}, its schemas, and {@code NAME.INPUT.EXT}.
 *
 * @param samples each as {@code INPUT.EXT}
 */
record Example(String name, String title, String summary, List<String> schemas, List<String> samples) {
    static final List<Example> ALL = List.of(
            new Example(
                    "order",
                    "An order",
                    "JSON to JSON, checked against a JSON Schema",
                    List.of("order.schema.json"),
                    List.of("input.json")),
            new Example(
                    "invoice",
                    "A UBL invoice",
                    "XML with namespaces and attributes to JSON",
                    List.of(),
                    List.of("input.xml")),
            new Example(
                    "statement",
                    "A bank's CSV",
                    "Semicolons, decimal commas and local dates to XML",
                    List.of(),
                    List.of("input.csv")),
            new Example(
                    "shipment",
                    "A shipment",
                    "Two inputs and the message's headers to two outputs",
                    List.of(),
                    List.of("parcel.json", "carriers.csv", "headers.json")));

    static Example named(String name) {
        return ALL.stream()
                .filter(example -> example.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new Rejection(Rejection.NOT_FOUND, "There is no example " + name + "."));
    }

    Draft draft() {
        return new Draft(
                Stream.concat(Stream.of(name + ".utlx"), schemas.stream())
                        .map(file -> new Source(file, text(file), null, true))
                        .toList(),
                samples.stream()
                        .map(file -> new Sample(file.substring(0, file.indexOf('.')), text(name + "." + file), null))
                        .toList());
    }

    private static String text(String file) {
        try (InputStream stream = Objects.requireNonNull(Example.class.getResourceAsStream("examples/" + file), file)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
