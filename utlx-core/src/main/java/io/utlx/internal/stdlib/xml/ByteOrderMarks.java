package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.text.Charsets;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Value;
import io.utlx.udm.ValueInternals;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Byte order marks. */
final class ByteOrderMarks implements Topic {
    private static final String MARK = "\uFEFF";

    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "getBOMBytes",
                        "The byte order mark of `UTF-8`, `UTF-16BE`, `UTF-16LE`, `UTF-32BE` or `UTF-32LE`, in any"
                                + " letter case. Any other name, `UTF-16` too, gives no bytes.")
                .example("toString(getBOMBytes('utf-8'))", "'77u/'")
                .takes(STRING.as("encoding"))
                .returns(BINARY, Charsets::byteOrderMark);

        catalog.define("detectBOM", "The encoding whose `getBOMBytes` the data starts with, or null.")
                .example("detectBOM(getBOMBytes('utf-16le'))", "'UTF-16LE'")
                .takes(BINARY.as("data"))
                .returns(STRING.orNull(), ByteOrderMarks::detect);

        catalog.define("hasBOM", "Whether the data starts with a byte order mark.")
                .example("hasBOM(getBOMBytes('UTF-8'))", "true")
                .takes(BINARY.as("data"))
                .returns(BOOLEAN, data -> detect(data).isPresent());

        Type<Value> data = PLAIN.named("binary | string");
        catalog.define("removeBOM", "A binary or a string without the byte order mark at its start, if it has one.")
                .example("hasBOM(removeBOM(getBOMBytes('UTF-8')))", "false")
                .takes(data.as("data"))
                .computes(
                        data,
                        (run, value) -> value instanceof BinaryValue binary
                                ? BINARY.wrap(withoutMark(ValueInternals.bytes(binary)), run)
                                : STRING.wrap(strip(STRING.convert(value, run)), run));

        catalog.define("stripBOM", "The text without its first character if that is U+FEFF.")
                .example("stripBOM('\\uFEFFid')", "'id'")
                .takes(STRING.as("text"))
                .returns(STRING, ByteOrderMarks::strip);

        catalog.define(
                        "normalizeBOM",
                        "The data in `encoding`, with `getBOMBytes(encoding)` in front only if `addBom` is true. Data"
                                + " with the mark of another encoding is converted, which fails if it is not valid in"
                                + " that one or has a character that `encoding` lacks. Data without a mark is not.")
                .example("detectBOM(normalizeBOM(getBOMBytes('UTF-8'), 'UTF-16BE', true))", "'UTF-16BE'")
                .takes(BINARY.as("data"), STRING.as("encoding"), BOOLEAN.as("addBom"))
                .computes(BINARY, ByteOrderMarks::normalize);
    }

    private static Optional<String> detect(byte[] data) {
        return Charsets.MARKED.stream()
                .filter(name -> {
                    byte[] mark = Charsets.byteOrderMark(name);
                    return data.length >= mark.length && Arrays.equals(data, 0, mark.length, mark, 0, mark.length);
                })
                .findFirst();
    }

    private static byte[] withoutMark(byte[] data) {
        return detect(data)
                .map(name -> Arrays.copyOfRange(data, Charsets.byteOrderMark(name).length, data.length))
                .orElse(data);
    }

    private static String strip(String text) {
        return text.startsWith(MARK) ? text.substring(1) : text;
    }

    private static byte[] normalize(Run run, byte[] data, String encoding, boolean addMark) {
        run.budget().reserve(data.length);
        ByteBuffer text = detect(data)
                .filter(marked -> !marked.equalsIgnoreCase(encoding))
                .map(marked -> convert(data, marked, encoding, run.budget()))
                .orElseGet(() -> ByteBuffer.wrap(withoutMark(data)));
        byte[] mark = addMark ? Charsets.byteOrderMark(encoding) : new byte[0];
        return ByteBuffer.allocate(mark.length + text.remaining())
                .put(mark)
                .put(text)
                .array();
    }

    private static ByteBuffer convert(byte[] data, String from, String to, Budget budget) {
        Charset named = Charsets.writable(Charsets.named(to));
        // Java's plain UTF-16 would write a mark of its own.
        Charset target = named.equals(StandardCharsets.UTF_16) ? StandardCharsets.UTF_16BE : named;
        budget.reserve(data.length * (2L + (long) target.newEncoder().maxBytesPerChar()));
        try {
            CharBuffer text = Charset.forName(from).newDecoder().decode(ByteBuffer.wrap(withoutMark(data)));
            return target.newEncoder().encode(text);
        } catch (CharacterCodingException e) {
            throw new Fault("The data is not valid " + from + ", or has a character that " + named.name() + " lacks");
        }
    }
}
