package io.utlx.internal.stdlib.format;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.format.yaml.YamlReader;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins that read a document out of a string. */
final class Parsing implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "parseJson",
                        "Reads a string as `input json` would, so numbers keep their digits. It fails if the string"
                                + " is blank, is malformed or goes on after the value.")
                .example("parseJson('{\"qty\": [1, 2]}').qty", "[1, 2]")
                .takes(STRING.as("text"))
                .computes(ANY, (run, text) -> parse(text, Format.JSON, run));

        catalog.define(
                        "parseXml",
                        "Reads a string as `input xml` would. The result has one member, the root element, with its"
                                + " attributes and namespaces. It fails if the string is blank or malformed.")
                .example("parseXml('<order id=\"A1\"/>').order.@id", "'A1'")
                .takes(STRING.as("text"))
                .computes(ANY.named("object"), (run, text) -> parse(text, Format.XML, run));

        catalog.define(
                        "parseYaml",
                        "Reads a string as `input yaml` would; several documents give an array. It fails if the"
                                + " string is blank or malformed.")
                .example("parseYaml('tags: [a, b]')", "{tags: ['a', 'b']}")
                .takes(STRING.as("text"))
                .computes(ANY, (run, text) -> parse(text, Format.YAML, run));

        catalog.define(
                        "parseCsv",
                        "Reads a string as `input csv` would, and takes the same `options`. Rows are objects, or"
                                + " arrays with `headers: false`. The `delimiter` is a comma unless given, and is"
                                + " never detected. It fails if the string is blank.")
                .example("parseCsv('sku;qty\\nA1;2', {delimiter: ';'})", "[{sku: 'A1', qty: 2}]")
                .takes(STRING.as("text"), OBJECT.optional("options", ObjectValue.EMPTY))
                .computes(ANY.named("array"), (run, text, options) -> csv(text, options, run));

        catalog.define(
                        "parseOdata",
                        "Reads a string as `input odata` would, or gives an object or array that meaning: annotations"
                                + " act as attributes, and `{value: [...]}` alone is its array. It fails if the"
                                + " string is blank or malformed.")
                .example("parseOdata('{\"value\": [{\"id\": 1}]}')", "[{id: 1}]")
                .takes(ANY.named("string | object | array").as("json"))
                .computes(ANY, (run, json) -> parse(jsonText(json, run), Format.ODATA, run));

        Type<Format> format =
                FormatNames.among(Format.AUTO, Format.JSON, Format.XML, Format.YAML, Format.CSV, Format.ODATA);
        catalog.define(
                        "parse",
                        "Reads a string in the `format` `json`, `xml`, `yaml` (or `yml`), `csv` or `odata`, in any"
                                + " letter case. The default, `auto`, takes a leading `{` or `[` for JSON and `<` for"
                                + " XML, then tries for a YAML mapping or sequence, and otherwise returns the string"
                                + " as it is.")
                .alias("tibco_parse")
                .example("parse('a: 1')", "{a: 1}")
                .example("parse('42')", "'42'")
                .example("parse('42', 'json')", "42")
                .takes(STRING.as("text"), format.optional("format", Format.AUTO))
                .computes(ANY, (run, text, named) -> parse(text, named, run));
    }

    private static Value parse(String text, Format format, Run run) {
        return switch (format) {
            case AUTO -> detected(text, run);
            case CSV -> csv(text, ObjectValue.EMPTY, run);
            default -> read(text, format, ObjectValue.EMPTY, run);
        };
    }

    private static Value csv(String text, ObjectValue options, Run run) {
        return read(
                text,
                Format.CSV,
                ObjectValue.builder().put("delimiter", ",").putAll(options).build(),
                run);
    }

    /** An empty message is normal for some inputs, but an empty string here is a value that is missing. */
    private static Value read(String text, Format format, ObjectValue options, Run run) {
        if (Looks.firstCharacter(text) < 0) {
            throw new Fault("The text is not valid " + format + ": it is empty");
        }
        return Documents.parse(format, options, text, run);
    }

    private static Value detected(String text, Run run) {
        Format bracketed = Looks.byBracket(text);
        if (bracketed != null) {
            return parse(text, bracketed, run);
        }
        List<Value> documents = Looks.yamlDocuments(text, run);
        if (documents.stream().allMatch(Value::isScalar)) {
            return StringValue.of(text);
        }
        return YamlReader.valueOf(documents, run.follows(Rule.KEEPS_YAML_DOCUMENTS));
    }

    private static String jsonText(Value json, Run run) {
        return json.isScalar() ? STRING.convert(json, run) : Documents.render(JsonWriter.COMPACT, json, run);
    }
}
