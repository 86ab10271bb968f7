package io.utlx.internal.stdlib.binary;

import io.utlx.internal.base.Fault;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.limit.Budget;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Reads the members of gzip data (RFC 1952). The JDK's stream would drop a damaged later member in silence, and recurs
 * once for each empty one.
 */
final class GzipMembers {
    private static final int HAS_HEADER_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int RESERVED = 0xE0;
    private static final int TIME_AND_SYSTEM_LENGTH = 6;

    private GzipMembers() {}

    static boolean startAt(byte[] data, int from) {
        return Bytes.startsWith(data, from, 0x1F, 0x8B);
    }

    static byte[] expand(byte[] bytes, Budget budget) {
        if (!startAt(bytes, 0)) {
            throw new Fault("The data is not in gzip format", "inflate() expands zlib and raw DEFLATE data");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        Expansion expansion = new Expansion(budget);
        MemoryOutput out = new MemoryOutput(budget);
        try {
            while (startAt(bytes, data.position())) {
                skipHeader(data, bytes);
                long before = expansion.total();
                int checksum = expansion.inflate(data, true, out::write);
                if (data.getInt() != checksum || data.getInt() != (int) (expansion.total() - before)) {
                    throw Expansion.damaged("its checksum or length does not match");
                }
            }
        } catch (BufferUnderflowException e) {
            throw Expansion.damaged("it ends too early");
        }
        if (!Expansion.isAtEnd(data)) {
            throw Expansion.damaged("other data follows its end");
        }
        return out.toByteArray();
    }

    private static void skipHeader(ByteBuffer data, byte[] bytes) {
        int start = data.position();
        skip(data, 2);
        int method = data.get();
        int flags = data.get();
        if (method != Deflater.DEFLATED || (flags & RESERVED) != 0) {
            throw Expansion.damaged("its header is not valid");
        }
        skip(data, TIME_AND_SYSTEM_LENGTH);
        if ((flags & HAS_EXTRA) != 0) {
            skip(data, data.getChar());
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= data.get() == 0 ? 1 : 0;
        }
        if ((flags & HAS_HEADER_CHECKSUM) != 0) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes, start, data.position() - start);
            if (data.getChar() != (char) checksum.getValue()) {
                throw Expansion.damaged("the checksum of its header does not match");
            }
        }
    }

    private static void skip(ByteBuffer data, int length) {
        data.get(new byte[length]);
    }
}
