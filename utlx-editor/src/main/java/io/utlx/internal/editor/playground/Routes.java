package io.utlx.internal.editor.playground;

import io.utlx.Transformation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A Camel route that runs a script, in the Java and the YAML DSL. */
record Routes(String java, String yaml) {

    /** The script is taken to be on the class path, under its path in the folder. */
    static Routes of(String script, Transformation mapping, Map<String, String> engineOptions) {
        Map<String, String> options = new LinkedHashMap<>(engineOptions);
        mapping.inputNames().stream().skip(1).forEach(name -> options.put("input." + name, "variable:" + name));
        List<String> outputs = List.copyOf(mapping.outputFormats().keySet());
        if (outputs.size() > 1) {
            outputs.forEach(
                    name -> options.put("output." + name, name.equals(outputs.get(0)) ? "body" : "variable:" + name));
        }
        if (mapping.reads("properties") && !mapping.inputNames().contains("properties")) {
            options.put("allowContextMapAll", "true");
        }
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        options.forEach((name, value) -> query.add(name + "=" + value));
        String from = quoted("direct:" + script.replaceAll(".*/|\\.utlx$", "").replaceAll("[^\\w-]", "-"));
        String to = quoted("utlx:" + script + query);
        return new Routes(
                "from(" + from + ")\n    .to(" + to + ");\n",
                "- route:\n    from:\n      uri: " + from + "\n      steps:\n        - to: " + to + "\n");
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
