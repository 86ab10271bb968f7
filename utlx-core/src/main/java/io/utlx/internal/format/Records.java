package io.utlx.internal.format;

import io.utlx.error.LimitException;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Makes the streamed array of {@link DocumentReader#stream} from a reader's way to get one record. */
public final class Records implements Iterator<Value> {
    /** Reads the next record; after the last, it checks the rest of the document and gives null. */
    public interface Cursor {
        @Nullable
        Value next() throws IOException;
    }

    private final Source source;
    private final Cursor cursor;
    private @Nullable Value ahead;
    private boolean ended;

    private Records(Source source, Cursor cursor) {
        this.source = source;
        this.cursor = cursor;
    }

    /** The array of the cursor's records, each held to the size limits on its own. */
    public static ArrayValue streamed(Source source, Cursor cursor) {
        Records records = new Records(source, cursor);
        source.streams(records);
        return ArrayValue.streamed(records);
    }

    @Override
    public boolean hasNext() {
        if (ahead == null && !ended) {
            // Ended until the cursor returns: one that has failed is never asked again.
            ended = true;
            source.meter().nextRecord();
            try {
                source.budget().tick();
                ahead = cursor.next();
            } catch (IOException e) {
                throw source.error(e);
            } catch (LimitException e) {
                throw source.placed(e);
            }
            ended = ahead == null;
        }
        return ahead != null;
    }

    @Override
    public Value next() {
        Value record = hasNext() ? ahead : null;
        if (record == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return record;
    }
}
