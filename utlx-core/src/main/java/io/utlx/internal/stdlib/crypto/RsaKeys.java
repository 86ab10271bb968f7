package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Value;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.interfaces.RSAPrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** RSA keys as arguments: PEM, or Base64 of their DER form. */
final class RsaKeys {
    /** One operation with a public or private key takes so long that the clock is worth a look. */
    static final int STEPS_OF_ONE_USE = 5000;

    static final Type<RSAPublicKey> PUBLIC = Type.parameter("string", RsaKeys::publicKey);
    static final Type<RSAPrivateKey> PRIVATE = Type.parameter("string", RsaKeys::privateKey);

    /** More than a private key of 16,384 bits needs, which is the largest that the JDK takes. */
    private static final int LONGEST_ENCODING = 12_000;

    private static final int SEQUENCE = 0x30;
    private static final int BIT_STRING = 0x03;
    private static final int OCTET_STRING = 0x04;
    private static final byte[] VERSION_0 = HexFormat.of().parseHex("020100");
    private static final byte[] RSA_ALGORITHM = HexFormat.of().parseHex("300d06092a864886f70d0101010500");

    private RsaKeys() {}

    private static RSAPublicKey publicKey(Value value, Run run) {
        String text = SECRET.convert(value, run);
        Pem pem = Pem.find(text, "PUBLIC KEY", "RSA PUBLIC KEY", "CERTIFICATE").orElse(new Pem("PUBLIC KEY", text));
        try {
            // The JDK reads no bare PKCS#1 key, so that is put into the structure that it does read.
            byte[] der = switch (pem.label()) {
                case "CERTIFICATE" ->
                    XmlSignatures.certificate(pem.base64()).getPublicKey().getEncoded();
                case "RSA PUBLIC KEY" ->
                    tagged(SEQUENCE, RSA_ALGORITHM, tagged(BIT_STRING, new byte[1], encoding(pem)));
                default -> encoding(pem);
            };
            return (RSAPublicKey) KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(der));
        } catch (GeneralSecurityException e) {
            throw unreadable("public", "X.509", "PUBLIC KEY, RSA PUBLIC KEY or CERTIFICATE");
        }
    }

    private static RSAPrivateKey privateKey(Value value, Run run) {
        String text = SECRET.convert(value, run);
        if (text.contains("BEGIN ENCRYPTED PRIVATE KEY") || text.contains("Proc-Type: 4,ENCRYPTED")) {
            throw new Fault(
                    "The private key is encrypted with a password", "openssl pkey -in key.pem writes it without one");
        }
        Pem pem = Pem.find(text, "PRIVATE KEY", "RSA PRIVATE KEY").orElse(new Pem("PRIVATE KEY", text));
        try {
            byte[] der = pem.label().equals("RSA PRIVATE KEY")
                    ? tagged(SEQUENCE, VERSION_0, RSA_ALGORITHM, tagged(OCTET_STRING, encoding(pem)))
                    : encoding(pem);
            RSAPrivateKey key =
                    (RSAPrivateKey) KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(der));
            if (!isBounded(key)) {
                throw new KeyException("A part of the key is out of range");
            }
            return key;
        } catch (GeneralSecurityException e) {
            throw unreadable("private", "PKCS#8", "PRIVATE KEY or RSA PRIVATE KEY");
        }
    }

    /** A DER value of these contents, which are shorter than 64 KB. */
    private static byte[] tagged(int tag, byte[]... contents) {
        int length = Stream.of(contents).mapToInt(content -> content.length).sum();
        ByteArrayOutputStream der = new ByteArrayOutputStream();
        der.write(tag);
        if (length > 0xFF) {
            der.write(0x82);
            der.write(length >> Byte.SIZE);
        } else if (length > 0x7F) {
            der.write(0x81);
        }
        der.write(length);
        Stream.of(contents).forEach(der::writeBytes);
        return der.toByteArray();
    }

    private static byte[] encoding(Pem pem) throws KeyException {
        return Bytes.fromAnyBase64(pem.base64())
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

    private static Fault unreadable(String half, String form, String labels) {
        return new Fault(
                "Expected an RSA " + half + " key, in PEM or as Base64 of its " + form + " form",
                "PEM text needs a block named " + labels);
    }
}
