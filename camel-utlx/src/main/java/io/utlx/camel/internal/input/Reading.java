package io.utlx.camel.internal.input;

import io.utlx.Input;
import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.error.InputException;
import io.utlx.error.UtlxException;
import io.utlx.internal.engine.Execution;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.internal.format.objects.JavaValues;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.Closeable;
import java.io.Externalizable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.SQLException;
import java.sql.SQLXML;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.apache.camel.Exchange;
import org.apache.camel.StreamCache;
import org.apache.camel.WrappedFile;
import org.apache.camel.util.IOHelper;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Opens the inputs of one run, and at its end leaves each stream so that the next step can read it again. */
public final class Reading implements AutoCloseable {
    /** How a run takes its input. */
    public enum Use {
        /** All at once, and so within the limit on size. */
        WHOLE,
        /** Record by record, before the step ends. */
        STREAMED,
        /** Record by record, while later steps run. */
        ON_DEMAND
    }

    private final Limits limits;
    private final Use use;
    private final BeanMapper beans;
    private @Nullable Map<ExchangePart, Value> parts;
    private @Nullable List<Runnable> atEnd;
    private boolean large;
    private long buffered;

    public Reading(Limits limits, BeanMapper beans, Use use) {
        this.beans = beans;
        this.limits = limits;
        this.use = use;
    }

    /** Whether any input is a file or stream that is worth reading record by record. */
    public boolean isLarge() {
        return large;
    }

    /** How many bytes of streams have been kept so far. */
    long buffered() {
        return buffered;
    }

    Limits limits() {
        return limits;
    }

    /** The headers, or another part of the exchange that a script reads without declaring it. */
    public Input part(ExchangePart part, Exchange exchange, Dialect dialect) {
        if (parts == null) {
            parts = new EnumMap<>(ExchangePart.class);
        }
        Value value = part.of(exchange, limits, beans, dialect);
        parts.put(part, value);
        return Input.ofObject(value);
    }

    /** Whether the run got this very value as that member of the part. */
    public boolean gave(ExchangePart part, String key, Value value) {
        try {
            return parts != null
                    && parts.get(part) instanceof ObjectValue given
                    && given.has(key)
                    && given.get(key) == value;
        } catch (UtlxException e) {
            // What cannot be read was not passed through.
            return false;
        }
    }

    /** What is in the place, or null. */
    public @Nullable Input input(String name, Format format, Exchange exchange, Place place) {
        return input(name, format, exchange, place, Batching.OF_MESSAGES);
    }

    public @Nullable Input input(String name, Format format, Exchange exchange, Place place, Batching batching) {
        Object held = place.get(exchange);
        Input batch = held == null ? null : batching.read(held, name, format, exchange, place, this);
        return batch != null
                ? batch
                : single(held, name, format, exchange, place, place == Place.BODY ? exchange : null);
    }

    /** What is no batch. The message of {@code labels} names its content type and charset. */
    @Nullable
    Input single(
            @Nullable Object held,
            String name,
            Format format,
            Exchange exchange,
            Place place,
            @Nullable Exchange labels) {
        Object content = held instanceof WrappedFile<?> file ? contentOf(file) : held;
        if (content == null) {
            return null;
        }
        try {
            Object document = document(name, content, exchange, place);
            if (document == null) {
                return Input.ofObject(content instanceof DOMSource source ? source.getNode() : content, beans);
            }
            if (labels != null) {
                return Labels.ofBody(asInput(document), document, name, labels, format == Format.AUTO);
            }
            return held instanceof WrappedFile
                    ? Labels.ofFile(asInput(document), held, name, exchange)
                    : asInput(document);
        } catch (IOException e) {
            throw Thread.currentThread().isInterrupted()
                    ? Budget.interrupted()
                    : new InputException(name, place + " cannot be read: " + e, e);
        }
    }

    /** Not by Camel's converters, which re-encode a file that has a charset but go on naming the old one. */
    private static @Nullable Object contentOf(WrappedFile<?> file) {
        Object body = file.getBody();
        return body != null || !(file.getFile() instanceof File) ? body : file.getFile();
    }

    /** The content as bytes, text, a stream, a reader or a path; null if it is data that needs no parsing. */
    private @Nullable Object document(String name, Object content, Exchange exchange, Place place) throws IOException {
        if (content instanceof byte[] || content instanceof String) {
            return content;
        }
        if (content instanceof File || content instanceof Path) {
            Path path = content instanceof File file ? file.toPath() : (Path) content;
            large |= Files.size(path) > Execution.READ_WHOLE;
            return path;
        }
        if (content instanceof InputStream || content instanceof Reader) {
            return content instanceof StreamCache cache
                    ? cached(cache, exchange, place)
                    : uncached(name, (Closeable) content, exchange, place);
        }
        if (content instanceof CharSequence text) {
            return text.toString();
        }
        if (content instanceof ByteBuffer buffer) {
            // Camel's converter would move the position, and so leave nothing for the next step.
            byte[] bytes = new byte[buffer.remaining()];
            buffer.duplicate().get(bytes);
            return bytes;
        }
        if (content instanceof Clob || content instanceof Blob || content instanceof SQLXML) {
            return column(content);
        }
        return isData(content) ? null : foreign(content, exchange);
    }

    /** A large column as a stream of its own, since the handle can give another to the next step. */
    private Object column(Object handle) throws IOException {
        try {
            Closeable stream = handle instanceof Blob bytes
                    ? bytes.getBinaryStream()
                    : handle instanceof Clob text ? text.getCharacterStream() : ((SQLXML) handle).getCharacterStream();
            large = true;
            atEnd(() -> IOHelper.close(stream));
            return stream;
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private static boolean isData(Object content) {
        return content instanceof Map
                || content instanceof Collection
                || content instanceof Value
                || JavaValues.isTree(content.getClass())
                || content instanceof Node
                || content instanceof DOMSource
                || content instanceof Record
                || content instanceof Number
                || content instanceof Boolean;
    }

    /** An XML source or another library's buffer, which Camel can convert; null for a bean. */
    private @Nullable Object foreign(Object content, Exchange exchange) {
        if (content instanceof StreamCache cache) {
            cache.reset();
            atEnd(cache::reset);
        }
        if (content instanceof StreamSource source) {
            // Camel's own sources offer both. The Externalizable one holds a String, and the other one bytes.
            boolean isText = source.getInputStream() == null || source instanceof Externalizable;
            return isText ? source.getReader() : source.getInputStream();
        }
        return Conversions.toStream(content, exchange);
    }

    private Object cached(StreamCache cache, Exchange exchange, Place place) throws IOException {
        large |= cache.length() <= 0 || cache.length() > Execution.READ_WHOLE;
        if (cache.position() > 0) {
            cache.reset();
        }
        // Other threads may share a variable, and later steps may reset a body, so those are read from a copy.
        StreamCache copy = place == Place.BODY && use != Use.ON_DEMAND ? null : cache.copy(exchange);
        if (copy instanceof Closeable own) {
            atEnd(() -> IOHelper.close(own));
            return copy;
        }
        cache.reset();
        atEnd(cache::reset);
        return !large && use != Use.ON_DEMAND && cache instanceof InputStream stream ? whole(stream, cache) : cache;
    }

    /** A small cache as bytes, in one copy, since its length is known. */
    private static Object whole(InputStream stream, StreamCache cache) throws IOException {
        byte[] bytes = new byte[(int) cache.length()];
        if (stream.readNBytes(bytes, 0, bytes.length) == bytes.length && stream.read() < 0) {
            return bytes;
        }
        cache.reset();
        return cache;
    }

    /** A stream that can be read only once, which is put back as one that can be read again wherever that fits. */
    private Object uncached(String name, Closeable stream, Exchange exchange, Place place) throws IOException {
        if (use == Use.ON_DEMAND && stream instanceof InputStream bytes) {
            RecordedStream recorded = new RecordedStream(bytes);
            large = true;
            atEnd(() -> recorded.finish(again -> place.replace(exchange, stream, again)));
            return recorded;
        }
        Closeable kept = use == Use.ON_DEMAND ? stream : Buffering.repeatable(stream, exchange, limits);
        if (kept != stream) {
            place.set(exchange, kept);
        }
        if (kept instanceof StreamCache cache) {
            buffered += cache.length();
            return cached(cache, exchange, place);
        }
        if (use == Use.WHOLE) {
            throw Limit.INPUT_BYTES.exceeded("$" + name, limits);
        }
        large = true;
        atEnd(() -> IOHelper.close(kept));
        return kept;
    }

    private static Input asInput(Object document) {
        if (document instanceof byte[] bytes) {
            return Input.of(bytes);
        }
        if (document instanceof String text) {
            return Input.of(text);
        }
        if (document instanceof Path file) {
            return Input.of(file);
        }
        return document instanceof Reader reader
                ? Input.of(reader)
                : Input.of(RewindableCache.of((InputStream) document));
    }

    private void atEnd(Runnable action) {
        if (atEnd == null) {
            atEnd = new ArrayList<>(2);
        }
        atEnd.add(action);
    }

    @Override
    public void close() {
        if (atEnd != null) {
            atEnd.forEach(Runnable::run);
            atEnd = null;
        }
    }
}
