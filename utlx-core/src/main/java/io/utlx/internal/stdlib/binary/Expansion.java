package io.utlx.internal.stdlib.binary;

import io.utlx.internal.base.Fault;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Inflates for one call of a built-in, and holds all that it gives out, together, to the limit on inputs. */
final class Expansion {
    /** Takes expanded bytes, which are valid only during the call. */
    interface Sink {
        void write(byte[] bytes, int from, int length);
    }

    private static final int SLICE = 8192;

    private final Budget budget;
    private final byte[] buffer = new byte[SLICE];
    private final CRC32 checksum = new CRC32();
    private long total;

    Expansion(Budget budget) {
        this.budget = budget;
    }

    /** Expands the DEFLATE stream at the buffer's position, moves past it, and gives the CRC-32 of the result. */
    int inflate(ByteBuffer data, boolean raw, Sink sink) {
        checksum.reset();
        Inflater inflater = new Inflater(raw);
        int end = data.limit();
        try {
            while (!inflater.finished()) {
                // In slices, since long runs of input can give no output, and the clock must be seen meanwhile.
                int start = data.position();
                inflater.setInput(data.limit((int) Math.min(end, (long) start + SLICE)));
                int length = inflater.inflate(buffer);
                if (length == 0 && data.position() == start && !inflater.finished()) {
                    throw damaged("it ends too early");
                }
                budget.tick(1 + ((data.position() - start) >> 4));
                emit(buffer, 0, length, sink);
            }
        } catch (DataFormatException e) {
            throw damaged(String.valueOf(e.getMessage()));
        } finally {
            data.limit(end);
            inflater.end();
        }
        return (int) checksum.getValue();
    }

    /** Passes on bytes that are stored without compression, and gives their CRC-32. */
    int copy(byte[] data, int from, int length, Sink sink) {
        checksum.reset();
        emit(data, from, length, sink);
        return (int) checksum.getValue();
    }

    /** How many bytes it has given out. */
    long total() {
        return total;
    }

    private void emit(byte[] bytes, int from, int length, Sink sink) {
        total += length;
        if (total > budget.limits().maxInputBytes()) {
            throw Limit.INPUT_BYTES.exceeded("The decompressed data", budget.limits());
        }
        budget.reserve(total);
        budget.tick(length >> 4);
        if (length > 0) {
            checksum.update(bytes, from, length);
            sink.write(bytes, from, length);
        }
    }

    /** Whether nothing is left but the zeros with which some senders fill a block. */
    static boolean isAtEnd(ByteBuffer data) {
        for (int i = data.position(); i < data.limit(); i++) {
            if (data.get(i) != 0) {
                return false;
            }
        }
        return true;
    }

    static Fault damaged(String reason) {
        return new Fault("The compressed data is damaged: " + reason);
    }
}
