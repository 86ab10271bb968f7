package io.utlx.internal.stdlib.crypto;

import static io.utlx.internal.stdlib.binary.ByteTypes.SECRET;
import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.LIST;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.base.Fault;
import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.binary.Bytes;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Parameter;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import java.io.ByteArrayInputStream;
import java.security.PublicKey;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignedInfo;

/** XML Signatures, on XML text. */
final class XmlSignatures implements Topic {
    private static final String SIGNED = "signXML('<order/>', keys.privateKey, keys.publicKey)";

    /** Far above the 160 bits of RFC 5280, and far below what takes long to print. */
    private static final int LONGEST_SERIAL_BITS = 4096;

    @Override
    public void declare(Catalog catalog) {
        Parameter<String> xml = STRING.as("xml");
        catalog.define(
                        "signXML",
                        "The XML text with an enveloped signature at the end of its root element, and with a"
                                + " declaration if it had none; all else stays as written. The signature covers the"
                                + " whole document in Canonical XML 1.0 with SHA-256, and carries the public key. The"
                                + " algorithm is `" + XmlSigner.DEFAULT_METHOD + "`, or that with 384 or 512. A DOCTYPE"
                                + " is an error.")
                .example(Rsa.WITH_KEYS + "verifyXMLSignature(" + SIGNED + ")", "true")
                .takes(
                        xml,
                        RsaKeys.PRIVATE.as("privateKey"),
                        RsaKeys.PUBLIC.as("publicKey"),
                        STRING.optional("algorithm", XmlSigner.DEFAULT_METHOD))
                .computes(STRING, XmlSigner::sign);
        catalog.define(
                        "verifyXMLSignature",
                        "Whether the first signature in the text is valid for the RSA or EC key that it carries. **This"
                                + " shows that what it refers to is unchanged, not who signed it**: use"
                                + " `verifyXMLSignatureWithCert` for that. It may refer to the whole document or to an"
                                + " element by a unique `Id`, `ID` or `id`, with the enveloped and canonicalization"
                                + " transforms. Anything else gives false: other references and transforms, SHA-1, a"
                                + " DOCTYPE or malformed XML.")
                .example("verifyXMLSignature('<order/>')", "false")
                .takes(xml)
                .computes(BOOLEAN, XmlSignatures::verifyWithOwnKey);
        catalog.define(
                        "verifyXMLSignatureWithCert",
                        "As `verifyXMLSignature`, with the key of an X.509 certificate in PEM or Base64, whose dates"
                                + " and issuer are not checked. It gives `{valid}`, with an `error` too if no check"
                                + " could be made.")
                .example("verifyXMLSignatureWithCert('<order/>', 'no certificate').valid", "false")
                .verdictIn("valid")
                .takes(xml, SECRET.as("certificate"))
                .computes(
                        OBJECT,
                        (run, text, certificate) -> Verdicts.orError("valid", () -> {
                            PublicKey key = certificate(certificate).getPublicKey();
                            SignedXml signed = SignedXml.find(text, run.budget())
                                    .orElseThrow(() -> new Fault("The XML has no signature"));
                            return Verdicts.of("valid", signed.isValidFor(List.of(key)));
                        }));
        catalog.define(
                        "getXMLSignatureInfo",
                        "Describes the first signature, **without checking it**: `{found, algorithm,"
                                + " canonicalizationMethod, referenceCount, references, keyInfo}`. Each reference is"
                                + " `{uri, digestMethod, digestValue}`, and an embedded certificate adds `certificate:"
                                + " {subject, issuer, serial, notBefore, notAfter}`. Without a signature it is `{found:"
                                + " false}`, with an `error` too if the XML or the signature cannot be read.")
                .example(Rsa.WITH_KEYS + "getXMLSignatureInfo(" + SIGNED + ").referenceCount", "1")
                .takes(xml)
                .computes(
                        OBJECT,
                        (run, text) -> Verdicts.orError(
                                "found",
                                () -> SignedXml.find(text, run.budget())
                                        .map(signed -> describe(signed, run))
                                        .orElseGet(() -> Verdicts.of("found", false))));
    }

    private static boolean verifyWithOwnKey(Run run, String xml) {
        try {
            return SignedXml.find(xml, run.budget())
                    .filter(signed -> signed.isValidFor(signed.ownKeys()))
                    .isPresent();
        } catch (Fault uncheckable) {
            return false;
        }
    }

    static X509Certificate certificate(String text) {
        String base64 = Pem.find(text, "CERTIFICATE").map(Pem::base64).orElse(text);
        try {
            byte[] der = Bytes.fromAnyBase64(base64).orElseThrow(CertificateException::new);
            return (X509Certificate)
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der));
        } catch (CertificateException e) {
            throw new Fault("The certificate is not X.509 in PEM or Base64");
        }
    }

    private static ObjectValue.Builder describe(SignedXml signed, Run run) {
        SignedInfo info = signed.description().getSignedInfo();
        List<Value> references = info.getReferences().stream()
                .map(reference -> describe(reference, run))
                .toList();
        ObjectValue.Builder result = Verdicts.of("found", true)
                .put("algorithm", info.getSignatureMethod().getAlgorithm())
                .put("canonicalizationMethod", info.getCanonicalizationMethod().getAlgorithm())
                .put("referenceCount", NumberValue.of(references.size()))
                .put("references", LIST.wrap(references, run))
                .put("keyInfo", BooleanValue.of(signed.description().getKeyInfo() != null));
        signed.certificates().findFirst().ifPresent(first -> result.put("certificate", describe(first, run)));
        return result;
    }

    private static Value describe(Reference reference, Run run) {
        return run.budget()
                .charge(ObjectValue.builder()
                        .put("uri", STRING.wrap(Objects.requireNonNullElse(reference.getURI(), ""), run))
                        .put("digestMethod", reference.getDigestMethod().getAlgorithm())
                        .put("digestValue", STRING.wrap(Bytes.base64(reference.getDigestValue(), run.budget()), run))
                        .build());
    }

    private static Value describe(X509Certificate certificate, Run run) {
        if (certificate.getSerialNumber().bitLength() > LONGEST_SERIAL_BITS) {
            throw new Fault("The certificate's serial number is too long");
        }
        return ObjectValue.builder()
                .put(
                        "subject",
                        STRING.wrap(certificate.getSubjectX500Principal().getName(), run))
                .put("issuer", STRING.wrap(certificate.getIssuerX500Principal().getName(), run))
                .put("serial", certificate.getSerialNumber().toString())
                .put("notBefore", certificate.getNotBefore().toInstant().toString())
                .put("notAfter", certificate.getNotAfter().toInstant().toString())
                .build();
    }
}
