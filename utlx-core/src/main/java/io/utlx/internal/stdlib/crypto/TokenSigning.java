package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.crypto.CompactToken.member;
import static io.utlx.internal.stdlib.declare.Types.MEMBERS;
import static io.utlx.internal.stdlib.declare.Types.NUMBER;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.crypto.CompactToken.Parsing;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigDecimal;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Signs and verifies JWS and JWT tokens. */
final class TokenSigning implements Topic {
    private static final Set<String> HMAC_ALGORITHMS = Set.of("HS256", "HS384", "HS512");
    private static final String ALGORITHMS = " The algorithm is `HS256` (the default), `HS384` or `HS512`.";
    private static final String SIGNS = ALGORITHMS + " An empty secret is an error.";

    @Override
    public void declare(Catalog catalog) {
        Parameter<String> secret = SECRET.as("secret");
        Parameter<String> algorithm =
                STRING.prepared(TokenSigning::hmacAlgorithm).optional("algorithm", "HS256");
        declareSigning(catalog, secret, algorithm);
        declareVerifying(catalog, secret, algorithm);
    }

    private static void declareSigning(Catalog catalog, Parameter<String> secret, Parameter<String> algorithm) {
        catalog.define("signJWS", "A compact JWS of the text, whose header holds only `alg`." + SIGNS)
                .example("getJWSSigningInput(signJWS('hello', 'secret'))", "'eyJhbGciOiJIUzI1NiJ9.aGVsbG8'")
                .takes(SECRET.as("payload"), secret, algorithm)
                .computes(
                        STRING, (run, payload, key, alg) -> sign("{\"alg\":\"" + alg + "\"}", payload, key, alg, run));
        catalog.define("createJWTSigned", "A signed JWT with exactly these claims." + SIGNS)
                .example("getJWTClaims(createJWTSigned({sub: 'ann'}, 'secret'))", "{sub: 'ann'}")
                .takes(MEMBERS.as("claims"), secret, algorithm)
                .computes(
                        STRING,
                        (run, claims, key, alg) ->
                                sign("{\"alg\":\"" + alg + "\",\"typ\":\"JWT\"}", json(claims, run), key, alg, run));
        catalog.define(
                        "createJWT",
                        "A signed JWT with these claims, `iat` set to now and, if `expiresIn` gives a number of"
                                + " seconds, `exp` set to that much later." + SIGNS)
                .example("isJWTExpired(createJWT({sub: 'ann'}, 'secret', 'HS256', 900))", "false")
                .impure()
                .takes(MEMBERS.as("claims"), secret, algorithm, NUMBER.orNull().optional("expiresIn", Optional.empty()))
                .computes(STRING, (run, claims, key, alg, lifetime) -> {
                    String payload = json(stamped(claims, lifetime, run), run);
                    return sign("{\"typ\":\"JWT\",\"alg\":\"" + alg + "\"}", payload, key, alg, run);
                });
    }

    private static void declareVerifying(Catalog catalog, Parameter<String> secret, Parameter<String> algorithm) {
        Parameter<String> token = SECRET.as("token");
        catalog.define(
                        "verifyJWTSignature",
                        "Checks a token's HMAC and nothing else, not even `exp`: `{valid: true, header, claims}` or"
                                + " `{valid: false, error}`. The header chooses among `HS256`, `HS384` and `HS512`,"
                                + " unless an algorithm is given, which it must then name.")
                .example("verifyJWTSignature(createJWTSigned({}, 'secret'), 'other').valid", "false")
                .verdictIn("valid")
                .takes(token, secret, STRING.optional("algorithm"))
                .computes(
                        OBJECT,
                        (run, text, key, alg) -> Verdicts.orError("valid", () -> {
                            CompactToken parts = CompactToken.split(text);
                            Value header = parts.decodeHeader(Parsing.CONTAINERS, run);
                            checkHmac(parts, header, key, alg, run);
                            return Verdicts.of("valid", true)
                                    .put("header", header)
                                    .put("claims", parts.decodePayload(Parsing.CONTAINERS, run));
                        }));
        catalog.define(
                        "verifyJWT",
                        "Checks a token's algorithm, its HMAC, and the times `exp` and `nbf` if it has them, without"
                                + " leeway: `{verified: true, claims, header}` or `{verified: false, error}`. A header"
                                + " with `crit` fails. Issuer and audience are yours to check." + ALGORITHMS)
                .example("verifyJWT(createJWT({sub: 'ann'}, 'secret'), 'secret').claims.sub", "'ann'")
                .example("if (verifyJWT('a.b.c', 'secret')) 'accepted' else 'refused'", "'refused'")
                .verdictIn("verified")
                .impure()
                .takes(token, secret, algorithm)
                .computes(
                        OBJECT,
                        (run, text, key, alg) -> verify(
                                text, run, (parts, header) -> checkHmac(parts, header, key, Optional.of(alg), run)));
        catalog.define(
                        "verifyJWTWithJWKS",
                        "As `verifyJWT`, with the public keys of a JSON Web Key Set, given as an object or as JSON"
                                + " text. It fetches nothing, so a URL is an error. The token must use one of `RS256`,"
                                + " `PS256`, `ES256` or their 384 and 512 forms. Keys are tried whose type, curve,"
                                + " `kid`, `alg` and `use` fit the token.")
                .example("verifyJWTWithJWKS(createJWT({}, 'secret'), {keys: []}).verified", "false")
                .verdictIn("verified")
                .impure()
                .takes(token, Type.parameter("object | string", KeySet::of).as("jwks"))
                .computes(
                        OBJECT,
                        (run, text, keys) ->
                                verify(text, run, (parts, header) -> keys.check(parts, header, run.budget())));
    }

    private static String hmacAlgorithm(String name) {
        if (!HMAC_ALGORITHMS.contains(name)) {
            throw new Fault("The algorithm " + Wording.quote(name) + " is not HS256, HS384 or HS512");
        }
        return name;
    }

    private static String json(ObjectValue claims, Run run) {
        return Documents.render(JsonWriter.COMPACT, claims, run);
    }

    private static ObjectValue stamped(ObjectValue claims, Optional<NumberValue> lifetime, Run run) {
        BigDecimal now = BigDecimal.valueOf(Instant.now().getEpochSecond());
        ObjectValue.Builder stamped = ObjectValue.builder().putAll(claims).put("iat", NumberValue.of(now));
        lifetime.ifPresent(seconds ->
                stamped.put("exp", NumberValue.of(run.budget().checkNumber(now.add(seconds.decimalValue())))));
        return stamped.build();
    }

    private static String sign(String header, String payload, String secret, String algorithm, Run run) {
        byte[] body = Bytes.utf8(payload, run.budget());
        run.budget().reserveText(body.length * 4L / 3);
        String input = CompactToken.encode(header.getBytes(UTF_8)) + "." + CompactToken.encode(body);
        return input + "." + signature(input, secret, algorithm, run);
    }

    private static String signature(String input, String secret, String algorithm, Run run) {
        String digest = algorithm.replace("HS", "SHA-");
        return CompactToken.encode(
                Hmacs.compute(digest, Bytes.utf8(secret, run.budget()), Bytes.utf8(input, run.budget())));
    }

    private static void checkHmac(CompactToken token, Value header, String secret, Optional<String> expected, Run run) {
        if (!(member(header, "alg") instanceof StringValue named)) {
            throw new Fault("The token's header names no algorithm");
        }
        String algorithm = hmacAlgorithm(named.text());
        if (!expected.orElse(algorithm).equals(algorithm)) {
            throw new Fault("The token uses " + algorithm + ", which is not the expected algorithm");
        }
        // As text, since several spellings in Base64URL would decode to the same bytes.
        byte[] right = signature(token.signingInput(), secret, algorithm, run).getBytes(UTF_8);
        if (!MessageDigest.isEqual(right, token.signature().getBytes(UTF_8))) {
            throw new Fault("The signature does not match");
        }
    }

    private static ObjectValue verify(String text, Run run, BiConsumer<CompactToken, Value> signatureCheck) {
        return Verdicts.orError("verified", () -> {
            CompactToken token = CompactToken.split(text);
            Value header = token.decodeHeader(Parsing.CONTAINERS, run);
            signatureCheck.accept(token, header);
            if (!member(header, "crit").isNull()) {
                throw new Fault("The token's header demands extensions (\"crit\"), which are not supported");
            }
            if (!(token.decodePayload(Parsing.CONTAINERS, run) instanceof ObjectValue claims)) {
                throw new Fault("The token's payload is not a JSON object");
            }
            if (claims.has("exp") && hasCome(claims, "exp")) {
                throw new Fault("The token has expired");
            }
            if (claims.has("nbf") && !hasCome(claims, "nbf")) {
                throw new Fault("The token is not valid yet");
            }
            return Verdicts.of("verified", true).put("claims", claims).put("header", header);
        });
    }

    private static boolean hasCome(ObjectValue claims, String name) {
        if (!(claims.get(name) instanceof NumberValue seconds)) {
            throw new Fault("The claim \"" + name + "\" is not a number");
        }
        return JwtReading.hasCome(seconds);
    }
}
