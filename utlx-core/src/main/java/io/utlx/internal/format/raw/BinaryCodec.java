package io.utlx.internal.format.raw;

import io.utlx.internal.format.Codec;
import io.utlx.internal.format.Decoded;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Repertoire;
import io.utlx.internal.format.Source;
import io.utlx.internal.limit.RunClock;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Raw bytes. Where characters stand in their place, they are encoded. */
public final class BinaryCodec implements Codec {
    private static final int CHUNK = 64 * 1024;

    @Override
    public DocumentReader reader(Options options, Projection projection) {
        Charset encoding = options.inputEncoding();
        return source -> source.isDecoded() ? encoded(source, encoding) : ValueInternals.wrapBinary(bytes(source));
    }

    @Override
    public DocumentWriter writer(Options options) {
        return ScalarWriter.of(options, true);
    }

    private static byte[] bytes(Source source) throws IOException {
        if (source.content() instanceof byte[] bytes) {
            source.meter().countBytes(bytes.length);
            // The result outlives the run, after which the host may change its array.
            return bytes.clone();
        }
        InputStream stream = (InputStream) source.content();
        // Pieces, since an array that doubles would need three times the size.
        List<byte[]> pieces = new ArrayList<>();
        int size = 0;
        byte[] chunk = new byte[CHUNK];
        while (true) {
            long waiting = RunClock.now();
            int count = stream.readNBytes(chunk, 0, CHUNK);
            source.budget().waitedSince(waiting);
            if (count == 0) {
                ByteBuffer all = ByteBuffer.allocate(size);
                pieces.forEach(all::put);
                return all.array();
            }
            source.meter().countBytes(count);
            source.budget().tick(count >> 4);
            pieces.add(Arrays.copyOf(chunk, count));
            size += count;
        }
    }

    private static Value encoded(Source source, @Nullable Charset option) throws IOException {
        Charset charset =
                option != null ? option : Objects.requireNonNullElse(source.charset(), StandardCharsets.UTF_8);
        if (!charset.canEncode()) {
            throw source.error("it is given as characters, and Java cannot write " + charset + "; pass the bytes");
        }
        String text = Decoded.of(source, null, false).text();
        String misfit = new Repertoire(charset).misfit(text);
        if (misfit != null) {
            throw source.error(misfit);
        }
        return ValueInternals.wrapBinary(text.getBytes(charset));
    }
}
