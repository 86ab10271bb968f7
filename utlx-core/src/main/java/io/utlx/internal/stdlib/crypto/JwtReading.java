package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.declare.Types.ANY;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.crypto.CompactToken.Parsing;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;

/** Reads JSON Web Tokens without checking their signatures. */
final class JwtReading implements Topic {
    private static final String UNVERIFIED =
            " **The signature is not checked**; `verifyJWT` does that. A malformed token is an error.";

    @Override
    public void declare(Catalog catalog) {
        Parameter<CompactToken> token = SECRET.prepared(CompactToken::split).as("token");
        catalog.define(
                        "decodeJWT",
                        "A token as `{header, payload, signature, verified: false}`. A header or payload that is no"
                                + " JSON object or array is given as text, and the signature stays encoded."
                                + UNVERIFIED)
                .example("decodeJWT(" + sample("sub: 'ann'") + ").payload", "{sub: 'ann'}")
                .takes(token)
                .computes(
                        OBJECT,
                        (run, parts) -> parts.unverified(parts.decode(Parsing.CONTAINERS, run), run)
                                .build());
        catalog.define("getJWTClaims", "The payload of a token." + UNVERIFIED)
                .example("getJWTClaims(" + sample("sub: 'ann'") + ")", "{sub: 'ann'}")
                .takes(token)
                .computes(ANY, JwtReading::claims);
        catalog.define("getJWTClaim", "The claim of this name, or null if the token has none." + UNVERIFIED)
                .example("getJWTClaim(" + sample("role: 'buyer'") + ", 'role')", "'buyer'")
                .takes(token, STRING.as("name"))
                .computes(ANY, JwtReading::claim);
        registered(catalog, token, "getJWTSubject", "sub", "'ann'");
        registered(catalog, token, "getJWTIssuer", "iss", "'shop'");
        registered(catalog, token, "getJWTAudience", "aud", "['web', 'app']");
        catalog.define(
                        "isJWTExpired",
                        "Whether the time in the claim `exp` has come; false if that claim is no number." + UNVERIFIED)
                .example("isJWTExpired(" + sample("exp: 1000000000") + ")", "true")
                .impure()
                .takes(token)
                .computes(BOOLEAN, (run, parts) -> claim(run, parts, "exp") instanceof NumberValue end && hasCome(end));
        catalog.define(
                        "validateJWTStructure",
                        "Whether a token has three parts, of which the first two hold JSON objects: `{valid: true,"
                                + " header, payload, hasSignature}` or `{valid: false, error}`. **The signature is not"
                                + " checked.**")
                .example("validateJWTStructure('one.two').valid", "false")
                .verdictIn("valid")
                .takes(SECRET.as("token"))
                .computes(OBJECT, (run, text) -> Verdicts.orError("valid", () -> structure(text, run)));
    }

    /** Whether a time in seconds since 1970 is now or past. */
    static boolean hasCome(NumberValue seconds) {
        return seconds.decimalValue().compareTo(BigDecimal.valueOf(System.currentTimeMillis(), 3)) <= 0;
    }

    private static void registered(
            Catalog catalog, Parameter<CompactToken> token, String function, String claim, String value) {
        catalog.define(function, "The claim `" + claim + "`, or null if the token has none." + UNVERIFIED)
                .example(function + "(" + sample(claim + ": " + value) + ")", value)
                .takes(token)
                .computes(ANY, (run, parts) -> claim(run, parts, claim));
    }

    private static String sample(String claims) {
        return "createJWTSigned({" + claims + "}, 'secret')";
    }

    private static Value claims(Run run, CompactToken token) {
        return token.decode(Parsing.CONTAINERS, run).payload();
    }

    private static Value claim(Run run, CompactToken token, String name) {
        return CompactToken.member(claims(run, token), name);
    }

    private static ObjectValue.Builder structure(String text, Run run) {
        CompactToken token = CompactToken.split(text);
        CompactToken.Content content = token.decode(Parsing.CONTAINERS, run);
        if (!(content.header() instanceof ObjectValue) || !(content.payload() instanceof ObjectValue)) {
            throw new Fault("The token's header and payload must be JSON objects");
        }
        return Verdicts.of("valid", true)
                .put("header", content.header())
                .put("payload", content.payload())
                .put("hasSignature", BooleanValue.of(!token.signature().isEmpty()));
    }
}
