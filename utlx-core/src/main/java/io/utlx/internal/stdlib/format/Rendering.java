package io.utlx.internal.stdlib.format;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;

/** The built-ins that write a value into a string, as an output would. */
final class Rendering implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "renderJson",
                        "What `output json` would write for the value. It has no white space unless `pretty` is"
                                + " true. A function in the value is an error.")
                .example("renderJson({qty: [1, 2]})", "'{\"qty\":[1,2]}'")
                .takes(ANY.as("value"), BOOLEAN.optional("pretty", false))
                .computes(STRING, (run, value, pretty) -> render(value, Format.JSON, pretty, run));

        catalog.define(
                        "renderOdata",
                        "What `output odata` would write for the value: indented, with minimal metadata, and with an"
                                + " array wrapped as `value`.")
                .example("parseJson(renderOdata([1]))", "{value: [1]}")
                .takes(ANY.as("value"))
                .computes(STRING, (run, value) -> render(value, Format.ODATA, true, run));

        Type<Format> format = FormatNames.among(Format.JSON, Format.XML, Format.YAML, Format.CSV, Format.ODATA);
        catalog.define(
                        "render",
                        "What an output would write for the value in the `format` `json`, `xml`, `yaml` (or `yml`),"
                                + " `csv` or `odata`, in any letter case. `pretty`, false by default, indents JSON"
                                + " and XML; the other formats have one layout.")
                .alias("tibco_render")
                .example("render([{sku: 'A1', qty: 2}], 'csv')", "'sku,qty\\nA1,2\\n'")
                .takes(ANY.as("value"), format.as("format"), BOOLEAN.optional("pretty", false))
                .computes(STRING, (run, value, named, pretty) -> render(value, named, pretty, run));
    }

    static String render(Value value, Format format, boolean pretty, Run run) {
        if (format == Format.XML) {
            return Documents.render(new XmlWriter(XmlStyle.document(pretty, run.dialect())), value, run);
        }
        ObjectValue options = format == Format.JSON
                ? ObjectValue.builder().put("pretty", BooleanValue.of(pretty)).build()
                : ObjectValue.EMPTY;
        return Documents.render(format, options, value, run);
    }

    static String withoutFinalLineFeed(String text) {
        return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
