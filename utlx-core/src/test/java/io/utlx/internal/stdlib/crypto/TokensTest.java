package io.utlx.internal.stdlib.crypto;

import static io.utlx.testing.Scripts.eval;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.ECPoint;
import java.security.spec.MGF1ParameterSpec;
import java.security.spec.PSSParameterSpec;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static String encode(String text) {
        return CompactToken.encode(text.getBytes(UTF_8));
    }

    private static String encode(BigInteger number) {
        return CompactToken.encode(number.toByteArray());
    }

    private static String token(String algorithm, Signature signer, KeyPair pair) throws GeneralSecurityException {
        String input = encode("{\"alg\":\"" + algorithm + "\"}") + "." + encode("{}");
        signer.initSign(pair.getPrivate());
        signer.update(input.getBytes(UTF_8));
        return input + "." + CompactToken.encode(signer.sign());
    }

    private static String verified(String token, String key) {
        return eval(
                "verifyJWTWithJWKS('" + token + "', {keys: [7, {kty: 'RSA'}, {kty: 'EC'}, {" + key + "}]}).verified");
    }

    @Test
    void aKeySetChecksPssWithKeysMeantForIt() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        KeyPair pair = generator.generateKeyPair();
        Signature signer = Signature.getInstance("RSASSA-PSS");
        signer.setParameter(new PSSParameterSpec("SHA-384", "MGF1", MGF1ParameterSpec.SHA384, 48, 1));
        String token = token("PS384", signer, pair);
        String key = "kty: 'RSA', e: 'AQAB', n: '" + encode(((RSAPublicKey) pair.getPublic()).getModulus()) + "'";
        assertThat(verified(token, key)).isEqualTo("true");
        assertThat(verified(token, key + ", use: 'enc'")).isEqualTo("false");
        assertThat(verified(token, key + ", alg: 'RS384'")).isEqualTo("false");
    }

    @Test
    void aKeySetChecksTheLargestCurve() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(521);
        KeyPair pair = generator.generateKeyPair();
        String token = token("ES512", Signature.getInstance("SHA512withECDSAinP1363Format"), pair);
        ECPoint point = ((ECPublicKey) pair.getPublic()).getW();
        String key = "kty: 'EC', crv: 'P-521', x: '" + encode(point.getAffineX()) + "', y: '"
                + encode(point.getAffineY()) + "'";
        assertThat(verified(token, key)).isEqualTo("true");
        String zeros = token.substring(0, token.lastIndexOf('.') + 1) + CompactToken.encode(new byte[132]);
        assertThat(verified(zeros, key)).isEqualTo("false");
    }

    @Test
    void timesMustBeNumbers() {
        assertThat(eval("map([{exp: null}, {exp: '99999999999'}, {nbf: 99999999999}, {nbf: 1.5}],"
                        + " (claims) -> verifyJWT(createJWTSigned(claims, 's'), 's').verified)"))
                .isEqualTo("[false,false,false,true]");
    }

    @Test
    void aSignatureHasOneSpelling() {
        assertThat(eval("verifyJWT(`${createJWTSigned({}, 's')}=`, 's').verified"))
                .isEqualTo("false");
    }

    @Test
    void onlyAJwsParsesAScalarPayload() {
        assertThat(eval("let t = signJWS('10.50', 's') in [getJWSPayload(t), getJWTClaims(t),"
                        + " getJWSPayload(signJWS('', 's'))]"))
                .isEqualTo("[10.50,\"10.50\",\"\"]");
    }
}
