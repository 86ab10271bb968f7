package io.utlx.internal.stdlib.yaml;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.yaml.YamlReader;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.List;

/** The built-ins between values and YAML text. */
final class Streams implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "renderYaml",
                        "The value as `output yaml` writes it: in block style, without `---`, and ending in a line"
                                + " feed. A string gets quotes only if a reader could mistake it.")
                .example("renderYaml({country: 'NO', port: 80})", "\"country: 'NO'\\nport: 80\\n\"")
                .takes(ANY.as("value"))
                .computes(STRING, Streams::render);
        catalog.define(
                        "yamlSplitDocuments",
                        "The value of each document in the text, always as an array. Empty documents do not count."
                                + " It fails on malformed YAML.")
                .example("yamlSplitDocuments('a: 1\\n---\\nb: 2')", "[{a: 1}, {b: 2}]")
                .takes(STRING.as("yaml"))
                .computes(LIST, Streams::split);
        catalog.define(
                        "yamlGetDocument",
                        "One of the documents that `yamlSplitDocuments` finds, counted from 0. It fails if there is no"
                                + " such document.")
                .example("yamlGetDocument('a: 1\\n---\\nb: 2', 1)", "{b: 2}")
                .takes(STRING.as("yaml"), LONG.as("index"))
                .computes(ANY, Streams::document);
        catalog.define(
                        "yamlMergeDocuments",
                        "Writes each value as a document, with a line `---` between them and no line feed at the end."
                                + " No documents give `\"\"`.")
                .example("yamlMergeDocuments([{a: 1}, {b: 2}])", "'a: 1\\n---\\nb: 2'")
                .takes(LIST.as("documents"))
                .computes(STRING, Streams::join);
    }

    private static String render(Run run, Value value) {
        return Documents.render(Format.YAML, ObjectValue.EMPTY, value, run);
    }

    private static List<Value> split(Run run, String text) {
        DocumentReader everyDocument = source -> ArrayValue.copyOf(
                YamlReader.documents(Decoded.of(source, null, false).text(), source));
        return Views.array(Documents.parse(Format.YAML, everyDocument, text, run))
                .asList();
    }

    private static Value document(Run run, String text, long index) {
        List<Value> documents = split(run, text);
        if (index < 0 || index >= documents.size()) {
            throw new Fault("There is no document " + index + " among " + Wording.count(documents.size(), "document"));
        }
        return documents.get((int) index);
    }

    private static String join(Run run, List<Value> documents) {
        StringBuilder stream = new StringBuilder();
        for (Value document : documents) {
            stream.append(stream.isEmpty() ? "" : "---\n");
            Texts.append(stream, render(run, document), run.budget());
        }
        return stream.substring(0, Math.max(0, stream.length() - 1));
    }
}
