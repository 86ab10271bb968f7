package io.utlx.internal.format.csv;

import io.utlx.internal.base.shape.Heading;
import io.utlx.internal.format.Watcher;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/** Sees the header and each row of a table before the script does, and gives the cells their types. */
public interface TableWatcher extends Watcher {
    /** Takes the header, if there is one, before any row. */
    void start(Heading heading, long line);

    /** Whether the cells of a column are wanted as they are written, with nothing inferred. */
    boolean wantsText(int column);

    /** The row as the script gets it; null if the script is to see no more, and the watcher throws by the end. */
    @Nullable
    Value row(Value row, long line);

    void end();
}
