package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Literal;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Views;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.compare.Positions;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.nio.charset.StandardCharsets;

/** Finding one value in another. */
final class Searching implements Topic {
    /** A text or an array; see {@link #isText}. */
    static final Type<Value> SEQUENCE = PLAIN.named("array | string");

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "contains",
                        "Whether an array has an element equal to `wanted`, an object has it as a key, a binary has"
                                + " its bytes, or the text of a scalar has its text, in the same letter case. Every"
                                + " text contains `\"\"` and null, and none an array or object.")
                .example("contains('net weight', 'weigh')", "true")
                .example("contains(['EUR', 'USD'], 'US')", "false")
                .takes(PLAIN.as("container"), ANY.as("wanted"))
                .computes(BOOLEAN, Searching::contains);

        catalog.define("startsWith", "Whether `prefix` is the start of the text, in the same letter case.")
                .example("startsWith('INV-7', 'INV')", "true")
                .takes(SCALAR.as("text"), SCALAR.as("prefix"))
                .returns(BOOLEAN, String::startsWith);

        catalog.define("endsWith", "Whether `suffix` is the end of the text, in the same letter case.")
                .example("endsWith('orders.XML', '.xml')", "false")
                .takes(SCALAR.as("text"), SCALAR.as("suffix"))
                .returns(BOOLEAN, String::endsWith);

        catalog.define(
                        "lastIndexOf",
                        "The position, from 0, of the last element of an array that equals `wanted`, or of the last"
                                + " occurrence of `wanted` in a string; -1 if there is none.")
                .example("lastIndexOf([7, 8, 7], 7)", "2")
                .example("lastIndexOf('a.b.c', '.')", "3")
                .takes(SEQUENCE.as("source"), ANY.as("wanted"))
                .computes(INT, Searching::lastIndexOf);
    }

    /** Whether a value that may be an array or a string is the string; if it is neither, a {@link Fault}. */
    static boolean isText(Value source) {
        boolean isText = source instanceof StringValue || source.isUntyped();
        if (!isText && !Views.isArrayLike(source)) {
            throw Type.mismatch("an array or a string", source);
        }
        return isText;
    }

    private static boolean contains(Run run, Value container, Value wanted) {
        Budget budget = run.budget();
        if (container instanceof ArrayValue array) {
            return Positions.first(array, wanted, budget) >= 0;
        }
        if (container instanceof FunctionValue) {
            throw Type.mismatch("an array, an object, a binary or a scalar to search", container);
        }
        if (!wanted.isScalar()) {
            return false;
        }
        if (!container.isScalar()) {
            return Views.properties(container).has(SCALAR.convert(wanted, run));
        }
        if (container instanceof BinaryValue && wanted instanceof BinaryValue) {
            return new Literal(bytesAsText(wanted, run), budget).firstIn(bytesAsText(container, run), 0) >= 0;
        }
        return new Literal(SCALAR.convert(wanted, run), budget).firstIn(SCALAR.convert(container, run), 0) >= 0;
    }

    private static String bytesAsText(Value binary, Run run) {
        byte[] bytes = BINARY.convert(binary, run);
        run.budget().reserve(bytes.length);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    private static int lastIndexOf(Run run, Value source, Value wanted) {
        if (isText(source)) {
            return new Literal(SCALAR.convert(wanted, run), run.budget()).lastIn(SCALAR.convert(source, run));
        }
        return Positions.last(Views.array(source), wanted, run.budget());
    }
}
