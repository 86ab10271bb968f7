package io.utlx.internal.stdlib.binary;

import static io.utlx.internal.stdlib.binary.ByteTypes.BASE64_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.READS_BASE64;
import static io.utlx.internal.stdlib.binary.ByteTypes.SCALAR_BYTES_OR_EMPTY;
import static io.utlx.internal.stdlib.declare.Types.ARRAY;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.base.text.Charsets;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ArrayInternals;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Binaries to and from text, hex, Base64 and arrays of numbers. */
final class Conversions implements Topic {
    @Override
    public void declare(Catalog catalog) {
        declareText(catalog);
        declareNotations(catalog);
    }

    private static void declareText(Catalog catalog) {
        Parameter<Charset> encoding = STRING.prepared(Charsets::named).optional("encoding", UTF_8);
        catalog.define(
                        "toBinary",
                        "The bytes of a text in UTF-8, or in any other encoding that Java knows. What the encoding"
                                + " cannot express is an error in the strict dialect, and elsewhere `?`. `UTF-16`"
                                + " writes a byte order mark and then big-endian units; `UTF-16BE` and `UTF-16LE`"
                                + " write no mark.")
                .example("toHex(toBinary('é', 'ISO-8859-1'))", "'e9'")
                .takes(STRING.as("text"), encoding)
                .computes(BINARY, Conversions::encode);
        catalog.define(
                        "binaryToString",
                        "The text that the bytes spell in UTF-8, or in the encoding named. Invalid bytes are an error"
                                + " in the strict dialect, and elsewhere U+FFFD. A UTF-8 byte order mark stays in the"
                                + " text."
                                + READS_BASE64)
                .example("binaryToString(fromBytes([233]), 'ISO-8859-1')", "'é'")
                .takes(BASE64_BYTES.as("data"), encoding)
                .computes(STRING, (run, data, charset) -> Bytes.text(data, charset, run));
        catalog.define(
                        "addBOM",
                        "The bytes behind the byte order mark of `UTF-8` (the default), `UTF-16BE`, `UTF-16LE`,"
                                + " `UTF-32BE` or `UTF-32LE`; other names add nothing. The bytes are not converted,"
                                + " and a mark that is there already is not noticed.")
                .example("toHex(addBOM(toBinary('A')))", "'efbbbf41'")
                .takes(BINARY.as("data"), STRING.optional("encoding", "UTF-8"))
                .computes(
                        BINARY,
                        (run, data, name) -> Slices.join(List.of(Charsets.byteOrderMark(name), data), run.budget()));
    }

    private static void declareNotations(Catalog catalog) {
        catalog.define(
                        "fromBytes",
                        "A binary with one byte for each number, which must lie between -128 and 255 once its"
                                + " fraction is dropped. Negative numbers are taken in two's complement.")
                .example("toHex(fromBytes([1, 255, -1]))", "'01ffff'")
                .takes(ARRAY.as("bytes"))
                .computes(BINARY, Conversions::fromNumbers);
        catalog.define("toBytes", "Each byte as a number from 0 to 255." + READS_BASE64)
                .example("toBytes(toBinary('Hi'))", "[72, 105]")
                .takes(BASE64_BYTES.as("data"))
                .computes(ARRAY, Conversions::toNumbers);
        catalog.define("toHex", "The bytes in lower-case hex. For a text use `hexEncode`." + READS_BASE64)
                .example("toHex(toBinary('Hi'))", "'4869'")
                .takes(BASE64_BYTES.as("data"))
                .computes(STRING, Conversions::hex);
        catalog.define(
                        "toBase64",
                        "The bytes in standard Base64, padded and without line breaks. For a text use `base64Encode`."
                                + READS_BASE64)
                .example("toBase64(toBinary('Hi'))", "'SGk='")
                .takes(BASE64_BYTES.as("data"))
                .computes(STRING, (run, data) -> Bytes.base64(data, run.budget()));
        catalog.define(
                        "hexEncode",
                        "A text's UTF-8 bytes, or a binary, in lower-case hex. Numbers and booleans count as their"
                                + " text, and null as the empty text.")
                .example("hexEncode('Hi')", "'4869'")
                .takes(SCALAR_BYTES_OR_EMPTY.as("data"))
                .computes(STRING, Conversions::hex);
        catalog.define(
                        "hexDecode",
                        "The UTF-8 text that pairs of hex digits spell, with invalid bytes as in `binaryToString`; null"
                                + " gives the empty text. Anything but pairs of digits is an error. For a binary use"
                                + " `fromHex`.")
                .example("hexDecode('4869')", "'Hi'")
                .takes(STRING.orNull().as("hex"))
                .computes(STRING, (run, hex) -> Bytes.text(parseHex(hex.orElse("")), UTF_8, run));
    }

    private static byte[] encode(Run run, String text, Charset charset) {
        Charsets.writable(charset);
        // The result is charged once it exists; this only keeps wide encodings from outgrowing the heap before.
        long perCharacter =
                charset.equals(UTF_8) ? 1 : (long) charset.newEncoder().maxBytesPerChar();
        run.budget().reserve(text.length() * perCharacter);
        return Bytes.encoded(text, charset, run);
    }

    private static byte[] fromNumbers(Run run, ArrayValue numbers) {
        byte[] bytes = new byte[numbers.size()];
        for (int i = 0; i < bytes.length; i++) {
            NumberValue number = PackedNumbers.number(numbers.get(i), "a number as element " + i, run);
            bytes[i] = (byte) PackedNumbers.whole(number, Byte.BYTES);
        }
        return bytes;
    }

    private static ArrayValue toNumbers(Run run, byte[] data) {
        run.budget().reserve(Sizes.ofContainer(data.length));
        Value[] numbers = new Value[data.length];
        Arrays.setAll(numbers, i -> NumberValue.of(Byte.toUnsignedLong(data[i])));
        return ArrayInternals.wrap(numbers);
    }

    private static String hex(Run run, byte[] data) {
        run.budget().reserveText(2L * data.length);
        return HexFormat.of().formatHex(data);
    }

    private static byte[] parseHex(String hex) {
        try {
            return HexFormat.of().parseHex(hex);
        } catch (IllegalArgumentException e) {
            throw new Fault(
                    hex.length() % 2 == 0
                            ? "The text has a character that is no hex digit"
                            : "Hex digits come in pairs, but the text has " + Wording.count(hex.length(), "character"));
        }
    }
}
