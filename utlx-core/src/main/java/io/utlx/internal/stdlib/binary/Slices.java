package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.binary.ByteTypes.BASE64_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.READS_BASE64;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures, joins, cuts and compares binaries. */
final class Slices implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define("binaryLength", "How many bytes there are." + READS_BASE64)
                .example("binaryLength(toBinary('é'))", "2")
                .takes(BASE64_BYTES.as("data"))
                .returns(INT, data -> data.length);
        catalog.define("binaryConcat", "The bytes of all arguments, end to end." + READS_BASE64)
                .example("toHex(binaryConcat(writeByte(1), writeInt16(2)))", "'010002'")
                // The further arguments are decoded one by one, so that the total is checked as it grows.
                .takes(
                        BASE64_BYTES.as("first"),
                        BASE64_BYTES.as("second"),
                        PLAIN.named("binary | string").rest("more"))
                .computes(BINARY, Slices::concat);
        catalog.define(
                        "binarySlice",
                        "The bytes from `start`, counted from 0, to just before `end`. A range that is reversed or"
                                + " reaches outside the data is an error." + READS_BASE64)
                .example("toBytes(binarySlice(fromBytes([1, 2, 3, 4]), 1, 3))", "[2, 3]")
                .takes(BASE64_BYTES.as("data"), LONG.as("start"), LONG.as("end"))
                .returns(BINARY, Slices::slice);
        catalog.define(
                        "binaryEquals",
                        "Whether both have the same bytes. It takes the same time wherever they differ, so it suits"
                                + " signatures." + READS_BASE64)
                .example("binaryEquals(toBinary('Hi'), 'SGk=')", "true")
                .takes(BASE64_BYTES.as("a"), BASE64_BYTES.as("b"))
                .computes(BOOLEAN, Slices::same);
        catalog.define(
                        "equalsBinary",
                        "Whether both are binaries and have the same bytes. Other values, Base64 strings too, give"
                                + " false.")
                .example("equalsBinary(toBinary('Hi'), 'SGk=')", "false")
                .takes(PLAIN.as("a"), PLAIN.as("b"))
                .computes(
                        BOOLEAN,
                        (run, a, b) -> a instanceof BinaryValue x
                                && b instanceof BinaryValue y
                                && same(run, ValueInternals.bytes(x), ValueInternals.bytes(y)));
    }

    static byte[] join(List<byte[]> pieces, Budget budget) {
        long length = pieces.stream().mapToLong(piece -> piece.length).sum();
        budget.reserve(length);
        ByteBuffer joined = ByteBuffer.allocate((int) length);
        pieces.forEach(joined::put);
        return joined.array();
    }

    private static byte[] concat(Run run, byte[] first, byte[] second, List<Value> more) {
        List<byte[]> pieces = new ArrayList<>(List.of(first, second));
        long length = (long) first.length + second.length;
        for (Value value : more) {
            byte[] piece = BASE64_BYTES.convert(value, run);
            length += piece.length;
            run.budget().reserve(length);
            pieces.add(piece);
        }
        return join(pieces, run.budget());
    }

    private static byte[] slice(byte[] data, long start, long end) {
        if (start < 0 || start > end || end > data.length) {
            throw new Fault(
                    "The range from " + start + " to " + end + " is not within " + Wording.count(data.length, "byte"));
        }
        return Arrays.copyOfRange(data, (int) start, (int) end);
    }

    private static boolean same(Run run, byte[] a, byte[] b) {
        run.budget().tick(a.length >> 4);
        return MessageDigest.isEqual(a, b);
    }
}
