package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import com.squareup.wire.schema.Location;
import com.squareup.wire.schema.SchemaLoader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Loads a schema with its own language's tools. OData and Table Schema have none here. */
final class RealTools {
    private static final SchemaRegistry JSON_SCHEMAS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Pattern DIALECT = Pattern.compile("\"\\$schema\": ?\"([^\"]+)\"");

    private RealTools() {}

    static void load(String format, String text) {
        try {
            switch (format) {
                case "xsd" -> xmlSchema(text);
                case "jsch" -> jsonSchema(text);
                case "avro" -> new org.apache.avro.Schema.Parser().parse(text);
                case "proto" -> proto(text);
                case "osch" -> typesOfEdmxAreDefined(text);
                default -> assertThat(text).contains("\"fields\"");
            }
        } catch (Exception e) {
            throw new AssertionError(e + " in\n" + text.substring(0, Math.min(text.length(), 6000)), e);
        }
    }

    static javax.xml.validation.Schema xmlSchema(String text) throws SAXException {
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        return factory.newSchema(new StreamSource(new StringReader(text)));
    }

    static boolean isValidJson(String schema, String json) {
        return JSON_SCHEMAS
                .getSchema(schema, InputFormat.JSON)
                .validate(json, InputFormat.JSON)
                .isEmpty();
    }

    /** It must keep to its meta-schema, which the library holds, and each of its references must resolve. */
    private static void jsonSchema(String text) {
        String dialect =
                DIALECT.matcher(text).results().findFirst().orElseThrow().group(1);
        assertThat(JSON_SCHEMAS.getSchema(SchemaLocation.of(dialect)).validate(text, InputFormat.JSON))
                .isEmpty();
        var schema = JSON_SCHEMAS.getSchema(text, InputFormat.JSON);
        schema.initializeValidators();
        for (var reference : schema.getSchemaNode().findValues("$ref")) {
            String pointer = java.net.URI.create(reference.asText()).getFragment();
            assertThat(schema.getSchemaNode().at(pointer).isObject())
                    .as(pointer)
                    .isTrue();
        }
    }

    private static void proto(String text) throws IOException {
        Path folder = Files.createTempDirectory("proto");
        Path file = Files.writeString(folder.resolve("generated.proto"), text);
        try {
            SchemaLoader loader = new SchemaLoader(FileSystems.getDefault());
            loader.initRoots(List.of(Location.get(folder.toString())), List.of());
            loader.loadSchema();
        } finally {
            Files.delete(file);
            Files.delete(folder);
        }
    }

    private static void typesOfEdmxAreDefined(String text) throws Exception {
        NodeList all = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(text)))
                .getElementsByTagName("*");
        Set<String> defined = new HashSet<>();
        Set<String> used = new HashSet<>();
        for (int i = 0; i < all.getLength(); i++) {
            Element element = (Element) all.item(i);
            if (element.getLocalName().endsWith("Type")) {
                String name = ((Element) element.getParentNode()).getAttribute("Namespace") + "."
                        + element.getAttribute("Name");
                assertThat(defined.add(name)).as(name).isTrue();
            }
            Stream.of("Type", "BaseType", "EntityType")
                    .map(key -> element.getAttribute(key).replaceAll("^Collection\\(|\\)$", ""))
                    .forEach(used::add);
        }
        used.removeIf(name -> name.isEmpty() || name.startsWith("Edm.") || defined.contains(name));
        assertThat(used).as("undefined types").isEmpty();
    }
}
