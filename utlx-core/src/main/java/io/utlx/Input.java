package io.utlx;

import io.utlx.error.InputException;
import io.utlx.internal.base.Internal;
import io.utlx.internal.engine.Batch;
import io.utlx.internal.engine.Payload;
import io.utlx.internal.format.objects.BeanMapper;
import io.utlx.udm.Value;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One input of a run. Streams and readers are read at most once, and are not closed. */
public final class Input {
    private final Payload payload;

    private Input(Payload payload) {
        this.payload = payload;
    }

    private static Input document(Object content) {
        return new Input(new Payload(Objects.requireNonNull(content), false, null, null, BeanMapper.DEFAULT));
    }

    /** A document as bytes, which are not copied and must not change during the run. */
    public static Input of(byte[] bytes) {
        return document(bytes);
    }

    /** A document that is already decoded. */
    public static Input of(String text) {
        return document(text);
    }

    /** A document in a stream. */
    public static Input of(InputStream stream) {
        return document(stream);
    }

    /** A document in a reader, and so already decoded. */
    public static Input of(Reader reader) {
        return document(reader);
    }

    /** A document in a file, which is opened only if the script reads it. */
    public static Input of(Path file) {
        return document(file);
    }

    /**
     * Data that needs no parsing, whatever format the header names: a {@link Value}, Map, Iterable, array, record,
     * bean, JsonNode, DOM node, scalar or null. A String is then a string, not a document.
     */
    public static Input ofObject(@Nullable Object object) {
        return ofObject(object, BeanMapper.DEFAULT);
    }

    /** Such data, whose beans this mapper reads. */
    @Internal
    public static Input ofObject(@Nullable Object object, BeanMapper beans) {
        return new Input(new Payload(object == null ? Value.NULL : object, true, null, null, beans));
    }

    /** An array of these inputs, each read as if it were the only one. Together they keep to the limits on size. */
    @Internal
    public static Input ofBatch(List<Input> documents) {
        return ofObject(new Batch(documents.stream().map(Input::payload).toList()));
    }

    /** A copy whose bytes are in this charset, unless a BOM or the script's {@code encoding} option says otherwise. */
    public Input withCharset(Charset charset) {
        return new Input(
                new Payload(payload.content(), payload.isObject(), charset, payload.mediaType(), payload.beans()));
    }

    /**
     * A copy with a content type such as {@code text/xml; charset=ISO-8859-1}. The type guides {@code input auto}, and
     * the charset applies unless {@link #withCharset} gives one.
     *
     * @throws InputException if it names a charset that Java does not know
     */
    public Input withContentType(String contentType) {
        return new Input(payload.withContentType(contentType));
    }

    Payload payload() {
        return payload;
    }
}
