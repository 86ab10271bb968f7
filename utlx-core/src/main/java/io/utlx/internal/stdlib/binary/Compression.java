package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.binary.ByteTypes.BASE64_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.BYTES_IF_ANY;
import static io.utlx.internal.stdlib.binary.ByteTypes.READS_BASE64;
import static io.utlx.internal.stdlib.binary.ByteTypes.TEXT_BYTES;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;

/** The formats gzip, zlib and raw DEFLATE. */
final class Compression implements Topic {
    private enum Algorithm {
        GZIP,
        DEFLATE
    }

    private static final int DEFAULT_LEVEL = 6;
    private static final int SLICE = 1 << 16;
    private static final String TAKES_TEXT = " A string is compressed as its UTF-8 bytes.";
    private static final String EXPANDS =
            " Damaged or incomplete data is an error, and the result is held to the limit `maxInputBytes`."
                    + READS_BASE64;

    @Override
    public void declare(Catalog catalog) {
        Type<Algorithm> algorithm = STRING.prepared(Compression::algorithm);
        Parameter<Integer> level = INT.prepared(Compression::level).optional("level", DEFAULT_LEVEL);
        catalog.define("gzip", "The data in gzip format, without a file name or a time." + TAKES_TEXT)
                .example("isGzipped(gzip('order'))", "true")
                .takes(TEXT_BYTES.as("data"))
                .computes(BINARY, (run, data) -> compress(run, data, Algorithm.GZIP, DEFAULT_LEVEL));
        catalog.define("gunzip", "The content of gzip data; several members give their contents in a row." + EXPANDS)
                .example("binaryToString(gunzip(gzip('order')))", "'order'")
                .takes(BASE64_BYTES.as("data"))
                .computes(BINARY, (run, data) -> GzipMembers.expand(data, run.budget()));
        catalog.define(
                        "isGzipped",
                        "Whether a binary, or a Base64 string, starts as gzip does (`1f 8b`). It never fails.")
                .example("isGzipped('plain text')", "false")
                .takes(BYTES_IF_ANY.as("data"))
                .returns(BOOLEAN, data -> data.isPresent() && GzipMembers.startAt(data.get(), 0));
        catalog.define(
                        "deflate",
                        "The data as raw DEFLATE, without the header and checksum of zlib. The level goes from 0 (no"
                                + " compression) to 9, and is 6 by default." + TAKES_TEXT)
                .example("binaryToString(inflate(deflate('order', 9)))", "'order'")
                .takes(TEXT_BYTES.as("data"), level)
                .computes(BINARY, (run, data, effort) -> compress(run, data, Algorithm.DEFLATE, effort));
        catalog.define("inflate", "The content of zlib data or, failing that, of raw DEFLATE data." + EXPANDS)
                .example("binaryToString(inflate(deflate('order')))", "'order'")
                .takes(BASE64_BYTES.as("data"))
                .computes(BINARY, (run, data) -> inflate(data, run.budget()));
        catalog.define(
                        "compress",
                        "Compresses with the algorithm `gzip` (the default) or `deflate`, at a level from 0 to 9 (6"
                                + " by default)." + TAKES_TEXT)
                .example("isGzipped(compress('order', 'gzip', 1))", "true")
                .takes(TEXT_BYTES.as("data"), algorithm.optional("algorithm", Algorithm.GZIP), level)
                .computes(BINARY, Compression::compress);
        catalog.define(
                        "decompress",
                        "Expands with the algorithm `gzip` or `deflate`; without one, the first bytes decide."
                                + EXPANDS)
                .example("binaryToString(decompress(deflate('order')))", "'order'")
                .takes(BASE64_BYTES.as("data"), algorithm.optional("algorithm"))
                .computes(BINARY, Compression::decompress);
    }

    /** Writes in slices, so that the time limit and an interrupt are seen while much data is compressed. */
    static void feed(OutputStream compressor, byte[] data, Budget budget) throws IOException {
        for (int done = 0; done < data.length; ) {
            int length = Math.min(SLICE, data.length - done);
            compressor.write(data, done, length);
            budget.tick(length >> 2);
            done += length;
        }
    }

    private static byte[] compress(Run run, byte[] data, Algorithm algorithm, int level) {
        MemoryOutput out = new MemoryOutput(run.budget());
        try (OutputStream compressor = algorithm == Algorithm.GZIP ? new Gzip(out, level) : new Raw(out, level)) {
            feed(compressor, data, run.budget());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static byte[] decompress(Run run, byte[] data, Optional<Algorithm> algorithm) {
        boolean gzip = algorithm.isPresent() ? algorithm.get() == Algorithm.GZIP : GzipMembers.startAt(data, 0);
        return gzip ? GzipMembers.expand(data, run.budget()) : inflate(data, run.budget());
    }

    private static byte[] inflate(byte[] data, Budget budget) {
        try {
            return inflate(data, false, budget);
        } catch (Fault notZlib) {
            return inflate(data, true, budget);
        }
    }

    private static byte[] inflate(byte[] bytes, boolean raw, Budget budget) {
        ByteBuffer data = ByteBuffer.wrap(bytes);
        MemoryOutput out = new MemoryOutput(budget);
        new Expansion(budget).inflate(data, raw, out::write);
        if (!Expansion.isAtEnd(data)) {
            throw Expansion.damaged("other data follows its end");
        }
        return out.toByteArray();
    }

    private static Algorithm algorithm(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "gzip" -> Algorithm.GZIP;
            case "deflate" -> Algorithm.DEFLATE;
            default -> throw new Fault("Unknown compression algorithm " + Wording.quote(name), "use gzip or deflate");
        };
    }

    private static int level(int level) {
        if (level < Deflater.NO_COMPRESSION || level > Deflater.BEST_COMPRESSION) {
            throw new Fault("Expected a level from 0 to 9, but got " + level);
        }
        return level;
    }

    /** The JDK's gzip stream has no parameter for the level. */
    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out, int level) throws IOException {
            super(out);
            def.setLevel(level);
        }
    }

    /** The JDK's stream does not free a deflater that it is given. */
    private static final class Raw extends DeflaterOutputStream {
        Raw(OutputStream out, int level) {
            super(out, new Deflater(level, true));
        }

        @Override
        public void close() throws IOException {
            try {
                super.close();
            } finally {
                def.end();
            }
        }
    }
}
