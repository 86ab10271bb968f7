package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.util.function.LongBinaryOperator;

/** Bit operations on 64-bit integers and on binaries. */
final class Bits implements Topic {
    private static final Type<Value> OPERAND = PLAIN.named("number | binary");
    private static final String NUMBERS = " A number loses its fraction and must fit a signed 64-bit integer.";

    @Override
    public void declare(Catalog catalog) {
        pairwise(catalog, "bitwiseAnd", "in both", "8", (a, b) -> a & b);
        pairwise(catalog, "bitwiseOr", "in either", "14", (a, b) -> a | b);
        pairwise(catalog, "bitwiseXor", "in exactly one", "6", (a, b) -> a ^ b);
        catalog.define("bitwiseNot", "The number or binary with every bit flipped." + NUMBERS)
                .example("bitwiseNot(5)", "-6")
                .takes(OPERAND.as("value"))
                .computes(OPERAND, (run, value) -> combine(run, value, value, (a, b) -> ~a));
        catalog.define(
                        "shiftLeft",
                        "Moves the bits up by a count that is not negative; zeros come in and the top bits are lost."
                                + " A binary shifts as a whole and keeps its length." + NUMBERS)
                .example("shiftLeft(3, 4)", "48")
                .takes(OPERAND.as("value"), INT.prepared(Bits::count).as("positions"))
                .computes(
                        OPERAND,
                        (run, value, count) -> value instanceof BinaryValue binary
                                ? shifted(ValueInternals.bytes(binary), count, run)
                                : NumberValue.of(shiftedLeft(integer(value, run), count)));
        catalog.define(
                        "shiftRight",
                        "Moves the bits down by a count that is not negative; the bottom bits are lost. A number"
                                + " keeps its sign. A binary shifts as a whole, takes in zeros and keeps its length."
                                + NUMBERS)
                .example("shiftRight(-16, 2)", "-4")
                .takes(OPERAND.as("value"), INT.prepared(Bits::count).as("positions"))
                .computes(
                        OPERAND,
                        (run, value, count) -> value instanceof BinaryValue binary
                                ? shifted(ValueInternals.bytes(binary), -count, run)
                                : NumberValue.of(integer(value, run) >> Math.min(count, Long.SIZE - 1)));
    }

    private static void pairwise(Catalog catalog, String name, String where, String result, LongBinaryOperator bits) {
        catalog.define(
                        name,
                        "The bits that are set " + where + " of two numbers, or of two binaries. Binaries are aligned"
                                + " at their start, and the result ends with the shorter one." + NUMBERS)
                .example(name + "(12, 10)", result)
                .takes(OPERAND.as("a"), OPERAND.as("b"))
                .computes(OPERAND, (run, a, b) -> combine(run, a, b, bits));
    }

    private static Value combine(Run run, Value a, Value b, LongBinaryOperator bits) {
        if (a instanceof BinaryValue x && b instanceof BinaryValue y) {
            byte[] result = allocate(Math.min(x.size(), y.size()), run);
            for (int i = 0; i < result.length; i++) {
                result[i] = (byte) bits.applyAsLong(ValueInternals.bytes(x)[i], ValueInternals.bytes(y)[i]);
            }
            return ValueInternals.wrapBinary(result);
        }
        if (a instanceof BinaryValue || b instanceof BinaryValue) {
            throw new Fault("Expected two numbers or two binaries, but got " + a + " and " + b);
        }
        return NumberValue.of(bits.applyAsLong(integer(a, run), integer(b, run)));
    }

    private static long shiftedLeft(long bits, int count) {
        return count < Long.SIZE ? bits << count : 0;
    }

    /** Shifts to the left, or for a negative count to the right. */
    private static Value shifted(byte[] data, long count, Run run) {
        long bytes = Math.floorDiv(count, Byte.SIZE);
        int bits = Math.floorMod(count, Byte.SIZE);
        byte[] result = allocate(data.length, run);
        for (int i = 0; i < result.length; i++) {
            int pair = byteAt(data, i + bytes) << Byte.SIZE | byteAt(data, i + bytes + 1);
            result[i] = (byte) (pair >> (Byte.SIZE - bits));
        }
        return ValueInternals.wrapBinary(result);
    }

    private static int byteAt(byte[] data, long index) {
        return index < 0 || index >= data.length ? 0 : data[(int) index] & 0xFF;
    }

    private static byte[] allocate(int length, Run run) {
        run.budget().charge(Sizes.ofText(length));
        return new byte[length];
    }

    private static long integer(Value value, Run run) {
        return PackedNumbers.whole(PackedNumbers.number(value, "a number or a binary", run), Long.BYTES);
    }

    private static int count(int positions) {
        if (positions < 0) {
            throw new Fault("Expected a count of 0 or more, but got " + positions);
        }
        return positions;
    }
}
