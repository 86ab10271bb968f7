package io.utlx.internal.stdlib.xml;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.PLAIN;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.format.xml.canonical.CanonicalXml;
import io.utlx.internal.format.xml.canonical.Canonicalization;
import io.utlx.internal.stdlib.crypto.Digests;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Declaration;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.internal.stdlib.declare.Type;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Canonical XML and its digests. */
final class CanonicalForms implements Topic {
    private static final Type<Value> XML = PLAIN.named("string | object");
    private static final Type<Optional<String>> TEXT = STRING.orNull();
    private static final Type<Optional<Canonicalization>> FORM = STRING.prepared(Canonicalization::named);
    private static final Optional<Canonicalization> INCLUSIVE = Optional.of(Canonicalization.INCLUSIVE);
    private static final Set<String> HASHES = Set.of("SHA-256", "SHA-512", "SHA-1", "MD5");
    private static final int FINGERPRINT_LENGTH = 16;

    @Override
    public void declare(Catalog catalog) {
        whole(
                catalog.define(
                                "c14n",
                                "Canonical XML 1.0, which for a whole document equals 1.1, without comments. A string"
                                        + " is XML text, all of whose white space counts; an object or element is"
                                        + " written by `renderXml` first. It is null for malformed XML, XML with"
                                        + " relative namespace URIs, and any other value. Nothing external is loaded.")
                        .alias("c14n11")
                        .example("c14n('<a z=\"1\" b=\"2\"/>')", "'<a b=\"2\" z=\"1\"></a>'"),
                Canonicalization.INCLUSIVE);
        whole(
                catalog.define("c14nWithComments", "As `c14n`, but comments stay.")
                        .alias("c14n11WithComments")
                        .example("c14nWithComments('<!--v2--><a/>')", "'<!--v2-->\\n<a></a>'"),
                Canonicalization.INCLUSIVE_WITH_COMMENTS);
        exclusive(
                catalog.define(
                                "excC14n",
                                "As `c14n`, but by Exclusive XML Canonicalization 1.0: a namespace is declared where a"
                                        + " name first needs it. The prefixes listed in `inclusivePrefixes`, with"
                                        + " spaces between them and `#default` for none, are treated as in `c14n`.")
                        .example(
                                "excC14n('<a xmlns:p=\"urn:p\"><p:b/></a>')", "'<a><p:b xmlns:p=\"urn:p\"></p:b></a>'"),
                Canonicalization.EXCLUSIVE);
        exclusive(
                catalog.define("excC14nWithComments", "As `excC14n`, but comments stay.")
                        .example("excC14nWithComments('<a xmlns:p=\"urn:p\"><!--v2--></a>')", "'<a><!--v2--></a>'"),
                Canonicalization.EXCLUSIVE_WITH_COMMENTS);
        whole(
                catalog.define(
                                "c14nPhysical",
                                "As `c14nWithComments`, but every namespace declaration stays where it is, needed or"
                                        + " not, and nothing separates what stands outside the root element.")
                        .example("c14nPhysical('<!--v2--><a/>')", "'<!--v2--><a></a>'"),
                Canonicalization.PHYSICAL);

        catalog.define(
                        "canonicalizeWithAlgorithm",
                        "The canonical form that `algorithm` names, in any letter case: `c14n`, `c14n11` or"
                                + " `exc-c14n`, any of these followed by `-with-comments`, the W3C's URI for one of"
                                + " those, or `physical`. It is null for another name, and where `c14n` is."
                                + " `inclusivePrefixes` is as in `excC14n`.")
                .example("canonicalizeWithAlgorithm('<a xmlns:p=\"urn:p\"/>', 'exc-c14n')", "'<a></a>'")
                .takes(XML.as("xml"), FORM.as("algorithm"), STRING.optional("inclusivePrefixes", ""))
                .computes(TEXT, (run, xml, form, prefixes) -> text(canonical(run, xml, form, prefixes)));

        catalog.define(
                        "c14nSubset",
                        "The canonical forms, end to end, of the elements that an XPath 1.0 expression selects, each"
                                + " with the namespaces that it inherits. A prefix in the expression has its first"
                                + " meaning in the document. `algorithm` is as in `canonicalizeWithAlgorithm`, and"
                                + " `c14n` if it is left out or unknown. It is null if the XML or the expression is"
                                + " malformed. An expression of more than some 30 steps is an error.")
                .example("c14nSubset('<r xmlns:p=\"urn:p\"><a/><b/></r>', '//b')", "'<b xmlns:p=\"urn:p\"></b>'")
                .takes(XML.as("xml"), STRING.as("xpath"), FORM.optional("algorithm", INCLUSIVE))
                .computes(
                        TEXT,
                        (run, xml, xpath, form) ->
                                text(new CanonicalXml(form.orElse(Canonicalization.INCLUSIVE), "", run.budget())
                                        .subset(xml, xpath)));

        declareDigests(catalog);
    }

    private static void declareDigests(Catalog catalog) {
        catalog.define(
                        "c14nHash",
                        "The digest, in lower-case hex, of the canonical form in UTF-8. `hash` is `sha256` (the"
                                + " default), `sha512`, `sha1` or `md5`, also written like `SHA-256`; `algorithm` is"
                                + " as in `canonicalizeWithAlgorithm`, by default `c14n`. It is null for an unknown"
                                + " name or malformed XML.")
                .example("c14nHash('<a/>', 'sha1')", "'f61bc7e2aced9c862061f24344b9c430f25da1a6'")
                .takes(XML.as("xml"), STRING.optional("hash", "sha256"), FORM.optional("algorithm", INCLUSIVE))
                .computes(TEXT, (run, xml, hash, form) -> digest(canonical(run, xml, form, ""), hash));

        catalog.define("c14nFingerprint", "The first 16 digits of `c14nHash(xml)`; null for malformed XML.")
                .example("c14nFingerprint('<a><b/></a>')", "'d5c931f2f26cd79e'")
                .takes(XML.as("xml"))
                .computes(
                        TEXT,
                        (run, xml) -> digest(canonical(run, xml, INCLUSIVE, ""), "sha256")
                                .map(hex -> hex.substring(0, FINGERPRINT_LENGTH)));

        catalog.define(
                        "c14nEquals",
                        "Whether both have a canonical form, and the same. `algorithm` is as in"
                                + " `canonicalizeWithAlgorithm`, by default `c14n`. In XML text, layout counts.")
                .example("c14nEquals('<a x=\"1\" y=\"2\"/>', '<a y=\"2\" x=\"1\"></a>')", "true")
                .takes(XML.as("a"), XML.as("b"), FORM.optional("algorithm", INCLUSIVE))
                .computes(
                        BOOLEAN,
                        (run, a, b, form) -> canonical(run, a, form, "")
                                .flatMap(first ->
                                        canonical(run, b, form, "").filter(second -> Arrays.equals(first, second)))
                                .isPresent());

        catalog.define(
                        "prepareForSignature",
                        "`excC14n(xml)` and its digest, with the names of both algorithms. `hash` is as in"
                                + " `c14nHash`. It is null for an unknown one or malformed XML.")
                .example(
                        "prepareForSignature('<a/>', 'sha1')",
                        "{canonical: '<a></a>', digest: 'f61bc7e2aced9c862061f24344b9c430f25da1a6',"
                                + " algorithm: 'exc-c14n', digestAlgorithm: 'sha1'}")
                .takes(XML.as("xml"), STRING.optional("hash", "sha256"))
                .computes(OBJECT.orNull(), (run, xml, hash) -> {
                    Optional<byte[]> canonical = canonical(run, xml, Optional.of(Canonicalization.EXCLUSIVE), "");
                    return digest(canonical, hash)
                            .map(digest -> ObjectValue.builder()
                                    .put("canonical", TEXT.wrap(text(canonical), run))
                                    .put("digest", digest)
                                    .put("algorithm", "exc-c14n")
                                    .put("digestAlgorithm", hash)
                                    .build());
                });
    }

    private static void whole(Declaration function, Canonicalization form) {
        function.takes(XML.as("xml")).computes(TEXT, (run, xml) -> text(canonical(run, xml, Optional.of(form), "")));
    }

    private static void exclusive(Declaration function, Canonicalization form) {
        function.takes(XML.as("xml"), STRING.optional("inclusivePrefixes", ""))
                .computes(TEXT, (run, xml, prefixes) -> text(canonical(run, xml, Optional.of(form), prefixes)));
    }

    private static Optional<byte[]> canonical(Run run, Value xml, Optional<Canonicalization> form, String prefixes) {
        return form.flatMap(known -> new CanonicalXml(known, prefixes, run.budget()).of(xml));
    }

    private static Optional<String> text(Optional<byte[]> canonical) {
        return canonical.map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    private static Optional<String> digest(Optional<byte[]> canonical, String hash) {
        return Digests.find(hash)
                .filter(HASHES::contains)
                .flatMap(name -> canonical.map(bytes -> Digests.hex(name, bytes)));
    }
}
