package io.utlx.internal.stdlib.format;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.json.JsonStyle;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.internal.stdlib.json.JsonText;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins that lay out a text or a value for people. No result ends in a line feed. */
final class PrettyPrinting implements Topic {
    private static final int USUAL_INDENT = 2;
    private static final Type<Integer> INDENT = Type.parameter("number", PrettyPrinting::indent);

    @Override
    public void declare(Catalog catalog) {
        Parameter<Integer> indent = INDENT.optional("indent", USUAL_INDENT);
        declareForTexts(catalog, indent);
        declareForValues(catalog, indent);
    }

    private static void declareForTexts(Catalog catalog, Parameter<Integer> indent) {
        catalog.define(
                        "prettyPrintJSON",
                        "JSON text with a line for each member and element, and `indent` spaces (default 2) a level."
                                + " Only white space changes. Malformed JSON is an error.")
                .example("prettyPrintJSON('{\"n\":1.50}')", "'{\\n  \"n\": 1.50\\n}'")
                .takes(STRING.as("json"), indent)
                .computes(STRING, (run, json, spaces) -> JsonText.layOut(json, spaces, run));

        catalog.define(
                        "prettyPrintXML",
                        "XML text with a line for each tag and comment, and `indent` spaces (default 2) a level. An"
                                + " element that holds text or CDATA is copied as it is; with `preserveWhitespace`,"
                                + " white space counts as text. Malformed XML is an error.")
                .example("prettyPrintXML('<a><b>x</b></a>')", "'<a>\\n  <b>x</b>\\n</a>'")
                .takes(STRING.as("xml"), indent, BOOLEAN.optional("preserveWhitespace", false))
                .computes(STRING, (run, xml, spaces, preserve) -> XmlLayout.ofDocument(xml, spaces, preserve, run));

        catalog.define(
                        "prettyPrintYAML",
                        "Reads YAML text and writes each document anew as `udmToYAML` does, with a line `---` between"
                                + " them. Comments are dropped and aliases expanded. Malformed YAML is an error.")
                .example("prettyPrintYAML('{a: {b: 1}}', 4)", "'a:\\n    b: 1'")
                .takes(STRING.as("yaml"), indent, BOOLEAN.optional("flow", false))
                .computes(
                        STRING,
                        (run, yaml, spaces, flow) ->
                                YamlLayout.ofEach(YamlLayout.documents(yaml, run), spaces, flow, run));

        catalog.define(
                        "prettyPrintCSV",
                        "Delimited text as a table to read: cells lose their quotes and are padded to columns with"
                                + " ` | ` between them, and a rule follows the first line. The default `delimiter` is"
                                + " a comma. With `align` false, the lines are only trimmed.")
                .example("prettyPrintCSV('sku,n\\nA,2')", "'sku | n\\n-------\\nA   | 2'")
                .takes(STRING.as("csv"), STRING.optional("delimiter", ","), BOOLEAN.optional("align", true))
                .computes(
                        STRING,
                        (run, csv, delimiter, align) ->
                                align ? CsvTable.aligned(csv, delimiter, run.budget()) : CsvTable.trimmed(csv));

        catalog.define(
                        "prettyPrint",
                        "Lays out a text as what it looks like: JSON if it starts with `{` or `[`, XML if with `<`,"
                                + " else a YAML mapping, else CSV if it has a comma and several lines. Other text"
                                + " stays as it is. `indent` is 2 by default.")
                .example("prettyPrint('[1]', 1)", "'[\\n 1\\n]'")
                .example("prettyPrint('one, two')", "'one, two'")
                .takes(STRING.as("text"), indent)
                .computes(STRING, (run, text, spaces) -> anyText(text, spaces, run));
    }

    private static void declareForValues(Catalog catalog, Parameter<Integer> indent) {
        Type<Integer> indentOrFlag = Type.parameter(
                "number | boolean",
                (value, run) -> value instanceof BooleanValue flag
                        ? flag.value() ? USUAL_INDENT : JsonStyle.COMPACT
                        : indent(value, run));
        catalog.define(
                        "udmToJSON",
                        "The value as JSON with `indent` spaces (default 2) a level. `true` stands for 2, and `false`"
                                + " for no white space at all.")
                .example("udmToJSON([1], 4)", "'[\\n    1\\n]'")
                .takes(ANY.as("value"), indentOrFlag.optional("indent", USUAL_INDENT))
                .computes(STRING, (run, value, spaces) -> json(value, spaces, run));

        catalog.define(
                        "udmToXML",
                        "The value as an indented piece of XML without a declaration. Members become elements, and"
                                + " the elements of an array `<item>`s; what was read from XML keeps its attributes"
                                + " and repeats as it did. The second argument is the indent (default 2), or the name"
                                + " of an element to put around it all. `preserveWhitespace` has no effect.")
                .example("udmToXML({tags: ['a']})", "'<tags>\\n  <item>a</item>\\n</tags>'")
                .example("udmToXML('x', 'note')", "'<note>x</note>'")
                .takes(
                        ANY.as("value"),
                        ANY.named("number | string").optional("indentOrRoot", NumberValue.of(USUAL_INDENT)),
                        BOOLEAN.optional("preserveWhitespace", false))
                .computes(
                        STRING,
                        (run, value, second, unused) -> second.kind() == Kind.STRING
                                ? XmlFragment.of(value, second.text(), USUAL_INDENT, run)
                                : XmlFragment.of(value, null, indent(second, run), run));

        catalog.define(
                        "udmToYAML",
                        "The value as YAML with `indent` spaces (2 to 9, default 2) a level; or, if `flow` is true, on"
                                + " one line with braces and brackets.")
                .example("udmToYAML({a: [1, 2]}, 2, true)", "'{a: [1, 2]}'")
                .takes(ANY.as("value"), indent, BOOLEAN.optional("flow", false))
                .computes(STRING, (run, value, spaces, flow) -> YamlLayout.of(value, spaces, flow, run));

        Type<Format> format = FormatNames.among(Format.JSON, Format.XML, Format.YAML, Format.CSV);
        catalog.define(
                        "prettyPrintFormat",
                        "The value as `udmToJSON`, `udmToXML` or `udmToYAML` writes it, for the `format` `json`, `xml`"
                                + " or `yaml` in any letter case; for `csv`, as `renderCsv` does, less the last line"
                                + " feed.")
                .example("prettyPrintFormat({a: 1}, 'xml')", "'<a>1</a>'")
                .takes(ANY.as("value"), format.as("format"), indent)
                .computes(STRING, (run, value, named, spaces) -> anyValue(value, named, spaces, run));
    }

    private static int indent(Value value, Run run) {
        int spaces = INT.convert(value, run);
        if (spaces < 0) {
            throw Type.mismatch("an indent of 0 or more", value);
        }
        return spaces;
    }

    private static String json(Value value, int indent, Run run) {
        String compact = Documents.render(JsonWriter.COMPACT, value, run);
        return indent == JsonStyle.COMPACT ? compact : JsonText.layOut(compact, indent, run);
    }

    private static String anyValue(Value value, Format format, int indent, Run run) {
        return switch (format) {
            case JSON -> json(value, indent, run);
            case XML -> XmlFragment.of(value, null, indent, run);
            case YAML -> YamlLayout.of(value, indent, false, run);
            default -> Rendering.withoutFinalLineFeed(Rendering.render(value, format, false, run));
        };
    }

    private static String anyText(String text, int indent, Run run) {
        Format bracketed = Looks.byBracket(text);
        if (bracketed != null) {
            return bracketed == Format.JSON
                    ? JsonText.layOut(text, indent, run)
                    : XmlLayout.ofDocument(text, indent, false, run);
        }
        List<Value> documents =
                text.lines().anyMatch(PrettyPrinting::startsWithKey) ? Looks.yamlDocuments(text, run) : List.of();
        if (!documents.isEmpty() && documents.stream().allMatch(ObjectValue.class::isInstance)) {
            return YamlLayout.ofEach(documents, indent, false, run);
        }
        boolean table =
                text.contains(",") && text.strip().lines().skip(1).findAny().isPresent();
        return table ? CsvTable.aligned(text, ",", run.budget()) : text;
    }

    private static boolean startsWithKey(String line) {
        String start = line.substring(0, Math.max(0, line.indexOf(':'))).strip();
        return !start.isEmpty()
                && start.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || "_-.".indexOf(c) >= 0);
    }
}
