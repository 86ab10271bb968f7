package io.utlx.internal.stdlib.crypto;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import java.io.StringWriter;
import java.security.GeneralSecurityException;
import java.security.PublicKey;
import java.security.interfaces.RSAPrivateKey;
import java.security.interfaces.RSAPublicKey;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.SignedInfo;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMSignContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfoFactory;
import javax.xml.crypto.dsig.spec.C14NMethodParameterSpec;
import javax.xml.crypto.dsig.spec.TransformParameterSpec;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Makes an enveloped signature, and sets it into the document's text, which is otherwise left as it is. */
final class XmlSigner {
    static final String DEFAULT_METHOD = SignatureMethod.RSA_SHA256;

    private static final List<String> METHODS =
            List.of(DEFAULT_METHOD, SignatureMethod.RSA_SHA384, SignatureMethod.RSA_SHA512);
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s");

    private XmlSigner() {}

    static String sign(Run run, String xml, RSAPrivateKey privateKey, RSAPublicKey publicKey, String method) {
        if (!METHODS.contains(method)) {
            throw new Fault(
                    "Unknown signature method " + Wording.quote(method), "use one of " + String.join(", ", METHODS));
        }
        String text = xml.startsWith("\uFEFF") ? xml.substring(1) : xml;
        Element root = SignedXml.parse(text, run.budget()).getDocumentElement();
        run.budget().tick(RsaKeys.STEPS_OF_ONE_USE);
        DOMSignContext context = new DOMSignContext(privateKey, root);
        context.setDefaultNamespacePrefix("ds");
        try {
            template(method, publicKey).sign(context);
            String signed = insert(serialize((Element) root.getLastChild()), text, root);
            return DECLARATION.matcher(text).lookingAt()
                    ? signed
                    : "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + signed;
        } catch (GeneralSecurityException
                | MarshalException
                | XMLSignatureException
                | TransformerException
                | ArithmeticException e) {
            throw new Fault("The XML cannot be signed: " + Wording.clip(String.valueOf(e.getMessage()), 160));
        }
    }

    private static XMLSignature template(String method, PublicKey key) throws GeneralSecurityException {
        XMLSignatureFactory factory = XMLSignatureFactory.getInstance("DOM");
        List<Transform> transforms = List.of(
                factory.newTransform(Transform.ENVELOPED, (TransformParameterSpec) null),
                factory.newTransform(CanonicalizationMethod.INCLUSIVE, (TransformParameterSpec) null));
        Reference document =
                factory.newReference("", factory.newDigestMethod(DigestMethod.SHA256, null), transforms, null, null);
        SignedInfo info = factory.newSignedInfo(
                factory.newCanonicalizationMethod(CanonicalizationMethod.INCLUSIVE, (C14NMethodParameterSpec) null),
                factory.newSignatureMethod(method, null),
                List.of(document));
        KeyInfoFactory keys = factory.getKeyInfoFactory();
        return factory.newXMLSignature(info, keys.newKeyInfo(List.of(keys.newKeyValue(key))));
    }

    private static String serialize(Element signature) throws TransformerException {
        // The JDK wraps long Base64 with carriage returns, which some receivers refuse. Neither text is signed.
        for (String name : List.of("SignatureValue", "Modulus")) {
            Node base64 =
                    signature.getElementsByTagNameNS(XMLSignature.XMLNS, name).item(0);
            base64.setTextContent(base64.getTextContent().replaceAll("\\s", ""));
        }
        Transformer copy = TransformerFactory.newDefaultInstance().newTransformer();
        copy.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
        StringWriter text = new StringWriter();
        copy.transform(new DOMSource(signature), new StreamResult(text));
        return text.toString();
    }

    private static String insert(String signature, String xml, Element root) {
        int epilogue = xml.length();
        for (long count = bracketsAfter(root); count > 0; count--) {
            epilogue = xml.lastIndexOf('<', epilogue - 1);
        }
        int lastTag = xml.lastIndexOf('<', epilogue - 1);
        if (xml.startsWith("</", lastTag)) {
            return xml.substring(0, lastTag) + signature + xml.substring(lastTag);
        }
        int slash = xml.lastIndexOf('/', epilogue - 1);
        return xml.substring(0, slash) + ">" + signature + "</" + root.getTagName() + xml.substring(slash + 1);
    }

    /** Comments and instructions after the root can hold what looks like a tag, so their brackets are counted. */
    private static long bracketsAfter(Element root) {
        long count = 0;
        for (Node node = root.getNextSibling(); node != null; node = node.getNextSibling()) {
            count += 1 + node.getNodeValue().chars().filter(c -> c == '<').count();
        }
        return count;
    }
}
