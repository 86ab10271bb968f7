package io.utlx.internal.schema;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.MEMBERS;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.base.OptionalModule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.ModuleFunctions;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;

/** The built-ins that read and write schemas as text. */
public final class SchemaFunctions implements ModuleFunctions {
    private static final String BOAT = "{'%types': {Boat: {'%fields': [{'%name': 'id', '%type': 'long'}]}}}";

    @Override
    public OptionalModule module() {
        return OptionalModule.SCHEMA;
    }

    @Override
    public void declare(Catalog catalog) {
        catalog.define("parseXSDSchema", "The USDL of the XML Schema in the text, always with `%elements`.")
                .example("keys(parseXSDSchema(renderXSDSchema(" + BOAT + "))['%types'])", "['Boat']")
                .takes(STRING.as("text"))
                .computes(ANY, (run, text) -> parse(Format.XSD, text, run));
        catalog.define(
                        "renderXSDSchema",
                        "The XML Schema for the USDL. Without `preservePattern`, every anonymous type gets a name.")
                .example("contains(renderXSDSchema(" + BOAT + "), '<xs:complexType name=\"Boat\">')", "true")
                .takes(MEMBERS.as("usdl"), BOOLEAN.optional("pretty", true), BOOLEAN.optional("preservePattern", true))
                .computes(
                        STRING,
                        (run, usdl, pretty, preserve) ->
                                render(Format.XSD, usdl, layout(pretty).put("preservePattern", preserve), run));
        catalog.define("parseJSONSchema", "The USDL of the JSON Schema in the text.")
                .example("parseJSONSchema('{\"title\": \"Boat\", \"properties\": {}}')['%root']", "'Boat'")
                .takes(STRING.as("text"))
                .computes(ANY, (run, text) -> parse(Format.JSCH, text, run));
        catalog.define("renderJSONSchema", "The JSON Schema, in draft 2020-12, for the USDL.")
                .example(
                        "parseJson(renderJSONSchema(" + BOAT + "))['$defs'].Boat.properties", "{id: {type: 'integer'}}")
                .takes(MEMBERS.as("usdl"), BOOLEAN.optional("pretty", true))
                .computes(STRING, (run, usdl, pretty) -> render(Format.JSCH, usdl, layout(pretty), run));
        catalog.define("parseAvroSchema", "The USDL of the Avro schema in the text. A type without a name is `Root`.")
                .example("parseAvroSchema('[\"int\", \"string\"]')['%types'].Root['%options']", "['integer', 'string']")
                .takes(STRING.as("text"))
                .computes(ANY, (run, text) -> parse(Format.AVRO, text, run));
        catalog.define("renderAvroSchema", "The Avro schema for the USDL.")
                .example("parseJson(renderAvroSchema(" + BOAT + ")).fields", "[{name: 'id', type: 'long'}]")
                .takes(MEMBERS.as("usdl"), BOOLEAN.optional("pretty", true))
                .computes(STRING, (run, usdl, pretty) -> render(Format.AVRO, usdl, layout(pretty), run));
        catalog.define("parseProtobufSchema", "What `input proto` gives for the text: its native members and its USDL.")
                .example("parseProtobufSchema('message Boat {}').message.name", "'Boat'")
                .takes(STRING.as("text"))
                .computes(ANY, (run, text) -> parse(Format.PROTO, text, run));
        catalog.define("renderProtobufSchema", "The proto3 definition for the USDL, without a final line end.")
                .example("contains(renderProtobufSchema(" + BOAT + "), 'int64 id = 1;')", "true")
                .takes(MEMBERS.as("usdl"))
                .computes(
                        STRING,
                        (run, usdl) ->
                                render(Format.PROTO, usdl, new Members(), run).stripTrailing());
    }

    private static Members layout(boolean pretty) {
        return new Members().put("pretty", pretty);
    }

    private static Value parse(Format format, String text, Run run) {
        SchemaCodec.Parser parser =
                new SchemaFormats().codec(format).parser(new Options(ObjectValue.EMPTY, run.dialect()), Projection.ALL);
        DocumentReader reader = source -> {
            Reading reading = parser.parse(source);
            if (reading.schema() == null) {
                throw source.error(String.join("; ", reading.conversion().warnings()));
            }
            return format == Format.PROTO ? reading.asInput() : reading.asUsdl();
        };
        return Documents.parse(format, reader, text, run);
    }

    private static String render(Format format, ObjectValue usdl, Members options, Run run) {
        SchemaWriter writer = new SchemaFormats().codec(format).writer(new Options(options.build(), run.dialect()));
        return Documents.render(writer.ofUsdl(), usdl, run);
    }
}
