package io.utlx.internal.stdlib.crypto;

import io.utlx.internal.stdlib.declare.Topic;
import java.util.List;

/** The topics of this group, in the order of its reference page. */
public final class CryptoGroup {
    private CryptoGroup() {}

    public static List<Topic> topics() {
        return List.of(
                new Base64Text(),
                new Hashes(),
                new Hmacs(),
                new Aes(),
                new Uuids(),
                new Masking(),
                new JwtReading(),
                new JwsReading(),
                new TokenSigning(),
                new Rsa(),
                new XmlSignatures());
    }
}
