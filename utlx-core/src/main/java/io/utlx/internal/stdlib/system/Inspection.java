package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.util.Optional;

/** Descriptions of values, for finding out what a script holds. */
final class Inspection implements Topic {
    /** A number of spaces or characters. */
    static final Type<Integer> COUNT = Type.parameter("number", (value, run) -> {
        int count = INT.convert(value, run);
        if (count < 0) {
            throw Type.mismatch("a number of 0 or more", value);
        }
        return count;
    });

    private static final int DEFAULT_INDENT = 2;
    private static final int DEFAULT_DEPTH = 10;
    private static final int DEFAULT_LENGTH = 200;

    @Override
    public void declare(Catalog catalog) {
        Type<Value> numberOrLabel = ANY.named("number | string");
        catalog.define("debugPrint", """
                        Describes a value and its types over several lines, without logging it. It shows 50 characters \
                        of a string, 10 elements of an array and 20 properties of an object. Call it as \
                        `(value, indent, maxDepth)`, by default 2 spaces and 10 levels, or as `(value, label, indent)` \
                        to have `[label]` in front.""")
                .example("debugPrint(1.5, 'rate')", "'[rate] 1.5 (Number)'")
                .example("debugPrint([true])", "'Array (1 elements) [\\n  [0]: true (Boolean)\\n]'")
                .takes(
                        ANY.as("value"),
                        numberOrLabel.optional("indentOrLabel", NumberValue.of(DEFAULT_INDENT)),
                        COUNT.optional("maxDepthOrIndent"))
                .computes(STRING, Inspection::describe);

        catalog.define("debugPrintCompact", """
                        Sums a value up without logging it: `[3 items]`, `{2 props}`, a string in quotes, or any other \
                        value's text. The second argument is either the length after which it is cut, 200 by default, \
                        or a label to put in front.""")
                .example("debugPrintCompact([1, 2, 3], 'lines')", "'[lines] [3 items]'")
                .takes(ANY.as("value"), numberOrLabel.optional("maxLengthOrLabel", NumberValue.of(DEFAULT_LENGTH)))
                .computes(
                        STRING,
                        (run, value, second) -> second.kind() == Kind.STRING
                                ? heading(second) + summary(value, DEFAULT_LENGTH, run)
                                : summary(value, COUNT.convert(second, run), run));
    }

    static String typeName(Value value) {
        return switch (value.kind()) {
            case NULL -> "Null";
            case BOOLEAN -> "Boolean";
            case NUMBER -> "Number";
            case STRING -> "String";
            case ARRAY -> "Array";
            case OBJECT -> "Object";
            case DATE -> "Date";
            case TIME -> "Time";
            case LOCAL_DATE_TIME -> "LocalDateTime";
            case DATE_TIME -> "DateTime";
            case BINARY -> "Binary";
            case FUNCTION -> "Function";
        };
    }

    private static String describe(Run run, Value value, Value second, Optional<Integer> third) {
        return second.kind() == Kind.STRING
                ? heading(second) + Outline.of(value, third.orElse(DEFAULT_INDENT), DEFAULT_DEPTH, run)
                : Outline.of(value, COUNT.convert(second, run), third.orElse(DEFAULT_DEPTH), run);
    }

    private static String heading(Value label) {
        return "[" + label.text() + "] ";
    }

    private static String summary(Value value, int length, Run run) {
        String summary = switch (value.kind()) {
            case NULL -> "null";
            case ARRAY -> "[" + Views.array(value).size() + " items]";
            case OBJECT -> "{" + OBJECT.convert(value, run).size() + " props}";
            case STRING -> '"' + JsonExcerpt.cut(value.text(), length) + '"';
            default -> Texts.of(value, run.budget());
        };
        run.budget().tick(summary.length() >> 4);
        return JsonExcerpt.cut(summary, length);
    }
}
