package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SCALAR_BYTES;
import static io.utlx.internal.stdlib.binary.ByteTypes.TEXT_BYTES;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.utlx.internal.eval.Run;
import io.utlx.internal.format.xml.canonical.CanonicalXml;
import io.utlx.internal.format.xml.canonical.Canonicalization;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.Value;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Digests in hex. */
final class Hashes implements Topic {
    private static final String DEFAULT = "SHA-256";
    private static final Set<String> FOR_XML = Set.of("MD5", "SHA-1", "SHA-256", "SHA-384", "SHA-512");

    @Override
    public void declare(Catalog catalog) {
        ofText(catalog, "md5", "MD5", "900150983cd24fb0");
        ofText(catalog, "sha1", "SHA-1", "a9993e364706816a");
        ofText(catalog, "sha256", "SHA-256", "ba7816bf8f01cfea");
        ofText(catalog, "sha512", "SHA-512", "ddaf35a193617aba");
        ofScalar(catalog, "sha224", "SHA-224", "23097d223405d822");
        ofScalar(catalog, "sha384", "SHA-384", "cb00753f45a35e8b");
        ofScalar(catalog, "sha3_256", "SHA3-256", "3a985da74fe225b2");
        ofScalar(catalog, "sha3_512", "SHA3-512", "b751850b1a57168a");
        Type<String> algorithm = STRING.orNull().prepared(name -> Digests.standardName(name.orElse(DEFAULT)));
        catalog.define(
                        "hash",
                        "The digest of a text's UTF-8 bytes, or of a binary, in lower-case hex. The algorithm is"
                                + " `SHA-256` if it is missing or null, and can be `MD2`, `MD5`, `SHA-1`, `SHA-224`,"
                                + " `SHA-384`, `SHA-512`, `SHA-512/224`, `SHA-512/256`, or `SHA3-224` to `SHA3-512`;"
                                + " `sha256` and the like work too.")
                .example("hash('abc', 'md5')", "'900150983cd24fb0d6963f7d28e17f72'")
                .takes(TEXT_BYTES.as("data"), algorithm.optional("algorithm", DEFAULT))
                .returns(STRING, (data, name) -> Digests.hex(name, data));
        catalog.define(
                        "validateDigest",
                        "Whether the canonical form of XML, as text or parsed, has this hex digest. The algorithm is"
                                + " `sha256` (the default), `sha384`, `sha512`, `sha1` or `md5`. The canonicalization"
                                + " is one of `canonicalizeWithAlgorithm`, by default `exc-c14n`, whereas `c14nHash`"
                                + " defaults to `c14n`. Malformed XML, an unknown name and a null digest give false.")
                .example("validateDigest('<a/>', sha256('<a></a>'))", "true")
                .takes(
                        PLAIN.named("string | object").as("xml"),
                        STRING.orNull().named("string").as("expectedHex"),
                        STRING.optional("algorithm", DEFAULT),
                        STRING.optional("canonicalization", "exc-c14n"))
                .computes(BOOLEAN, Hashes::hasDigest);
    }

    private static boolean hasDigest(Run run, Value xml, Optional<String> expected, String algorithm, String form) {
        if (expected.isEmpty()
                || Digests.find(algorithm).filter(FOR_XML::contains).isEmpty()) {
            return false;
        }
        byte[] wanted = expected.get().toLowerCase(Locale.ROOT).getBytes(UTF_8);
        return Canonicalization.named(form)
                .flatMap(known -> new CanonicalXml(known, "", run.budget()).of(xml))
                .filter(canonical ->
                        MessageDigest.isEqual(Digests.hex(algorithm, canonical).getBytes(UTF_8), wanted))
                .isPresent();
    }

    private static void ofText(Catalog catalog, String name, String algorithm, String start) {
        define(catalog, name, algorithm, start, "Other values, numbers and null too, are an error.")
                .takes(TEXT_BYTES.as("data"))
                .returns(STRING, data -> Digests.hex(algorithm, data));
    }

    private static void ofScalar(Catalog catalog, String name, String algorithm, String start) {
        define(catalog, name, algorithm, start, "Numbers and booleans count as their text, and null gives null.")
                .takes(SCALAR_BYTES.orNull().as("data"))
                .returns(STRING.orNull(), data -> data.map(bytes -> Digests.hex(algorithm, bytes)));
    }

    private static Declaration define(Catalog catalog, String name, String algorithm, String start, String others) {
        return catalog.define(
                        name,
                        "The " + algorithm + " digest of a text's UTF-8 bytes, or of a binary, in lower-case hex. "
                                + others)
                .example("startsWith(" + name + "('abc'), '" + start + "')", "true");
    }
}
