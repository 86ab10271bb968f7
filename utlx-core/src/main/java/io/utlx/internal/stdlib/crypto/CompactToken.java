package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.Base64;

/** The three parts of a JWS or JWT (RFC 7515), as they are written. Its faults never quote the token. */
record CompactToken(String header, String payload, String signature) {
    /** Which JSON values a part is parsed as; any other part stays text. */
    enum Parsing {
        CONTAINERS,
        ANY_VALUE
    }

    /** The header and payload, decoded. */
    record Content(Value header, Value payload) {}

    static CompactToken split(String text) {
        String[] parts = text.split("\\.", 4);
        if (parts.length != 3) {
            throw new Fault("The token is not three parts with dots between them");
        }
        return new CompactToken(parts[0], parts[1], parts[2]);
    }

    static String encode(byte[] part) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(part);
    }

    /** The member of a decoded part, or null if the part is no object. */
    static Value member(Value part, String name) {
        return part instanceof ObjectValue object ? object.get(name) : Value.NULL;
    }

    String signingInput() {
        return header + "." + payload;
    }

    Content decode(Parsing parsing, Run run) {
        return new Content(decodeHeader(parsing, run), decodePayload(parsing, run));
    }

    Value decodeHeader(Parsing parsing, Run run) {
        return decode(header, "header", parsing, run);
    }

    Value decodePayload(Parsing parsing, Run run) {
        return decode(payload, "payload", parsing, run);
    }

    /** Starts the description of a token whose signature was not checked. */
    ObjectValue.Builder unverified(Content content, Run run) {
        return ObjectValue.builder()
                .put("header", content.header())
                .put("payload", content.payload())
                .put("signature", STRING.wrap(signature, run))
                .put("verified", BooleanValue.FALSE);
    }

    private static Value decode(String part, String name, Parsing parsing, Run run) {
        byte[] bytes = Bytes.decode(Base64.getUrlDecoder(), part)
                .orElseThrow(() -> new Fault("The token's " + name + " is not Base64URL"));
        String text = Bytes.utf8Text(bytes).orElseThrow(() -> new Fault("The token's " + name + " is not UTF-8 text"));
        String start = text.stripLeading();
        boolean candidate =
                parsing == Parsing.ANY_VALUE ? !start.isEmpty() : (start.startsWith("{") || start.startsWith("["));
        try {
            return candidate ? Documents.parse(Format.JSON, ObjectValue.EMPTY, text, run) : STRING.wrap(text, run);
        } catch (Fault notJson) {
            return STRING.wrap(text, run);
        }
    }
}
