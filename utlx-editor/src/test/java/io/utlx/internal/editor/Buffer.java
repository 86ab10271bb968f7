package io.utlx.internal.editor;

import io.utlx.Input;
import io.utlx.ModuleResolver;
import io.utlx.Utlx;
import io.utlx.internal.editor.result.Edit;
import io.utlx.internal.editor.result.Location;
import io.utlx.internal.editor.result.Place;
import io.utlx.internal.syntax.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A script in an editor, with {@code ‸} for the cursor, and the files beside it. */
final class Buffer {
    static final String STATEMENT = "%utlx 1.0\ninput xml {schema: \"statement.xsd\"}\noutput json\n---\n";
    static final String NAME = "main.utlx";

    private final Map<String, String> files = new HashMap<>();
    private final List<Samples.Case> cases = new ArrayList<>();
    final String text;
    final Place cursor;

    Buffer(String marked) {
        text = marked.replace("‸", "");
        cursor = new Lines(new SourceText(NAME, text)).place(Math.max(0, marked.indexOf('‸')));
    }

    Buffer file(String name, String content) {
        files.put(name, content);
        return this;
    }

    Buffer sample(String input) {
        cases.add(new Samples.Case("case" + (cases.size() + 1), Map.of("input", Input.of(input))));
        return this;
    }

    LanguageServices services() {
        ModuleResolver resolver = name ->
                files.containsKey(name) ? files.get(name) : Files.readString(Path.of("src/test/resources", name));
        return new LanguageServices(() -> Utlx.builder().modules(resolver), NAME, text, new Samples(cases));
    }

    /** The text of a script or module after those of the edits that are in it, which stand in its order. */
    String edited(String name, List<Edit> edits) {
        StringBuilder result = new StringBuilder(files.getOrDefault(name, text));
        Lines lines = new Lines(new SourceText(name, result.toString()));
        for (int i = edits.size() - 1; i >= 0; i--) {
            Location at = edits.get(i).location();
            if (at.script().equals(name)) {
                result.replace(
                        lines.offset(at.range().start()),
                        lines.offset(at.range().end()),
                        edits.get(i).text());
            }
        }
        return result.toString();
    }

    static String shown(Location location) {
        Place start = location.range().start();
        return location.script() + ":" + start.line() + ":" + start.character();
    }
}
