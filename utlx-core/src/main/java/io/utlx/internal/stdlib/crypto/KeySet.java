package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.crypto.CompactToken.member;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Equality;
import io.utlx.internal.eval.Run;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Documents;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.KeyFactory;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import java.security.spec.RSAPublicKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** A JSON Web Key Set (RFC 7517), which checks the signatures of tokens (RFC 7518). */
record KeySet(List<Value> keys) {
    private static final Pattern ALGORITHM = Pattern.compile("[RPE]S(?:256|384|512)");

    /** Enough for the modulus of the largest RSA key that the JDK takes, of 16,384 bits. */
    private static final int LONGEST_NUMBER = 2800;

    static KeySet of(Value jwks, Run run) {
        Value set = jwks instanceof ObjectValue ? jwks : parse(SECRET.convert(jwks, run), run);
        if (!(member(set, "keys") instanceof ArrayValue keys)) {
            throw notAKeySet();
        }
        return new KeySet(keys.asList());
    }

    private static Value parse(String json, Run run) {
        try {
            return Documents.parse(Format.JSON, ObjectValue.EMPTY, json, run);
        } catch (Fault quotingTheText) {
            throw notAKeySet();
        }
    }

    private static Fault notAKeySet() {
        return new Fault(
                "Expected a JSON Web Key Set of the form {keys: [...]}",
                "nothing is fetched from a URL; load the set in the route, and pass it as an input");
    }

    /** Throws a {@link Fault} unless one of the keys made the token's signature. */
    void check(CompactToken token, Value header, Budget budget) {
        String algorithm = text(header, "alg");
        if (!ALGORITHM.matcher(algorithm).matches()) {
            throw new Fault("The token's algorithm " + Wording.quote(algorithm) + " is not one for public keys");
        }
        byte[] signature = Bytes.decode(Base64.getUrlDecoder(), token.signature())
                .filter(bytes -> CompactToken.encode(bytes).equals(token.signature()))
                .orElseThrow(() -> new Fault("The token's signature is not Base64URL"));
        byte[] input = Bytes.utf8(token.signingInput(), budget);
        boolean tried = false;
        for (Value key : keys) {
            budget.tick();
            if (fits(key, algorithm, member(header, "kid"), budget)) {
                budget.tick(RsaKeys.STEPS_OF_ONE_USE);
                if (verifies(key, algorithm, input, signature)) {
                    return;
                }
                tried = true;
            }
        }
        throw new Fault(
                tried ? "The signature does not match" : "No key of the set fits the token's algorithm and key id");
    }

    private static boolean fits(Value key, String algorithm, Value keyId, Budget budget) {
        boolean rightType = algorithm.startsWith("ES")
                ? (text(key, "kty").equals("EC") && text(key, "crv").equals("P-" + curveSize(algorithm)))
                : text(key, "kty").equals("RSA");
        return rightType
                && (keyId.isNull() || Equality.equal(keyId, member(key, "kid"), budget))
                && (member(key, "alg").isNull() || text(key, "alg").equals(algorithm))
                && (member(key, "use").isNull() || text(key, "use").equals("sig"));
    }

    private static boolean verifies(Value key, String algorithm, byte[] input, byte[] signature) {
        boolean elliptic = algorithm.startsWith("ES");
        if (elliptic && signature.length != 2 * ((curveSize(algorithm) + 7) / Byte.SIZE)) {
            return false;
        }
        try {
            Signature verifier = verifier(algorithm);
            verifier.initVerify(elliptic ? ellipticKey(key, curveSize(algorithm)) : rsaKey(key));
            verifier.update(input);
            return verifier.verify(signature);
        } catch (GeneralSecurityException | ProviderException | IllegalArgumentException unusableKeyOrSignature) {
            return false;
        }
    }

    private static Signature verifier(String algorithm) throws GeneralSecurityException {
        int bits = digestSize(algorithm);
        if (!algorithm.startsWith("PS")) {
            return Signature.getInstance(
                    "SHA" + bits + (algorithm.startsWith("ES") ? "withECDSAinP1363Format" : "withRSA"));
        }
        String digest = "SHA-" + bits;
        Signature verifier = Signature.getInstance("RSASSA-PSS");
        verifier.setParameter(new PSSParameterSpec(
                digest, "MGF1", new MGF1ParameterSpec(digest), bits / Byte.SIZE, PSSParameterSpec.TRAILER_FIELD_BC));
        return verifier;
    }

    private static PublicKey rsaKey(Value key) throws GeneralSecurityException {
        return KeyFactory.getInstance("RSA").generatePublic(new RSAPublicKeySpec(number(key, "n"), number(key, "e")));
    }

    private static PublicKey ellipticKey(Value key, int size) throws GeneralSecurityException {
        AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
        parameters.init(new ECGenParameterSpec("secp" + size + "r1"));
        ECPoint point = new ECPoint(number(key, "x"), number(key, "y"));
        if (point.getAffineX().max(point.getAffineY()).bitLength() > size) {
            throw new KeyException("The point lies outside the curve's field");
        }
        return KeyFactory.getInstance("EC")
                .generatePublic(new ECPublicKeySpec(point, parameters.getParameterSpec(ECParameterSpec.class)));
    }

    private static BigInteger number(Value key, String name) throws KeyException {
        String text = text(key, name);
        if (text.isEmpty() || text.length() > LONGEST_NUMBER) {
            throw new KeyException("A part of the key is missing or too long");
        }
        return new BigInteger(1, Base64.getUrlDecoder().decode(text));
    }

    private static int digestSize(String algorithm) {
        return Integer.parseInt(algorithm.substring(2));
    }

    private static int curveSize(String algorithm) {
        return algorithm.equals("ES512") ? 521 : digestSize(algorithm);
    }

    private static String text(Value object, String name) {
        return member(object, name) instanceof StringValue text ? text.text() : "";
    }
}
