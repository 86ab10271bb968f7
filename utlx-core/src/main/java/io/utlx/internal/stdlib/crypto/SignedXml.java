package io.utlx.internal.stdlib.crypto;

import io.utlx.error.InputException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.xml.read.XmlTree;
import io.utlx.internal.limit.Budget;
import java.security.KeyException;
import java.security.ProviderException;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.security.interfaces.ECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.dom.DOMStructure;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.Reference;
import javax.xml.crypto.dsig.Transform;
import javax.xml.crypto.dsig.XMLSignature;
import javax.xml.crypto.dsig.XMLSignatureException;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.dom.DOMValidateContext;
import javax.xml.crypto.dsig.keyinfo.KeyInfo;
import javax.xml.crypto.dsig.keyinfo.KeyValue;
import javax.xml.crypto.dsig.keyinfo.X509Data;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The first signature of a document. Its references are vetted before the JDK follows any of them. */
final class SignedXml {
    private static final Set<String> ID_NAMES = Set.of("Id", "ID", "id");

    /** Not XSLT or XPath, with which a message could run a program of its own that no limit reaches. */
    private static final Set<String> TRANSFORMS = Set.of(
            Transform.ENVELOPED,
            CanonicalizationMethod.INCLUSIVE,
            CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            "http://www.w3.org/2006/12/xml-c14n11",
            "http://www.w3.org/2006/12/xml-c14n11#WithComments");

    private static final Pattern LATE_DECLARATION = Pattern.compile("\uFEFF?\\s++<\\?xml\\s");

    private static final int MOST_KEYS = 16;

    private final Element element;
    private final Budget budget;
    private final XMLSignatureFactory factory = XMLSignatureFactory.getInstance("DOM");
    private final XMLSignature description;

    private SignedXml(Element element, Budget budget) {
        this.element = element;
        this.budget = budget;
        try {
            this.description = factory.unmarshalXMLSignature(new DOMStructure(element));
        } catch (MarshalException | IllegalArgumentException e) {
            throw unreadable(e);
        }
    }

    /**
     * The DOM of a text to sign or verify. Malformed XML is a {@link Fault}, and so is what a partner's parser may see
     * otherwise than ours: a DOCTYPE, or white space before the declaration.
     */
    static Document parse(String xml, Budget budget) {
        if (LATE_DECLARATION.matcher(xml).lookingAt()) {
            throw new Fault("The XML has white space before its declaration");
        }
        try {
            XmlTree tree = XmlTree.of(xml, budget);
            if (tree.hasDoctype()) {
                throw new Fault("The XML has a DOCTYPE, which signed XML may not have");
            }
            return tree.document();
        } catch (InputException e) {
            throw new Fault("The XML cannot be read: " + e.reason());
        }
    }

    /** Malformed XML and an unreadable signature are a {@link Fault}. */
    static Optional<SignedXml> find(String xml, Budget budget) {
        Node first = parse(xml, budget)
                .getElementsByTagNameNS(XMLSignature.XMLNS, "Signature")
                .item(0);
        return Optional.ofNullable((Element) first).map(signature -> new SignedXml(signature, budget));
    }

    /** The signature as written, whatever algorithms it uses; not for validation. */
    XMLSignature description() {
        return description;
    }

    Stream<X509Certificate> certificates() {
        return keyInfo(X509Data.class).flatMap(data -> ofType(data.getContent(), X509Certificate.class));
    }

    /** The keys in KeyInfo; a chain of certificates can have the signer's at any place. */
    List<PublicKey> ownKeys() {
        return Stream.concat(
                        certificates().map(X509Certificate::getPublicKey),
                        keyInfo(KeyValue.class).flatMap(SignedXml::publicKey))
                .limit(MOST_KEYS)
                .toList();
    }

    /** Whether core validation passes with one of the keys. What may not be validated is a {@link Fault}. */
    boolean isValidFor(List<PublicKey> keys) {
        Set<String> ids = new HashSet<>();
        for (Reference reference : description.getSignedInfo().getReferences()) {
            vet(reference, ids);
        }
        markIds(ids);
        return keys.stream()
                .filter(key -> key instanceof RSAPublicKey || key instanceof ECPublicKey)
                .anyMatch(this::validates);
    }

    private boolean validates(PublicKey key) {
        DOMValidateContext context = new DOMValidateContext(key, element);
        context.setProperty("org.jcp.xml.dsig.secureValidation", true);
        context.setURIDereferencer((reference, within) -> {
            budget.tick(RsaKeys.STEPS_OF_ONE_USE);
            return factory.getURIDereferencer().dereference(reference, within);
        });
        budget.tick(RsaKeys.STEPS_OF_ONE_USE);
        try {
            return factory.unmarshalXMLSignature(context).validate(context);
        } catch (MarshalException e) {
            throw unreadable(e);
        } catch (XMLSignatureException | ProviderException unfitKeyOrValue) {
            return false;
        }
    }

    private static void vet(Reference reference, Set<String> ids) {
        String uri = reference.getURI();
        if (uri == null || !(uri.isEmpty() || (uri.startsWith("#") && uri.length() > 1 && !uri.contains("(")))) {
            throw new Fault("The signature refers to something other than this document or one of its ids");
        }
        if (!uri.isEmpty()) {
            ids.add(uri.substring(1));
        }
        for (Transform transform : reference.getTransforms()) {
            if (!TRANSFORMS.contains(transform.getAlgorithm())) {
                throw new Fault("The signature's transform " + transform.getAlgorithm() + " is not supported");
            }
        }
    }

    /** A second element with a signed element's id could be read in its place, so each must be unique. */
    private void markIds(Set<String> ids) {
        Map<String, Element> owners = new HashMap<>();
        NodeList all = element.getOwnerDocument().getElementsByTagName("*");
        for (int i = 0, count = ids.isEmpty() ? 0 : all.getLength(); i < count; i++) {
            budget.tick();
            Element owner = (Element) all.item(i);
            for (Attr id : idAttributes(owner, ids)) {
                if (!owners.computeIfAbsent(id.getValue(), value -> owner).isSameNode(owner)) {
                    throw new Fault("More than one element has the signed id " + Wording.quote(id.getValue()));
                }
                owner.setIdAttributeNode(id, true);
            }
        }
        if (owners.size() < ids.size()) {
            throw new Fault("The signature refers to an id that no element has");
        }
    }

    private static List<Attr> idAttributes(Element owner, Set<String> ids) {
        if (!owner.hasAttributes()) {
            return List.of();
        }
        NamedNodeMap attributes = owner.getAttributes();
        return IntStream.range(0, attributes.getLength())
                .mapToObj(i -> (Attr) attributes.item(i))
                .filter(attribute -> ID_NAMES.contains(attribute.getLocalName())
                        && !XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())
                        && ids.contains(attribute.getValue()))
                .toList();
    }

    private <T> Stream<T> keyInfo(Class<T> type) {
        KeyInfo info = description.getKeyInfo();
        return info == null ? Stream.empty() : ofType(info.getContent(), type);
    }

    private static <T> Stream<T> ofType(List<?> items, Class<T> type) {
        return items.stream().filter(type::isInstance).map(type::cast);
    }

    private static Stream<PublicKey> publicKey(KeyValue value) {
        try {
            return Stream.of(value.getPublicKey());
        } catch (KeyException unusable) {
            return Stream.empty();
        }
    }

    private static Fault unreadable(Exception cause) {
        return new Fault("The signature cannot be read: " + Wording.clip(String.valueOf(cause.getMessage()), 160));
    }
}
