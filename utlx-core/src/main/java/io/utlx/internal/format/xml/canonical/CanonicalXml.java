package io.utlx.internal.format.xml.canonical;

import io.utlx.config.Dialect;
import io.utlx.error.InputException;
import io.utlx.error.LimitException;
import io.utlx.error.OutputException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.xml.read.XmlTree;
import io.utlx.internal.format.xml.write.XmlStyle;
import io.utlx.internal.format.xml.write.XmlWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import javax.xml.crypto.Data;
import javax.xml.crypto.MarshalException;
import javax.xml.crypto.URIReferenceException;
import javax.xml.crypto.dom.DOMCryptoContext;
import javax.xml.crypto.dom.DOMStructure;
import javax.xml.crypto.dom.DOMURIReference;
import javax.xml.crypto.dsig.TransformException;
import javax.xml.crypto.dsig.TransformService;
import javax.xml.crypto.dsig.XMLSignatureFactory;
import javax.xml.crypto.dsig.spec.ExcC14NParameterSpec;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Canonical XML, in UTF-8, from the JDK. The XML is a string with its text, or an object or element, which is written
 * first. There is no result for any other value, or for XML that is malformed.
 */
public final class CanonicalXml {
    private static final XmlWriter WRITER = new XmlWriter(XmlStyle.forParsing(Dialect.STANDARD));

    private static final int TICKS_PER_SUBTREE = 1000;

    private final Canonicalization form;
    private final List<String> inclusivePrefixes;
    private final Budget budget;

    /** The inclusive prefixes, separated by white space, matter only to the exclusive forms. */
    public CanonicalXml(Canonicalization form, String inclusivePrefixes, Budget budget) {
        budget.reserveElements(inclusivePrefixes.length() / 2);
        this.form = form;
        this.inclusivePrefixes = inclusivePrefixes.isBlank()
                ? List.of()
                : List.of(inclusivePrefixes.strip().split("\\s+", -1));
        this.budget = budget;
    }

    /** The canonical form of the whole document. */
    public Optional<byte[]> of(Value xml) {
        boolean physical = form == Canonicalization.PHYSICAL;
        return tree(xml, physical)
                .flatMap(tree -> write(tree.document(), List.of(tree.document())))
                .map(bytes ->
                        physical ? Arrays.copyOfRange(bytes, "<>".length(), bytes.length - "</>".length()) : bytes);
    }

    /** The canonical forms of the subtrees that the XPath selects, end to end; none if it is malformed. */
    public Optional<byte[]> subset(Value xml, String xpath) {
        return tree(xml, false)
                .flatMap(tree -> new XPathSelection(tree, budget).select(xpath).flatMap(selected -> {
                    if (form != Canonicalization.PHYSICAL) {
                        return write(tree.document(), selected);
                    }
                    return tree(xml, true).flatMap(twin -> write(twin.document(), twins(selected, tree, twin)));
                }));
    }

    /** The elements at the same places in the disguised tree, in which XPath would see other attributes. */
    private static List<Node> twins(List<Node> selected, XmlTree tree, XmlTree disguised) {
        IdentityHashMap<Node, Node> twins = new IdentityHashMap<>();
        pair(tree.document(), disguised.document().getDocumentElement(), twins);
        return selected.stream().map(node -> twins.getOrDefault(node, node)).toList();
    }

    private static void pair(Node parent, Node twinParent, IdentityHashMap<Node, Node> twins) {
        Node twin = twinParent.getFirstChild();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            twins.put(node, twin);
            pair(node, twin, twins);
            twin = twin.getNextSibling();
        }
    }

    private Optional<XmlTree> tree(Value xml, boolean disguised) {
        boolean written = xml instanceof ObjectValue || xml instanceof XmlElement;
        if (!written && !(xml instanceof StringValue)) {
            return Optional.empty();
        }
        try {
            Object content = written ? MemoryOutput.of(WRITER, xml, budget) : xml.text();
            return Optional.of(new XmlTree(new Source("xml", content, null, null, budget), disguised));
        } catch (InputException | OutputException malformed) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Optional<byte[]> write(Document document, List<Node> subtrees) {
        MemoryOutput memory = new MemoryOutput(budget);
        try (OutputStream out = new BufferedOutputStream(memory)) {
            for (Node subtree : subtrees) {
                budget.tick(TICKS_PER_SUBTREE);
                Subtree selection = new Subtree(document, subtree);
                Data data = XMLSignatureFactory.getInstance("DOM")
                        .getURIDereferencer()
                        .dereference(selection, selection);
                // A canonicalizer remembers that it has run, so each subtree gets its own.
                TransformService service = TransformService.getInstance(form.identifier(), "DOM");
                service.init(form.isExclusive() ? new ExcC14NParameterSpec(inclusivePrefixes) : null);
                service.marshalParams(new DOMStructure(document.createElement("parameters")), selection);
                service.transform(data, selection, out);
            }
        } catch (TransformException e) {
            rethrowLimit(e);
            // The standard has no form for a document whose namespaces are relative URIs.
            return Optional.empty();
        } catch (GeneralSecurityException | MarshalException | URIReferenceException | IOException e) {
            throw new Fault("This Java runtime cannot canonicalize XML: " + e.getMessage());
        }
        byte[] bytes = memory.toByteArray();
        return Optional.of(form == Canonicalization.PHYSICAL ? undisguised(bytes) : bytes);
    }

    /** The JDK wraps whatever our callbacks throw. */
    static void rethrowLimit(Throwable wrapper) {
        for (Throwable cause = wrapper; cause != null; cause = cause.getCause()) {
            if (cause instanceof LimitException limit) {
                throw limit;
            }
        }
    }

    private static byte[] undisguised(byte[] bytes) {
        int length = 0;
        for (byte b : bytes) {
            if (b != XmlTree.DISGUISE) {
                bytes[length++] = b;
            }
        }
        return Arrays.copyOf(bytes, length);
    }

    /** The JDK's public way to a subtree is a reference within a document, and a context that resolves it. */
    private static final class Subtree extends DOMCryptoContext implements DOMURIReference {
        private final Document document;
        private final Node root;

        Subtree(Document document, Node root) {
            this.document = document;
            this.root = root;
        }

        @Override
        public String getURI() {
            return root instanceof Element ? "#xpointer(id('subtree'))" : "#xpointer(/)";
        }

        @Override
        public @Nullable Element getElementById(String id) {
            return root instanceof Element element ? element : null;
        }

        @Override
        public Node getHere() {
            Element reference = document.createElement("Reference");
            reference.setAttribute("URI", getURI());
            return reference.getAttributeNode("URI");
        }

        @Override
        public @Nullable String getType() {
            return null;
        }
    }
}
