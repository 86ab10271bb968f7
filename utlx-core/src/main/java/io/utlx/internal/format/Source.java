package io.utlx.internal.format;

import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.UtlxException;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.InputMeter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One input of one run as the host gave it: bytes or characters, in memory or still to be read. It is read once. What
 * is taken from it counts against the size limit, and waiting for it does not count against the time limit.
 */
public final class Source {
    private final String name;
    private final Object content;
    private final @Nullable Charset charset;
    private final @Nullable String mediaType;
    private final Budget budget;
    private final boolean ofInput;
    private final InputMeter meter;
    private @Nullable Watcher watcher;
    private @Nullable Source origin;
    private @Nullable Records records;
    private @Nullable Spooling spooling;
    private LongSupplier line = () -> 0;
    private @Nullable LimitException placed;

    /**
     * Makes a source.
     *
     * @param content a {@code byte[]}, {@link String}, {@link InputStream} or {@link Reader}; streams are not closed
     * @param charset the charset that the host passed
     * @param mediaType the host's content type, in lower case and without parameters
     */
    public Source(String name, Object content, @Nullable Charset charset, @Nullable String mediaType, Budget budget) {
        this(name, content, charset, mediaType, budget, false);
    }

    private Source(
            String name,
            Object content,
            @Nullable Charset charset,
            @Nullable String mediaType,
            Budget budget,
            boolean ofInput) {
        this.name = name;
        this.content = content;
        this.charset = charset;
        this.mediaType = mediaType;
        this.budget = budget;
        this.ofInput = ofInput;
        this.meter = new InputMeter(name, budget, ofInput);
    }

    /** A source whose values the run holds as an input, and is not charged for. */
    public static Source ofInput(
            String name, Object content, @Nullable Charset charset, @Nullable String mediaType, Budget budget) {
        return new Source(name, content, charset, mediaType, budget, true);
    }

    public static Source of(Object content, Budget budget) {
        return new Source("input", content, null, null, budget);
    }

    /** The same input with its content replaced, for a reader that has looked ahead and put that part back. */
    public Source with(Object replacement) {
        Source replaced = new Source(name, replacement, charset, mediaType, budget, ofInput);
        replaced.origin = this;
        replaced.watcher = watcher;
        replaced.spooling = spooling;
        return replaced;
    }

    /** Lets the reader spool large arrays, where its projection allows it. */
    public Source spooledWith(Spooling leave) {
        spooling = leave;
        return this;
    }

    /** Null where all that is read is held in memory. */
    public @Nullable Spooling spooling() {
        return spooling;
    }

    /** Lets a watcher see the document, if it is of the watcher's format. */
    public Source watchedBy(Watcher newWatcher) {
        watcher = newWatcher;
        return this;
    }

    public @Nullable Watcher watcher() {
        return watcher;
    }

    /** The input's name, without the dollar sign. */
    public String name() {
        return name;
    }

    /** Notes for a single pass that it is about to fail, since what was just read changes what its records meant. */
    public void noteMisfit() {
        if (spooling != null) {
            spooling.noteMisfit();
        }
    }

    void streams(Records streamed) {
        records = streamed;
        if (origin != null) {
            origin.streams(streamed);
        }
    }

    /** Takes the reader's way to tell which line it has reached, for the errors of limits. */
    public void linesFrom(LongSupplier reached) {
        line = reached;
        if (origin != null) {
            origin.linesFrom(reached);
        }
    }

    /** The error of a limit that was met while reading, with the line if that is known. */
    public LimitException placed(LimitException error) {
        if (origin != null) {
            return origin.placed(error);
        }
        long reached = line.getAsLong();
        placed = reached < 1 || hasPlaced(error)
                ? error
                : new LimitException(
                        error.option(),
                        error.getMessage() + " (at line " + reached + " of $" + name + ")",
                        error.isRetryable());
        return placed;
    }

    /** Whether the error comes from {@link #placed}. */
    @SuppressWarnings("ReferenceEquality")
    public boolean hasPlaced(LimitException error) {
        return origin == null ? error == placed : origin.hasPlaced(error);
    }

    /** Reads and drops the records that are left of a streamed input, and so fails if the rest is malformed. */
    public void checkRest() {
        while (records != null && records.hasNext()) {
            records.next();
        }
    }

    /** The content as given, neither counted nor decoded. Readers of text use {@link Decoded}. */
    public Object content() {
        return content;
    }

    /** Whether the content is characters, and not bytes. */
    public boolean isDecoded() {
        return content instanceof String || content instanceof Reader;
    }

    public @Nullable Charset charset() {
        return charset;
    }

    public @Nullable String mediaType() {
        return mediaType;
    }

    public Budget budget() {
        return budget;
    }

    public InputMeter meter() {
        return meter;
    }

    /** The error for a fault at a position; a column of 0 is left out. */
    public InputException error(long line, long column, String reason) {
        return error("line " + line + (column > 0 ? ", column " + column : "") + ": " + reason);
    }

    public InputException error(String reason) {
        return error(reason, null);
    }

    public InputException error(String reason, @Nullable Throwable cause) {
        return new InputException(name, reason, cause);
    }

    /** The error for a failure of the host's stream. */
    public UtlxException error(IOException cause) {
        return Thread.currentThread().isInterrupted()
                ? Budget.interrupted()
                : new InputException(name, "cannot be read: " + cause, cause);
    }
}
