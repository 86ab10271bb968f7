package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SCALAR_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.binary.ByteTypes.TEXT_BYTES;
import static io.utlx.internal.stdlib.declare.Types.BINARY;
import static io.utlx.internal.stdlib.declare.Types.INT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.BinaryValue;
import io.utlx.udm.Value;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES in CBC mode, and random keys for it. */
final class Aes implements Topic {
    private static final int BLOCK = 16;
    private static final int RANDOM_SLICE = 1 << 16;

    @Override
    public void declare(Catalog catalog) {
        pair(catalog, "AES", 16, "0123456789abcdef", "pUOZgqZAptY5D5GcDyh9Pg==");
        pair(catalog, "AES256", 32, "0123456789abcdef0123456789abcdef", "STjVkB5KZ5qYXYnKIV0MsA==");
        random(catalog, "generateIV", BLOCK);
        random(catalog, "generateKey", 32);
    }

    private static void pair(Catalog catalog, String suffix, int keyLength, String sampleKey, String sampleResult) {
        Parameter<byte[]> key = leading(keyLength).as("key");
        Parameter<byte[]> iv = leading(BLOCK).as("iv");
        String sampleArguments = ", '" + sampleKey + "', 'fedcba9876543210')";
        catalog.define(
                        "encrypt" + suffix,
                        "Encrypts with AES-" + keyLength * Byte.SIZE + " (CBC, PKCS#7 padding), and gives Base64 that"
                                + " does not include the IV; null gives null. It uses the first " + keyLength
                                + " bytes of the key and the first 16 of the IV, and fewer are an error. Strings count"
                                + " as their UTF-8 bytes, so pass a Base64 key through `fromBase64`. CBC hides data,"
                                + " but does not reveal tampering.")
                .example("encrypt" + suffix + "('order'" + sampleArguments, "'" + sampleResult + "'")
                .takes(SCALAR_BYTES.orNull().as("data"), key, iv)
                .computes(
                        STRING.orNull(),
                        (run, data, secret, start) -> data.map(plain -> encrypt(plain, secret, start, run)));
        Type<Optional<byte[]>> ciphertext = Type.parameter("string | binary", Aes::ciphertext);
        catalog.define(
                        "decrypt" + suffix,
                        "The text that `encrypt" + suffix + "` encrypted, from its Base64 or a binary. It is null for"
                                + " null and for data that does not decrypt, as mostly happens with a wrong key. A"
                                + " result that is not UTF-8 is an error.")
                .example("decrypt" + suffix + "('" + sampleResult + "'" + sampleArguments, "'order'")
                .takes(ciphertext.as("data"), key, iv)
                .computes(
                        STRING.orNull(),
                        (run, data, secret, start) ->
                                data.flatMap(encrypted -> decrypt(encrypted, secret, start, run)));
    }

    private static void random(Catalog catalog, String name, int size) {
        catalog.define(
                        name,
                        "Secure random bytes in standard Base64: " + size + " of them, unless another number of bytes"
                                + " (not of bits) is given.")
                .example("binaryLength(" + name + "())", Integer.toString(size))
                .impure()
                .takes(INT.optional("bytes", size))
                .computes(STRING, Aes::randomBase64);
    }

    private static Type<byte[]> leading(int length) {
        return TEXT_BYTES.prepared(bytes -> {
            if (bytes.length < length) {
                throw new Fault("Expected at least " + length + " bytes, but got " + bytes.length);
            }
            return Arrays.copyOf(bytes, length);
        });
    }

    private static Optional<byte[]> ciphertext(Value value, Run run) {
        if (value instanceof BinaryValue) {
            return Optional.of(BINARY.convert(value, run));
        }
        return value.isNull() ? Optional.empty() : Bytes.fromAnyBase64(SECRET.convert(value, run));
    }

    private static String encrypt(byte[] plain, byte[] key, byte[] iv, Run run) {
        return Bytes.base64(apply(Cipher.ENCRYPT_MODE, plain, key, iv, run).orElseThrow(), run.budget());
    }

    private static Optional<String> decrypt(byte[] encrypted, byte[] key, byte[] iv, Run run) {
        if (encrypted.length == 0 || encrypted.length % BLOCK != 0) {
            return Optional.empty();
        }
        return apply(Cipher.DECRYPT_MODE, encrypted, key, iv, run)
                .map(plain -> Bytes.utf8Text(plain)
                        .orElseThrow(
                                () -> new Fault("The decrypted data is not UTF-8 text", "check the key and the IV")));
    }

    /** Empty for bad padding. */
    private static Optional<byte[]> apply(int mode, byte[] data, byte[] key, byte[] iv, Run run) {
        run.budget().reserve(2L * data.length);
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
            cipher.init(mode, new SecretKeySpec(key, "AES"), new IvParameterSpec(iv));
            return Optional.of(cipher.doFinal(data));
        } catch (BadPaddingException e) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new Fault("This Java runtime does not provide AES in CBC mode for this key size");
        }
    }

    private static String randomBase64(Run run, int size) {
        if (size < 0) {
            throw new Fault("Expected a size of 0 or more bytes, but got " + size);
        }
        run.budget().reserve(3L * size);
        SecureRandom random = new SecureRandom();
        ByteBuffer bytes = ByteBuffer.allocate(size);
        while (bytes.hasRemaining()) {
            byte[] slice = new byte[Math.min(RANDOM_SLICE, bytes.remaining())];
            random.nextBytes(slice);
            bytes.put(slice);
            run.budget().tick(slice.length);
        }
        return Bytes.base64(bytes.array(), run.budget());
    }
}
