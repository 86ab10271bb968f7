package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Value;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.List;

/** RSA keys as arguments: Base64 of their DER form. */
final class RsaKeys {
    /** One operation with a public or private key takes so long that the clock is worth a look. */
    static final int STEPS_OF_ONE_USE = 5000;

    static final Type<RSAPublicKey> PUBLIC = Type.parameter("string", RsaKeys::publicKey);
    static final Type<RSAPrivateKey> PRIVATE = Type.parameter("string", RsaKeys::privateKey);

    /** More than a private key of 16,384 bits needs, which is the largest that the JDK takes. */
    private static final int LONGEST_ENCODING = 12_000;

    private RsaKeys() {}

    private static RSAPublicKey publicKey(Value value, Run run) {
        try {
            return (RSAPublicKey)
                    KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(encoding(value, run)));
        } catch (GeneralSecurityException e) {
            throw unreadable("public", "X.509");
        }
    }

    private static RSAPrivateKey privateKey(Value value, Run run) {
        try {
            RSAPrivateKey key = (RSAPrivateKey)
                    KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(encoding(value, run)));
            if (!isBounded(key)) {
                throw new KeyException("A part of the key is out of range");
            }
            return key;
        } catch (GeneralSecurityException e) {
            throw unreadable("private", "PKCS#8");
        }
    }

    private static byte[] encoding(Value value, Run run) throws KeyException {
        return Bytes.fromAnyBase64(SECRET.convert(value, run))
                .filter(der -> der.length <= LONGEST_ENCODING)
                .orElseThrow(() -> new KeyException("The key is not Base64, or is too long"));
    }

    /** The JDK bounds only the modulus, but the other numbers decide how long an operation takes. */
    private static boolean isBounded(RSAPrivateKey key) {
        List<BigInteger> parts = key instanceof RSAPrivateCrtKey crt
                ? List.of(crt.getPrimeP(), crt.getPrimeQ(), crt.getPrimeExponentP(), crt.getPrimeExponentQ())
                : List.of(key.getPrivateExponent());
        return parts.stream().allMatch(part -> part.signum() > 0 && part.compareTo(key.getModulus()) < 0);
    }

    private static Fault unreadable(String half, String form) {
        return new Fault(
                "Expected an RSA " + half + " key, as Base64 of its " + form + " form",
                "generateRSAKeyPair() gives that form; of a PEM file, leave out the BEGIN and END lines");
    }
}
