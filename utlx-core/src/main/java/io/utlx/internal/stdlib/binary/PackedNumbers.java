package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.binary.ByteTypes.BASE64_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.READS_BASE64;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.DOUBLE;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Takes2;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Kind;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads and writes big-endian numbers of a fixed width. */
final class PackedNumbers implements Topic {
    private static final Type<NumberValue> VALUE =
            Type.parameter("number", (value, run) -> number(value, "a number", run));

    @Override
    public void declare(Catalog catalog) {
        reader(catalog, "readByte", "The byte, as a number from 0 to 255,", "[7, 200]", 1, "200")
                .returns(INT, (data, offset) -> at(data, offset, Byte.BYTES).get() & 0xFF);
        reader(catalog, "readInt16", "The signed big-endian number of two bytes", "[255, 254]", 0, "-2")
                .returns(INT, (data, offset) ->
                        (int) at(data, offset, Short.BYTES).getShort());
        reader(catalog, "readInt32", "The signed big-endian number of four bytes", "[0, 0, 1, 0]", 0, "256")
                .returns(INT, (data, offset) -> at(data, offset, Integer.BYTES).getInt());
        reader(
                        catalog,
                        "readInt64",
                        "The signed big-endian number of eight bytes",
                        "[0, 0, 0, 0, 0, 0, 1, 2]",
                        0,
                        "258")
                .returns(LONG, (data, offset) -> at(data, offset, Long.BYTES).getLong());
        reader(catalog, "readFloat", "The big-endian IEEE 754 number of four bytes", "[63, 192, 0, 0]", 0, "1.5")
                .returns(DOUBLE, (data, offset) ->
                        (double) at(data, offset, Float.BYTES).getFloat());
        reader(
                        catalog,
                        "readDouble",
                        "The big-endian IEEE 754 number of eight bytes",
                        "[64, 0, 0, 0, 0, 0, 0, 0]",
                        0,
                        "2")
                .returns(
                        DOUBLE, (data, offset) -> at(data, offset, Double.BYTES).getDouble());

        integerWriter(catalog, "writeByte", Byte.BYTES);
        integerWriter(catalog, "writeInt16", Short.BYTES);
        integerWriter(catalog, "writeInt32", Integer.BYTES);
        integerWriter(catalog, "writeInt64", Long.BYTES);
        catalog.define(
                        "writeFloat",
                        "The number, rounded to IEEE 754 single precision, in four big-endian bytes. A number beyond"
                                + " about 3.4e38 is an error.")
                .example("toHex(writeFloat(1.5))", "'3fc00000'")
                .takes(VALUE.as("value"))
                .returns(BINARY, PackedNumbers::packFloat);
        catalog.define("writeDouble", "The number in IEEE 754 double precision, in eight big-endian bytes.")
                .example("toHex(writeDouble(1.5))", "'3ff8000000000000'")
                .takes(Type.parameter("number", (value, run) -> DOUBLE.convert(VALUE.convert(value, run), run))
                        .as("value"))
                .returns(
                        BINARY,
                        value -> ByteBuffer.allocate(Double.BYTES)
                                .putDouble(value)
                                .array());
    }

    private static Takes2<byte[], Long> reader(
            Catalog catalog, String name, String what, String sample, int offset, String result) {
        return catalog.define(
                        name,
                        what + " at an offset counted from 0. Reading outside the data is an error." + READS_BASE64)
                .example(name + "(fromBytes(" + sample + "), " + offset + ")", result)
                .takes(BASE64_BYTES.as("data"), LONG.as("offset"));
    }

    private static void integerWriter(Catalog catalog, String name, int width) {
        catalog.define(
                        name,
                        "The number without its fraction in " + Wording.count(width, "byte")
                                + ", big-endian and in two's complement. It must lie between " + lowest(width) + " and "
                                + highest(width) + ".")
                .example("toHex(" + name + "(-2))", "'" + "ff".repeat(width - 1) + "fe'")
                .takes(VALUE.as("value"))
                .returns(BINARY, value -> {
                    byte[] all = ByteBuffer.allocate(Long.BYTES)
                            .putLong(whole(value, width))
                            .array();
                    return Arrays.copyOfRange(all, Long.BYTES - width, Long.BYTES);
                });
    }

    /** A number or untyped text that spells one; a string does not count. */
    static NumberValue number(Value value, String expected, Run run) {
        if (value.kind() != Kind.NUMBER && !value.isUntyped()) {
            throw Type.mismatch(expected, value);
        }
        return NUMBER.convert(value, run);
    }

    /** The number without its fraction, which must fit this many bytes. */
    static long whole(NumberValue number, int width) {
        NumberValue whole =
                number.isLong() ? number : NumberValue.of(number.decimalValue().setScale(0, RoundingMode.DOWN));
        if (!whole.isLong() || whole.longValue() < lowest(width) || whole.longValue() > highest(width)) {
            throw new Fault("The number " + Wording.clip(number.text()) + " does not fit "
                    + Wording.count(width, "byte") + "; the range is " + lowest(width) + " to " + highest(width));
        }
        return whole.longValue();
    }

    private static long lowest(int width) {
        return -1L << (width * Byte.SIZE - 1);
    }

    /** Narrow numbers may also be unsigned. */
    private static long highest(int width) {
        return width == Long.BYTES ? Long.MAX_VALUE : (1L << (width * Byte.SIZE)) - 1;
    }

    private static ByteBuffer at(byte[] data, long offset, int width) {
        if (offset < 0 || offset > data.length - width) {
            throw new Fault("Cannot read " + Wording.count(width, "byte") + " at offset " + offset + " of "
                    + Wording.count(data.length, "byte"));
        }
        return ByteBuffer.wrap(data, (int) offset, width);
    }

    private static byte[] packFloat(NumberValue number) {
        // From the text, since going through a double would round twice.
        float nearest = Float.parseFloat(number.text());
        if (Float.isInfinite(nearest)) {
            throw new Fault(
                    "The number " + Wording.clip(number.text()) + " is too large for single precision",
                    "use writeDouble()");
        }
        return ByteBuffer.allocate(Float.BYTES).putFloat(nearest).array();
    }
}
