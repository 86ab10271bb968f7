package io.utlx.internal.stdlib.string;

import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.Sequences;
import io.utlx.internal.eval.Texts;
import io.utlx.internal.eval.Views;
import io.utlx.internal.eval.edit.Overlay;
import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.FunctionValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One value made of several. */
final class Joining implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "concat",
                        "Joins scalars into a string, arrays into an array, binaries into a binary, or objects into"
                                + " an object in which later members win. Mixing these is an error, but beside an"
                                + " array a single XML element counts as an array of one. Nulls are skipped, and"
                                + " nothing but nulls gives null. A lone argument is returned as it is.")
                .example("concat('INV-', 2024, null, '/', 7)", "'INV-2024/7'")
                .example("concat([1], [2, 3])", "[1, 2, 3]")
                .shaped(ResultShape.CONCATENATE)
                .flow(DataFlow.JOINS)
                .takes(ANY.as("first"), ANY.rest("more"))
                .computes(ANY, (run, first, more) -> more.isEmpty() ? first : concat(first, more, run));

        catalog.define(
                        "joinToString",
                        "The elements as `toString` writes them, and `null` for a null, with `separator` between"
                                + " them. If that is absent or null, it is a comma.")
                .example("joinToString(['a', 1, null], '; ')", "'a; 1; null'")
                .takes(ARRAY.as("list"), SCALAR.orNull().optional("separator", Optional.empty()))
                .computes(STRING, (run, list, separator) -> join(list, separator.orElse(","), run.budget()));

        catalog.define("repeat", "That many copies of the text, end to end; `\"\"` for 0 or less.")
                .example("repeat('ab', 3)", "'ababab'")
                .takes(SCALAR.as("text"), INT.as("times"))
                .computes(STRING, (run, text, times) -> {
                    int copies = Math.max(0, times);
                    run.budget().reserveText((long) text.length() * copies);
                    return text.repeat(copies);
                });
    }

    private static Value concat(Value first, List<Value> more, Run run) {
        Budget budget = run.budget();
        String text = concatTexts(first, more, budget);
        if (text != null) {
            return budget.charge(StringValue.of(text));
        }
        List<Value> parts = new ArrayList<>(more);
        parts.add(0, first);
        parts.removeIf(Value::isNull);
        return parts.isEmpty() ? Value.NULL : concatStructures(parts, run);
    }

    /** Null unless the values are scalars other than binaries, and not all null. */
    private static @Nullable String concatTexts(Value first, List<Value> more, Budget budget) {
        if (!isText(first)) {
            return null;
        }
        boolean allNull = first.isNull();
        StringBuilder text = new StringBuilder(32);
        Texts.append(text, first.text(), budget);
        for (int i = 0; i < more.size(); i++) {
            Value part = more.get(i);
            if (!isText(part)) {
                return null;
            }
            allNull &= part.isNull();
            Texts.append(text, part.text(), budget);
        }
        return allNull ? null : text.toString();
    }

    private static boolean isText(Value value) {
        return value instanceof StringValue || (value.isScalar() && !(value instanceof BinaryValue));
    }

    private static Value concatStructures(List<Value> parts, Run run) {
        Budget budget = run.budget();
        for (Value part : parts) {
            if (part instanceof ArrayValue) {
                requireAll(parts, part, Views::isArrayLike);
                return budget.charge(concatArrays(parts, budget));
            }
        }
        Value model = parts.stream().filter(part -> !isText(part)).findFirst().orElseThrow();
        if (model instanceof FunctionValue) {
            throw new Fault("concat cannot join a function");
        }
        requireAll(parts, model, part -> part.kind() == model.kind());
        return model instanceof BinaryValue ? budget.charge(concatBinaries(parts, budget)) : Overlay.merge(parts, run);
    }

    private static void requireAll(List<Value> parts, Value model, Predicate<Value> fits) {
        for (Value part : parts) {
            if (!fits.test(part)) {
                throw new Fault(
                        "concat cannot join " + model + " with " + part,
                        "its arguments must be all scalars, all arrays, all objects or all binaries");
            }
        }
    }

    private static Value concatArrays(List<Value> parts, Budget budget) {
        return Sequences.flatten(
                ArrayValue.copyOf(parts.stream().map(Views::array).toList()), budget);
    }

    private static Value concatBinaries(List<Value> parts, Budget budget) {
        long size =
                parts.stream().mapToLong(part -> ((BinaryValue) part).size()).sum();
        budget.reserveText(size);
        ByteBuffer bytes = ByteBuffer.allocate((int) size);
        parts.forEach(part -> bytes.put(ValueInternals.bytes(((BinaryValue) part))));
        return ValueInternals.wrapBinary(bytes.array());
    }

    private static String join(ArrayValue list, String separator, Budget budget) {
        StringBuilder text = new StringBuilder();
        String before = "";
        for (Value element : list) {
            Texts.append(text, before, budget);
            Texts.append(text, element.isNull() ? "null" : Texts.of(element, budget), budget);
            before = separator;
        }
        return text.toString();
    }
}
