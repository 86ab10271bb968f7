package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.OBJECT;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;

/** The text of {@code debugPrint}. */
final class Outline {
    private static final int SHOWN_CHARACTERS = 50;
    private static final int SHOWN_ELEMENTS = 10;
    private static final int SHOWN_PROPERTIES = 20;

    private final StringBuilder text = new StringBuilder();
    private final int indent;
    private final int maxDepth;
    private final Run run;

    private Outline(int indent, int maxDepth, Run run) {
        this.indent = indent;
        this.maxDepth = maxDepth;
        this.run = run;
    }

    static String of(Value value, int indent, int maxDepth, Run run) {
        Outline outline = new Outline(indent, maxDepth, run);
        outline.describe(value, 0);
        return outline.text.toString();
    }

    private void describe(Value value, int depth) {
        if (depth > maxDepth) {
            append("...");
            return;
        }
        run.budget().checkDepth(depth);
        String type = Inspection.typeName(value);
        switch (value.kind()) {
            case NULL -> append("null");
            case BOOLEAN, NUMBER -> append(value.text() + " (" + type + ")");
            case STRING -> append('"' + JsonExcerpt.cut(value.text(), SHOWN_CHARACTERS) + "\" (" + type + ")");
            case ARRAY -> describeArray(Views.array(value), depth);
            case OBJECT -> describeObject(OBJECT.convert(value, run), depth);
            default -> append(type);
        }
    }

    private void describeArray(ArrayValue array, int depth) {
        if (array.isEmpty()) {
            append("Array (empty)");
            return;
        }
        append("Array (" + array.size() + " elements) [");
        for (int i = 0; i < Math.min(array.size(), SHOWN_ELEMENTS); i++) {
            startEntry(i, "[" + i + "]", depth + 1);
            describe(array.get(i), depth + 1);
        }
        close(array.size() - SHOWN_ELEMENTS, "more", "]", depth);
    }

    private void describeObject(ObjectValue object, int depth) {
        if (object.size() == 0) {
            append("Object (empty)");
            return;
        }
        append("Object (" + object.size() + " properties) {");
        for (int i = 0; i < Math.min(object.size(), SHOWN_PROPERTIES); i++) {
            startEntry(i, object.key(i), depth + 1);
            describe(object.value(i), depth + 1);
        }
        close(object.size() - SHOWN_PROPERTIES, "more properties", "}", depth);
    }

    private void startEntry(int position, String name, int depth) {
        append(position == 0 ? "" : ",");
        line(name + ": ", depth);
    }

    private void close(int hidden, String more, String bracket, int depth) {
        if (hidden > 0) {
            line("... (" + hidden + " " + more + ")", depth + 1);
        }
        line(bracket, depth);
    }

    private void line(String start, int depth) {
        long spaces = (long) indent * depth;
        run.budget().reserveText(text.length() + spaces);
        append("\n" + " ".repeat((int) Math.min(spaces, Integer.MAX_VALUE)) + start);
    }

    private void append(String piece) {
        Texts.append(text, piece, run.budget());
    }
}
