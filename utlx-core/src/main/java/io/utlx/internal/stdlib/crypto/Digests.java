package io.utlx.internal.stdlib.crypto;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Message digests by name, in any letter case and with or without the hyphen after "SHA". */
public final class Digests {
    private static final List<String> NAMES = List.of(
            "SHA-256",
            "SHA-512",
            "SHA-1",
            "MD5",
            "SHA-224",
            "SHA-384",
            "SHA-512/224",
            "SHA-512/256",
            "SHA3-224",
            "SHA3-256",
            "SHA3-384",
            "SHA3-512",
            "MD2");

    private Digests() {}

    /** The JDK's name for the algorithm, such as "SHA-256" for "sha256"; empty if there is no such digest. */
    public static Optional<String> find(String name) {
        String wanted = withoutHyphen(name.toUpperCase(Locale.ROOT));
        return NAMES.stream()
                .filter(known -> withoutHyphen(known).equals(wanted))
                .findFirst();
    }

    /** As {@link #find}, but an unknown name is a {@link Fault}. */
    public static String standardName(String name) {
        return find(name)
                .orElseThrow(() -> new Fault(
                        "Unknown digest algorithm " + Wording.quote(name), "use one of " + String.join(", ", NAMES)));
    }

    /** The digest of the bytes. An unknown name is a {@link Fault}. */
    public static byte[] digest(String algorithm, byte[] data) {
        String name = standardName(algorithm);
        try {
            return MessageDigest.getInstance(name).digest(data);
        } catch (NoSuchAlgorithmException e) {
            throw new Fault("This Java runtime does not provide the digest " + name);
        }
    }

    /** The digest of the bytes in lower-case hex. An unknown name is a {@link Fault}. */
    public static String hex(String algorithm, byte[] data) {
        return HexFormat.of().formatHex(digest(algorithm, data));
    }

    private static String withoutHyphen(String name) {
        return name.startsWith("SHA-") ? "SHA" + name.substring("SHA-".length()) : name;
    }
}
