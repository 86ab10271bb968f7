package io.utlx.internal.format;

import io.utlx.error.OutputException;
import io.utlx.internal.limit.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where in the result a writer is, for its error messages. It also holds the writer to the depth and time limits. */
public final class OutputPath {
    private static final int SHOWN_STEPS = 12;

    private final Budget budget;
    private @Nullable String[] keys = new String[8];
    private long[] indexes = new long[8];
    private int depth;

    public OutputPath(Budget budget) {
        this.budget = budget;
    }

    /** Steps into an object or array; {@link #at} then says which member or element is being written. */
    public void enter() {
        budget.checkDepth(depth + 1);
        if (depth == keys.length) {
            keys = Arrays.copyOf(keys, depth * 2);
            indexes = Arrays.copyOf(indexes, depth * 2);
        }
        keys[depth] = null;
        indexes[depth++] = -1;
    }

    public void at(String key) {
        keys[depth - 1] = key;
    }

    public void at(long index) {
        indexes[depth - 1] = index;
        budget.tick();
    }

    public void leave() {
        depth--;
    }

    /** The error for the value being written, such as "Cannot write $.a[2] as XML: reason". */
    public OutputException error(String format, String reason) {
        return new OutputException("Cannot write " + this + " as " + format + ": " + reason);
    }

    /** The path as a script would write it, such as {@code $.a[2]}; of a long one only the end. */
    @Override
    public String toString() {
        StringBuilder path = new StringBuilder(depth > SHOWN_STEPS ? "$..." : "$");
        for (int i = Math.max(0, depth - SHOWN_STEPS); i < depth; i++) {
            String key = keys[i];
            path.append(key != null ? Projection.step(key) : indexes[i] < 0 ? "" : "[" + indexes[i] + "]");
        }
        return path.toString();
    }
}
