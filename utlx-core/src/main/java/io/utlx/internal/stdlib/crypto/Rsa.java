package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.binary.ByteTypes.TEXT_BYTES;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LONG;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.NoSuchAlgorithmException;
import java.security.Signature;
import java.security.SignatureException;
import java.security.interfaces.RSAPrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import javax.crypto.Cipher;

/** RSA signatures and encryption, with the padding of PKCS#1 v1.5. */
final class Rsa implements Topic {
    /** Starts an example that needs a key pair. */
    static final String WITH_KEYS = "let keys = generateRSAKeyPair() in ";

    private static final Set<Long> KEY_SIZES = Set.of(1024L, 2048L, 4096L);
    private static final String CIPHER = "RSA/ECB/PKCS1Padding";
    private static final int PADDING_LENGTH = 11;

    @Override
    public void declare(Catalog catalog) {
        Parameter<String> algorithm = STRING.optional("algorithm", "SHA256withRSA");
        String signedSample = WITH_KEYS + "rsaVerify('order', rsaSign('order', keys.privateKey), keys.publicKey)";
        String encryptedSample = WITH_KEYS + "rsaDecrypt(rsaEncrypt('order', keys.publicKey), keys.privateKey)";
        catalog.define(
                        "generateRSAKeyPair",
                        "A new key pair of 1024, 2048 (the default) or 4096 bits: `{publicKey, privateKey, algorithm,"
                                + " keySize}`. The keys are Base64 of X.509 for the public key, and of PKCS#8 for the"
                                + " private one. Every function that takes an RSA key takes that form, or PEM: a"
                                + " `PUBLIC KEY`, `RSA PUBLIC KEY` or `CERTIFICATE`, and a `PRIVATE KEY` or"
                                + " `RSA PRIVATE KEY` without a password.")
                .example("generateRSAKeyPair().keySize", "2048")
                .impure()
                .takes(LONG.optional("bits", 2048L))
                .computes(OBJECT, Rsa::generate);
        catalog.define(
                        "rsaSign",
                        "The PKCS#1 v1.5 signature of a text's UTF-8 bytes, or of a binary, in Base64. The algorithm"
                                + " is `SHA256withRSA`, or another Java name of that form.")
                .example(signedSample, "true")
                .takes(TEXT_BYTES.as("data"), RsaKeys.PRIVATE.as("privateKey"), algorithm)
                .computes(STRING, Rsa::sign);
        catalog.define(
                        "rsaVerify",
                        "Whether the signature is the one that `rsaSign` makes with the matching private key. A"
                                + " signature that cannot be read gives false, but a bad key or algorithm is an error.")
                .example(signedSample, "true")
                .takes(TEXT_BYTES.as("data"), SECRET.as("signature"), RsaKeys.PUBLIC.as("publicKey"), algorithm)
                .computes(BOOLEAN, Rsa::verify);
        catalog.define(
                        "rsaEncrypt",
                        "Encrypts a short text or binary with PKCS#1 v1.5 padding, and gives Base64 that differs at"
                                + " each call. The data must be 11 bytes shorter than the key: at most 245 bytes for"
                                + " 2048 bits.")
                .example(encryptedSample, "'order'")
                .impure()
                .takes(TEXT_BYTES.as("data"), RsaKeys.PUBLIC.as("publicKey"))
                .computes(STRING, Rsa::encrypt);
        catalog.define(
                        "rsaDecrypt",
                        "The text that `rsaEncrypt` encrypted. Data that does not decrypt to UTF-8 text is an error.")
                .example(encryptedSample, "'order'")
                .takes(SECRET.as("encrypted"), RsaKeys.PRIVATE.as("privateKey"))
                .computes(STRING, Rsa::decrypt);
    }

    private static ObjectValue generate(Run run, long bits) {
        if (!KEY_SIZES.contains(bits)) {
            throw new Fault("Expected a key size of 1024, 2048 or 4096 bits, but got " + bits);
        }
        run.budget().tick(RsaKeys.STEPS_OF_ONE_USE);
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize((int) bits);
            KeyPair pair = generator.generateKeyPair();
            return ObjectValue.builder()
                    .put("publicKey", encoded(pair.getPublic(), run))
                    .put("privateKey", encoded(pair.getPrivate(), run))
                    .put("algorithm", "RSA")
                    .put("keySize", NumberValue.of(bits))
                    .build();
        } catch (NoSuchAlgorithmException e) {
            throw new Fault("This Java runtime does not provide RSA");
        }
    }

    private static Value encoded(Key key, Run run) {
        return STRING.wrap(Bytes.base64(key.getEncoded(), run.budget()), run);
    }

    private static String sign(Run run, byte[] data, RSAPrivateKey key, String algorithm) {
        Signature signer = signature(algorithm, run);
        try {
            signer.initSign(key);
            signer.update(data);
            return Bytes.base64(signer.sign(), run.budget());
        } catch (GeneralSecurityException | ArithmeticException e) {
            throw unfit(signer);
        }
    }

    private static boolean verify(Run run, byte[] data, String signature, RSAPublicKey key, String algorithm) {
        Signature verifier = signature(algorithm, run);
        try {
            verifier.initVerify(key);
            verifier.update(data);
            Optional<byte[]> given = Bytes.fromAnyBase64(signature);
            return given.isPresent() && verifier.verify(given.get());
        } catch (SignatureException malformed) {
            return false;
        } catch (GeneralSecurityException e) {
            throw unfit(verifier);
        }
    }

    private static Signature signature(String algorithm, Run run) {
        run.budget().tick(RsaKeys.STEPS_OF_ONE_USE);
        String name = algorithm.toUpperCase(Locale.ROOT);
        try {
            if (!name.endsWith("WITHRSA") || name.startsWith("NONE")) {
                throw new NoSuchAlgorithmException();
            }
            return Signature.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new Fault(
                    "Unknown signature algorithm " + Wording.quote(algorithm),
                    "use a name such as SHA256withRSA or SHA512withRSA");
        }
    }

    private static Fault unfit(Signature signature) {
        return new Fault("The key is damaged, or too short for " + signature.getAlgorithm());
    }

    private static String encrypt(Run run, byte[] data, RSAPublicKey key) {
        int room = (key.getModulus().bitLength() + 7) / Byte.SIZE - PADDING_LENGTH;
        if (data.length > room) {
            throw new Fault("This key encrypts at most " + room + " bytes, but the data has " + data.length);
        }
        return apply(Cipher.ENCRYPT_MODE, key, data, run)
                .map(encrypted -> Bytes.base64(encrypted, run.budget()))
                .orElseThrow(() -> new Fault("The public key is damaged"));
    }

    private static String decrypt(Run run, String encrypted, RSAPrivateKey key) {
        // One message for every cause: telling bad padding apart helps to decrypt without the key.
        return Bytes.fromAnyBase64(encrypted)
                .flatMap(data -> apply(Cipher.DECRYPT_MODE, key, data, run))
                .flatMap(Bytes::utf8Text)
                .orElseThrow(() -> new Fault("The data does not decrypt to text with this key"));
    }

    private static Optional<byte[]> apply(int mode, Key key, byte[] data, Run run) {
        run.budget().tick(RsaKeys.STEPS_OF_ONE_USE);
        try {
            Cipher cipher = Cipher.getInstance(CIPHER);
            cipher.init(mode, key);
            return Optional.of(cipher.doFinal(data));
        } catch (GeneralSecurityException | ArithmeticException e) {
            return Optional.empty();
        }
    }
}
