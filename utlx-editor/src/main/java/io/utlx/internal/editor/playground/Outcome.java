package io.utlx.internal.editor.playground;

import io.utlx.ContentType;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.config.Format;
import io.utlx.error.InvalidInputException;
import io.utlx.error.InvalidOutputException;
import io.utlx.error.UtlxException;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run gave: its outputs, or a failure.
 *
 * @param warnings where the messages break their schemas, if a route would only log that
 * @param millis of reading, mapping and writing, without compiling
 */
record Outcome(List<Shown> outputs, @Nullable Failure failure, List<Failure.Mark> warnings, long millis) {
    static final int SHOWN_BYTES = 200_000;

    /** An output's start, and the size of all of it. A binary is shown in hexadecimal. */
    record Shown(String name, String format, String text, long bytes, boolean cut) {}

    static Outcome of(Workbench bench) {
        try {
            Transformation mapping = bench.compile();
            long start = System.nanoTime();
            List<Shown> outputs = new ArrayList<>();
            bench.run(mapping).forEach((name, output) -> outputs.add(shown(name, output)));
            long millis = Duration.ofNanos(System.nanoTime() - start).toMillis();
            return new Outcome(outputs, null, loggedViolations(bench), millis);
        } catch (UtlxException e) {
            return new Outcome(List.of(), Failure.of(e), List.of(), 0);
        }
    }

    private static List<Failure.Mark> loggedViolations(Workbench bench) {
        try {
            bench.compileToEnforce().ifPresent(mapping -> bench.run(mapping).forEach(Outcome::shown));
            return List.of();
        } catch (InvalidInputException | InvalidOutputException e) {
            return Failure.of(e).marks();
        }
    }

    /** All of it is written, since its end may hold a value that the format cannot. */
    private static Shown shown(String name, Output output) {
        Start start = new Start();
        output.writeTo(start);
        ContentType type = output.contentType();
        String text = type.format() == Format.BINARY
                ? HexFormat.ofDelimiter(" ").formatHex(start.kept.toByteArray()).replaceAll("(.{47}) ", "$1\n")
                : start.kept.toString(type.charset());
        boolean cut = start.size > SHOWN_BYTES;
        // The cut may have gone through a character.
        String whole = cut && text.endsWith("\uFFFD") ? text.substring(0, text.length() - 1) : text;
        return new Shown(name, type.format().keyword(), whole, start.size, cut);
    }

    /** Keeps the first bytes and counts all. */
    private static final class Start extends OutputStream {
        final ByteArrayOutputStream kept = new ByteArrayOutputStream();
        long size;

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            kept.write(bytes, offset, Math.min(length, SHOWN_BYTES - kept.size()));
            size += length;
        }
    }
}
