package io.utlx.internal.format;

import io.utlx.error.LimitException;
import io.utlx.internal.stream.Pipeline;
import io.utlx.internal.stream.SpoolWriter;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes an array from a reader's way to get one record: at once, or as its records are asked for. */
public final class Records implements Iterator<Value> {
    /** Reads the next record, or gives null after the last. */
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

    /** Reads all the records at this place: into memory or, if they are many and the source allows it, the spool. */
    public static ArrayValue all(Source source, Projection place, Cursor cursor) throws IOException {
        Spooling spooling = source.spooling();
        Spooling.Mark start = spooling != null && spooling.takes(place) ? spooling.mark(source.meter()) : null;
        List<Value> held = new ArrayList<>();
        for (Value record; (record = cursor.next()) != null; ) {
            held.add(record);
            if (spooling != null && start != null && start.isExceeded()) {
                SpoolWriter spooled = spooling.spool().newArray();
                held.forEach(spooled::add);
                held.clear();
                for (start.rewind(); (record = cursor.next()) != null; start.rewind()) {
                    spooled.add(record);
                }
                return spooled.finish();
            }
        }
        return ArrayValue.copyOf(held);
    }

    /**
     * The array for {@link DocumentReader#stream}, whose records are each held to the size limits on their own. After
     * the last, the cursor checks the rest of the document.
     */
    public static ArrayValue streamed(Source source, Cursor cursor) {
        Records records = new Records(source, cursor);
        source.streams(records);
        return new Pipeline(records, Objects.requireNonNull(source.spooling()).spool());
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
