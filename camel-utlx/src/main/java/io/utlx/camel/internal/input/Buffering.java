package io.utlx.camel.internal.input;

import io.utlx.config.Limits;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import org.apache.camel.Exchange;
import org.apache.camel.converter.stream.CachedOutputStream;
import org.apache.camel.converter.stream.InputStreamCache;
import org.apache.camel.converter.stream.ReaderCache;
import org.apache.camel.spi.StreamCachingStrategy;

/** Keeps what a stream holds, for routes that have turned stream caching off. */
public final class Buffering {
    /** The exchange property that has, for each stream that was used up, the one that stands in for it. */
    static final String KEPT_STREAMS = "CamelUtlxKeptStreams";

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;
    private static final int CHUNK = 8192;

    private Buffering() {}

    /** Whether Camel's stream cache goes to disk, and so can hold more than fits in memory. */
    public static boolean spools(Exchange exchange) {
        StreamCachingStrategy strategy = exchange.getContext().getStreamCachingStrategy();
        return strategy.isEnabled() && strategy.isSpoolEnabled();
    }

    public static int mostInMemory(Limits limits) {
        return (int) Math.min(limits.maxInputBytes(), LARGEST_ARRAY);
    }

    /** The content of a stream or reader as a stream cache, or if it is too large for one, as yet unread. */
    static Closeable repeatable(Closeable content, Exchange exchange, Limits limits) throws IOException {
        // A redelivery puts the original stream back, used up, but leaves the properties.
        Map<?, ?> earlier = exchange.getProperty(KEPT_STREAMS) instanceof Map<?, ?> map ? map : Map.of();
        if (earlier.get(content) instanceof Closeable kept) {
            return kept;
        }
        Closeable kept = keep(content, exchange, limits);
        Map<Object, Object> all = new HashMap<>(earlier);
        all.put(content, kept);
        exchange.setProperty(KEPT_STREAMS, all);
        return kept;
    }

    private static Closeable keep(Closeable content, Exchange exchange, Limits limits) throws IOException {
        if (content instanceof Reader reader) {
            return keep(reader, mostInMemory(limits));
        }
        InputStream stream = (InputStream) content;
        if (spools(exchange)) {
            try (stream;
                    CachedOutputStream cache = new CachedOutputStream(exchange)) {
                stream.transferTo(cache);
                return cache.getInputStream();
            }
        }
        byte[] head = stream.readNBytes(mostInMemory(limits) + 1);
        if (head.length > mostInMemory(limits)) {
            return new SequenceInputStream(new ByteArrayInputStream(head), stream);
        }
        stream.close();
        return new InputStreamCache(head);
    }

    private static Reader keep(Reader reader, int most) throws IOException {
        StringBuilder head = new StringBuilder();
        char[] chunk = new char[CHUNK];
        for (int count = reader.read(chunk); count >= 0; count = reader.read(chunk)) {
            head.append(chunk, 0, count);
            if (head.length() > most) {
                return new Resumed(new StringReader(head.toString()), reader);
            }
        }
        reader.close();
        return new ReaderCache(head.toString());
    }

    /** What was taken from a reader, and then the rest of it. */
    private static final class Resumed extends Reader {
        private final Reader head;
        private final Reader rest;

        Resumed(Reader head, Reader rest) {
            this.head = head;
            this.rest = rest;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = head.read(buffer, offset, length);
            return count >= 0 ? count : rest.read(buffer, offset, length);
        }

        @Override
        public void close() throws IOException {
            rest.close();
        }
    }
}
