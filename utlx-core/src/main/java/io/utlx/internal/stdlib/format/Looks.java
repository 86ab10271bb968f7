package io.utlx.internal.stdlib.format;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.udm.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a string looks like, for the built-ins that take any format and leave other text alone. */
final class Looks {
    private Looks() {}

    /** The first character that is neither white space nor a BOM, or -1. */
    static int firstCharacter(String text) {
        return text.chars()
                .filter(c -> !Character.isWhitespace(c) && c != '\uFEFF')
                .findFirst()
                .orElse(-1);
    }

    /** JSON or XML, if the text starts with one of their brackets. */
    static @Nullable Format byBracket(String text) {
        int first = firstCharacter(text);
        return first == '{' || first == '[' ? Format.JSON : first == '<' ? Format.XML : null;
    }

    /** The documents of the text if it is YAML, and none if it is not. */
    static List<Value> yamlDocuments(String text, Run run) {
        try {
            return YamlLayout.documents(text, run);
        } catch (Fault notYaml) {
            return List.of();
        }
    }
}
