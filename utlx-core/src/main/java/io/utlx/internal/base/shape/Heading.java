package io.utlx.internal.base.shape;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The header of a CSV table, which its rows remember. */
public final class Heading implements Provenance {
    private static final int NONE = -1;

    /** How far a row is from the one that was read. */
    private enum Edit {
        NONE,
        EXTENDED,
        REBUILT
    }

    private final List<String> written;
    private final Shape keys;
    private final boolean closed;
    private final Edit edit;
    // Races only make these twice.
    private volatile @Nullable Map<String, Integer> inAnyCase;
    private volatile @Nullable Heading extended;
    private volatile @Nullable Heading rebuilt;

    /**
     * Makes the heading of rows as they are read.
     *
     * @param written the names as they stand in the text, which may be blank or repeated
     * @param keys the key of each column
     * @param closed whether a step to any other column is an error
     */
    public Heading(List<String> written, Shape keys, boolean closed) {
        this(List.copyOf(written), keys, closed, Edit.NONE);
    }

    private Heading(List<String> written, Shape keys, boolean closed, Edit edit) {
        this.written = written;
        this.keys = keys;
        this.closed = closed;
        this.edit = edit;
    }

    public List<String> written() {
        return written;
    }

    public Shape keys() {
        return keys;
    }

    public boolean isUnnamed(int column) {
        return written.get(column).isBlank();
    }

    /** Whether this belongs to a changed copy of a row. */
    public boolean isOfCopy() {
        return edit != Edit.NONE;
    }

    /** Whether an unnamed column that the row lacks is only empty, and cannot have been removed. */
    public boolean hasAllColumns() {
        return edit != Edit.REBUILT;
    }

    /** The column with this key, or else the only one that has it in another letter case; or -1. */
    public int find(String name) {
        int exact = keys.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        Map<String, Integer> known = inAnyCase;
        if (known == null) {
            known = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (int i = 0; i < keys.size(); i++) {
                known.merge(keys.key(i), i, (first, second) -> NONE);
            }
            inAnyCase = known;
        }
        return known.getOrDefault(name, NONE);
    }

    /** Fails if a step with this name finds no column, and must. */
    public void checkStep(String name) {
        if (closed && find(name) < 0) {
            throw new Fault(
                    "There is no column " + Wording.quote(name),
                    nearest(name) + "; write ?. to get null for a column that may be missing");
        }
    }

    /** What there is in place of a column that is not found. */
    public String nearest(String name) {
        return Wording.closest(name, keys.keys())
                        .map(near -> "did you mean " + Wording.quote(near) + "? The")
                        .orElse("the")
                + " columns are " + Wording.list(keys.keys());
    }

    /** A copy is never closed: a script may give a member to some rows only. */
    @Override
    public Heading ofCopy(boolean mayRemove) {
        if (edit == Edit.REBUILT || (edit == Edit.EXTENDED && !mayRemove)) {
            return this;
        }
        Heading copy = mayRemove ? rebuilt : extended;
        if (copy == null) {
            copy = new Heading(written, keys, false, mayRemove ? Edit.REBUILT : Edit.EXTENDED);
            if (mayRemove) {
                rebuilt = copy;
            } else {
                extended = copy;
            }
        }
        return copy;
    }
}
