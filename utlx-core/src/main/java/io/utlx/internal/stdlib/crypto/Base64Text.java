package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SCALAR_BYTES_OR_EMPTY;
import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.utlx.internal.base.Fault;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;

/** Base64 to and from text. */
final class Base64Text implements Topic {
    @Override
    public void declare(Catalog catalog) {
        catalog.define(
                        "base64Encode",
                        "A text's UTF-8 bytes, or a binary, in standard Base64, padded and without line breaks."
                                + " Numbers and booleans count as their text, and null as the empty text.")
                .example("base64Encode('user:pass')", "'dXNlcjpwYXNz'")
                .takes(SCALAR_BYTES_OR_EMPTY.as("data"))
                .computes(STRING, (run, data) -> Bytes.base64(data, run.budget()));
        catalog.define(
                        "base64Decode",
                        "The UTF-8 text in Base64 that `fromBase64` can read, with invalid bytes as in"
                                + " `binaryToString`. Null gives the empty text.")
                .example("base64Decode('dXNlcjpwYXNz')", "'user:pass'")
                .takes(SECRET.orNull().as("base64"))
                .computes(STRING, (run, text) -> Bytes.text(decode(text.orElse("")), UTF_8, run));
        catalog.define(
                        "fromBase64",
                        "The binary that standard or URL-safe Base64 stands for. White space and missing padding are"
                                + " fine; other characters, or a length that Base64 cannot have, are an error.")
                .example("toHex(fromBase64('-_8'))", "'fbff'")
                .takes(SECRET.as("base64"))
                .returns(BINARY, Base64Text::decode);
    }

    private static byte[] decode(String text) {
        return Bytes.fromAnyBase64(text)
                .orElseThrow(() -> new Fault("The text is not Base64: it has a foreign character or a wrong length"));
    }
}
