package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SCALAR_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.TEXT_BYTES;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Keyed digests (RFC 2104). */
final class Hmacs implements Topic {
    private static final String PREFIX = "Hmac";
    private static final String SCALARS =
            " Numbers and booleans count as their text; null or an empty key is an error.";

    @Override
    public void declare(Catalog catalog) {
        Parameter<String> algorithm = STRING.prepared(Hmacs::digestName).optional("algorithm", "SHA-256");
        catalog.define(
                        "hmac",
                        "The HMAC of the data in lower-case hex, with texts taken as UTF-8. The algorithm is"
                                + " `SHA-256` by default, or any other of `hash` but `MD2`; Java's names, such as"
                                + " `HmacSHA256`, work too. Null or an empty key is an error.")
                .example("hmac('order', 'key', 'md5')", "'0b0e0f1f1b9eb568c64979370ecd12f3'")
                .takes(TEXT_BYTES.as("data"), TEXT_BYTES.as("key"), algorithm)
                .returns(STRING, (data, key, digest) -> HexFormat.of().formatHex(compute(digest, key, data)));
        catalog.define("hmacBase64", "What `hmac` computes, in standard Base64." + SCALARS)
                .example("hmacBase64('order', 'key', 'md5')", "'Cw4PHxuetWjGSXk3Ds0S8w=='")
                .takes(SCALAR_BYTES.as("data"), SCALAR_BYTES.as("key"), algorithm)
                .computes(STRING, (run, data, key, digest) -> Bytes.base64(compute(digest, key, data), run.budget()));
        fixed(catalog, "MD5", "0b0e0f1f1b9eb568");
        fixed(catalog, "SHA-1", "0940c23bf9e4ca8e");
        fixed(catalog, "SHA-256", "be60a5d77151bbba");
        fixed(catalog, "SHA-384", "632f44bded393031");
        fixed(catalog, "SHA-512", "aec5ca412cf9a270");
    }

    private static void fixed(Catalog catalog, String digest, String start) {
        String name = "hmac" + digest.replace("-", "");
        catalog.define(name, "The HMAC with " + digest + " in lower-case hex, with texts taken as UTF-8." + SCALARS)
                .example("startsWith(" + name + "('order', 'key'), '" + start + "')", "true")
                .takes(SCALAR_BYTES.as("data"), SCALAR_BYTES.as("key"))
                .returns(STRING, (data, key) -> HexFormat.of().formatHex(compute(digest, key, data)));
    }

    /** The HMAC with the digest of this standard name. */
    static byte[] compute(String digest, byte[] key, byte[] data) {
        if (key.length == 0) {
            throw new Fault("The key of an HMAC must not be empty");
        }
        String name = PREFIX + digest.replace("SHA-", "SHA");
        try {
            Mac mac = Mac.getInstance(name);
            mac.init(new SecretKeySpec(key, name));
            return mac.doFinal(data);
        } catch (GeneralSecurityException e) {
            throw new Fault("This Java runtime cannot compute " + name + " with this key");
        }
    }

    private static String digestName(String name) {
        boolean prefixed = name.regionMatches(true, 0, PREFIX, 0, PREFIX.length());
        return Digests.find(prefixed ? name.substring(PREFIX.length()) : name)
                .filter(digest -> !digest.equals("MD2"))
                .orElseThrow(() -> new Fault(
                        "Unknown HMAC algorithm " + Wording.quote(name), "use a name such as SHA-256 or HmacSHA512"));
    }
}
