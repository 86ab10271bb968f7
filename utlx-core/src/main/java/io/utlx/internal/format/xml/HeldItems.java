package io.utlx.internal.format.xml;

import io.utlx.internal.format.Spool;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** The markup of a streamed array's items, held until it is known whether they share one element or each get one. */
final class HeldItems implements Closeable {
    private static final char END_OF_ITEM = 0;

    private final Spool spool = new Spool();
    private final Markup markup;

    HeldItems(Writing writing) throws IOException {
        this.markup = Markup.held(spool, writing);
    }

    Markup markup() {
        return markup;
    }

    void endItem() throws IOException {
        markup.separate(END_OF_ITEM);
    }

    /** Writes the items, all inside one element with this tag or each inside its own. */
    void writeTo(Markup out, Tag tag, boolean shared) throws IOException {
        markup.finish();
        Reader held = new InputStreamReader(spool.read(), StandardCharsets.UTF_8);
        char[] buffer = new char[8192];
        boolean open = false;
        for (int length; (length = held.read(buffer)) > 0; ) {
            for (int from = 0; from < length; ) {
                int to = from;
                while (to < length && buffer[to] != END_OF_ITEM) {
                    to++;
                }
                if (!open) {
                    out.start(tag, false);
                }
                out.copy(buffer, from, to);
                open = shared || to == length;
                if (!open) {
                    out.end(tag);
                }
                from = to + 1;
            }
        }
        if (open) {
            out.end(tag);
        }
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
