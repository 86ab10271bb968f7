package io.utlx.internal.format.xml.canonical;

import io.utlx.internal.base.Fault;
import io.utlx.internal.format.xml.read.XmlTree;
import io.utlx.internal.limit.Budget;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/**
 * Selects elements with the JDK's XPath 1.0. That cannot be interrupted, so each step gets a predicate that is always
 * true and reads a variable, through which the run looks at its clock.
 */
final class XPathSelection implements NamespaceContext {
    private static final String HEARTBEAT = "[$alive]";
    private static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{N}_.\\-\u00B7]*+";
    private static final Pattern TOKEN = Pattern.compile("\\s*+(?:"
            + "(?<kind>(?:node|text|comment|processing-instruction)\\s*+\\(\\s*+(?:'[^']*+'|\"[^\"]*+\")?\\s*+\\))"
            + "|(?<name>\\*|" + NAME + "(?::(?:\\*|" + NAME + "))?)"
            + "|(?<operand>'[^']*+'|\"[^\"]*+\"|[0-9.]++|[)\\]])"
            + "|::|[-/|+=!<>@,(\\[])\\s*+");
    /** The JDK also has functions of XSLT, one of which reads system properties. */
    private static final Set<String> FUNCTIONS = Set.of(("last position count id local-name namespace-uri name string"
                    + " concat starts-with contains substring-before substring-after substring string-length"
                    + " normalize-space translate boolean not true false lang number sum floor ceiling round")
            .split(" ", -1));

    private static final int LONGEST = 10_000;

    private final XmlTree tree;
    private final Budget budget;

    XPathSelection(XmlTree tree, Budget budget) {
        this.tree = tree;
        this.budget = budget;
    }

    /** The selected elements in document order; none if the expression is malformed or gives no nodes. */
    Optional<List<Node>> select(String expression) {
        if (expression.length() > LONGEST) {
            throw tooLong();
        }
        return withHeartbeats(expression).flatMap(this::evaluate);
    }

    private Optional<String> withHeartbeats(String expression) {
        StringBuilder result = new StringBuilder();
        Matcher token = TOKEN.matcher(expression);
        boolean afterOperand = false;
        boolean afterHeartbeat = false;
        int concatenated = 0;
        for (int at = 0; at < expression.length(); at = token.end()) {
            if (!token.region(at, expression.length()).lookingAt()) {
                return Optional.empty();
            }
            // After an operand, a name or a star is an operator.
            String name = afterOperand ? null : token.group("name");
            boolean call = name != null && expression.startsWith("(", token.end());
            if (call && !FUNCTIONS.contains(name)) {
                return Optional.empty();
            }
            String text = token.group();
            if (text.strip().equals("[") && !afterHeartbeat) {
                result.append(HEARTBEAT);
            } else if (text.strip().equals(",") && expression.contains("concat")) {
                // Each argument can be all the text of the document.
                budget.reserve(++concatenated * tree.textLength());
            }
            afterHeartbeat =
                    token.group("kind") != null || (name != null && !call && !expression.startsWith("::", token.end()));
            afterOperand = afterHeartbeat || token.group("operand") != null;
            result.append(text).append(afterHeartbeat ? HEARTBEAT : "");
        }
        return Optional.of(result.toString());
    }

    private Optional<List<Node>> evaluate(String expression) {
        XPath xpath = XPathFactory.newDefaultInstance().newXPath();
        xpath.setNamespaceContext(this);
        xpath.setXPathVariableResolver(variable -> {
            budget.tick(1 + (tree.textLength() >> 4));
            return true;
        });
        try {
            NodeList nodes = (NodeList) xpath.evaluate(expression, tree.document(), XPathConstants.NODESET);
            List<Node> elements = new ArrayList<>();
            for (int i = 0; i < nodes.getLength(); i++) {
                if (nodes.item(i) instanceof Element element) {
                    elements.add(element);
                }
            }
            return Optional.of(elements);
        } catch (XPathExpressionException | RuntimeException e) {
            CanonicalXml.rethrowLimit(e);
            // The JDK's limits on the size of an expression have these codes in every language.
            if (String.valueOf(e.getMessage()).contains("JAXP0801")) {
                throw tooLong();
            }
            return Optional.empty();
        }
    }

    private static Fault tooLong() {
        return new Fault("The XPath has more steps and operators than Java allows", "select with a shorter one");
    }

    @Override
    public String getNamespaceURI(String prefix) {
        return prefix.equals("xml")
                ? XMLConstants.XML_NS_URI
                : tree.firstBindings().getOrDefault(prefix, "");
    }

    @Override
    public @Nullable String getPrefix(String uri) {
        Iterator<String> prefixes = getPrefixes(uri);
        return prefixes.hasNext() ? prefixes.next() : null;
    }

    @Override
    public Iterator<String> getPrefixes(String uri) {
        return tree.firstBindings().keySet().stream()
                .filter(prefix -> getNamespaceURI(prefix).equals(uri))
                .iterator();
    }
}
