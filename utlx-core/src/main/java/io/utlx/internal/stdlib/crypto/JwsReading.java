package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.crypto.CompactToken.member;
import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.crypto.CompactToken.Content;
import io.utlx.internal.stdlib.crypto.CompactToken.Parsing;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.util.regex.Pattern;

/** Reads JSON Web Signatures without checking them. */
final class JwsReading implements Topic {
    private static final Pattern FORM = Pattern.compile("[\\w-]++\\.[\\w-]++\\.[\\w-]++");
    private static final String SAMPLE = "(signJWS('hello', 'secret'))";
    private static final String UNVERIFIED = " **The signature is not checked.** A malformed token is an error.";

    @Override
    public void declare(Catalog catalog) {
        Parameter<CompactToken> token =
                SECRET.prepared(text -> CompactToken.split(text.strip())).as("token");
        catalog.define(
                        "decodeJWS",
                        "A compact JWS as `{header, payload, signature, verified: false, algorithm, tokenType}`. A"
                                + " header or payload that is not JSON is given as text, and white space around the"
                                + " token is ignored." + UNVERIFIED)
                .example("decodeJWS" + SAMPLE + ".payload", "'hello'")
                .takes(token)
                .computes(OBJECT, JwsReading::decode);
        catalog.define("getJWSHeader", "The header of a compact JWS." + UNVERIFIED)
                .example("getJWSHeader" + SAMPLE, "{alg: 'HS256'}")
                .takes(token)
                .computes(ANY, JwsReading::header);
        catalog.define("getJWSPayload", "The payload of a compact JWS, parsed if it is JSON." + UNVERIFIED)
                .example("getJWSPayload" + SAMPLE, "'hello'")
                .takes(token)
                .computes(
                        ANY,
                        (run, parts) -> parts.decode(Parsing.ANY_VALUE, run).payload());
        catalog.define("getJWSAlgorithm", "The `alg` of the header, which must have one." + UNVERIFIED)
                .example("getJWSAlgorithm" + SAMPLE, "'HS256'")
                .takes(token)
                .computes(ANY.named("string"), JwsReading::algorithm);
        catalog.define("getJWSKeyId", "The `kid` of the header, or null." + UNVERIFIED)
                .example("getJWSKeyId" + SAMPLE, "null")
                .takes(token)
                .computes(ANY.named("string | null"), (run, parts) -> member(header(run, parts), "kid"));
        catalog.define("getJWSTokenType", "The `typ` of the header, or null." + UNVERIFIED)
                .example("getJWSTokenType(createJWTSigned({}, 'secret'))", "'JWT'")
                .takes(token)
                .computes(ANY.named("string | null"), (run, parts) -> member(header(run, parts), "typ"));
        catalog.define(
                        "getJWSSigningInput",
                        "What the signature covers: the token up to its second dot. It must have three parts.")
                .example("getJWSSigningInput('aGVhZA.Ym9keQ.c2ln')", "'aGVhZA.Ym9keQ'")
                .takes(token)
                .returns(STRING, CompactToken::signingInput);
        catalog.define(
                        "isJWSFormat",
                        "Whether the text looks like a signed token: three parts of Base64URL characters, none of them"
                                + " empty, with dots between them.")
                .example("isJWSFormat('aGVhZA.Ym9keQ.c2ln')", "true")
                .takes(SECRET.as("text"))
                .returns(BOOLEAN, text -> FORM.matcher(text.strip()).matches());
        catalog.define(
                        "getJWSInfo",
                        "A summary of a token: `algorithm`, `tokenType` and `keyId` from its header; `headerLength`,"
                                + " `payloadLength`, `signatureLength` and `totalLength` in characters; the counts"
                                + " `headerClaims` and `payloadClaims`; and `verified: false`. The token must have"
                                + " three parts; if they cannot be decoded, only the lengths are filled in.")
                .example("getJWSInfo" + SAMPLE + ".signatureLength", "43")
                .takes(SECRET.as("token"))
                .computes(OBJECT, JwsReading::info);
    }

    private static ObjectValue decode(Run run, CompactToken token) {
        Content content = token.decode(Parsing.ANY_VALUE, run);
        return token.unverified(content, run)
                .put("algorithm", member(content.header(), "alg"))
                .put("tokenType", member(content.header(), "typ"))
                .build();
    }

    private static Value header(Run run, CompactToken token) {
        return token.decode(Parsing.ANY_VALUE, run).header();
    }

    private static Value algorithm(Run run, CompactToken token) {
        Value algorithm = member(header(run, token), "alg");
        if (algorithm.isNull()) {
            throw new Fault("The token's header has no \"alg\"");
        }
        return algorithm;
    }

    private static ObjectValue info(Run run, String text) {
        CompactToken token = CompactToken.split(text.strip());
        Content content = contentIfAny(token, run);
        return ObjectValue.builder()
                .put("algorithm", member(content.header(), "alg"))
                .put("tokenType", member(content.header(), "typ"))
                .put("keyId", member(content.header(), "kid"))
                .put("headerLength", length(token.header()))
                .put("payloadLength", length(token.payload()))
                .put("signatureLength", length(token.signature()))
                .put("totalLength", length(text))
                .put("headerClaims", keyCount(content.header()))
                .put("payloadClaims", keyCount(content.payload()))
                .put("verified", BooleanValue.FALSE)
                .build();
    }

    private static Content contentIfAny(CompactToken token, Run run) {
        try {
            return token.decode(Parsing.ANY_VALUE, run);
        } catch (Fault undecodable) {
            return new Content(Value.NULL, Value.NULL);
        }
    }

    private static Value length(String text) {
        return NumberValue.of(text.codePointCount(0, text.length()));
    }

    private static Value keyCount(Value part) {
        return NumberValue.of(part instanceof ObjectValue object ? object.size() : 0);
    }
}
