package io.utlx.internal.stdlib.format;

import io.utlx.config.Format;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.yaml.YamlReader;
import io.utlx.internal.format.yaml.YamlWriter;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.StringJoiner;

/** YAML with a chosen indent or in flow style, and without a final line feed. */
final class YamlLayout {
    private YamlLayout() {}

    static String of(Value value, int indent, boolean flow, Run run) {
        return Rendering.withoutFinalLineFeed(Documents.render(YamlWriter.of(indent, flow), value, run));
    }

    static String ofEach(List<Value> documents, int indent, boolean flow, Run run) {
        StringJoiner text = new StringJoiner("\n---\n");
        for (Value document : documents) {
            text.add(of(document, indent, flow, run));
            run.budget().reserveText(text.length());
        }
        return text.toString();
    }

    /** Each document of the text; unlike the YAML reader's result, this tells several from one sequence. */
    static List<Value> documents(String text, Run run) {
        DocumentReader each = source -> ArrayValue.copyOf(
                YamlReader.documents(Decoded.of(source, null, false).text(), source));
        return ((ArrayValue) Documents.parse(Format.YAML, each, text, run)).asList();
    }
}
