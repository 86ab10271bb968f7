package io.utlx.internal.format;

import io.utlx.error.OutputException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** Collects output in memory, within the limit on what a run builds. */
public final class MemoryOutput extends OutputStream {
    /** The pieces, what they are joined into, and that again where it is wide text. */
    private static final int COPIES = 3;

    private final Budget budget;
    // Pieces and no growing array: nothing is copied before the end, and a small output is not copied again at all.
    private final List<byte[]> pieces = new ArrayList<>(2);
    private long size;

    public MemoryOutput(Budget budget) {
        this.budget = budget;
    }

    /** All that the writer writes for the value. */
    public static byte[] of(DocumentWriter writer, Value value, Budget budget) {
        return written(writer, value, budget).toByteArray();
    }

    /** All that a writer of text writes for the value. */
    public static String textOf(DocumentWriter writer, Value value, Budget budget) {
        return written(writer, value, budget).toText(writer.charset(value));
    }

    private static MemoryOutput written(DocumentWriter writer, Value value, Budget budget) {
        MemoryOutput out = new MemoryOutput(budget);
        try {
            writer.write(value, out, budget);
        } catch (IOException e) {
            throw new OutputException("The output cannot be written: " + e, e);
        }
        return out;
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        size += length;
        if (size > budget.limits().maxBuiltBytes() || size > Integer.MAX_VALUE - 8) {
            throw Limit.BUILT_BYTES.exceeded("The output", budget.limits());
        }
        budget.cover(size * COPIES);
        budget.tick(length >> 4);
        pieces.add(Arrays.copyOfRange(bytes, from, from + length));
    }

    /** Decodes a large output piece by piece, letting go of each, since decoding it whole takes up to six copies. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing but an Enumeration.
    public String toText(Charset charset) {
        if (size < TextPieces.DECODED_WHOLE) {
            return charset.equals(StandardCharsets.UTF_8)
                    ? Utf8.text(toByteArray())
                    : new String(toByteArray(), charset);
        }
        Iterator<ByteArrayInputStream> streams = IntStream.range(0, pieces.size())
                .mapToObj(i -> new ByteArrayInputStream(pieces.set(i, new byte[0])))
                .iterator();
        InputStream all = new SequenceInputStream(new Enumeration<InputStream>() {
            @Override
            public boolean hasMoreElements() {
                return streams.hasNext();
            }

            @Override
            public InputStream nextElement() {
                return streams.next();
            }
        });
        try {
            return TextPieces.readAll(new InputStreamReader(all, charset), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that was written. Ask once. */
    public byte[] toByteArray() {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        ByteBuffer all = ByteBuffer.allocate((int) size);
        pieces.forEach(all::put);
        pieces.clear();
        return all.array();
    }
}
