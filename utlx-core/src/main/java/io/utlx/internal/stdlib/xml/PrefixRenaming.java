package io.utlx.internal.stdlib.xml;

import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.eval.Run;
import io.utlx.internal.format.xml.text.XmlScanner;
import io.utlx.internal.format.xml.text.XmlScanner.Piece;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Sizes;
import io.utlx.internal.stdlib.declare.Types;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.XmlScope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** One call of {@code enforceNamespacePrefixes}. */
final class PrefixRenaming {
    /** The namespaces in scope at an element, before and after. */
    private record Scopes(XmlScope written, XmlScope renamed) {}

    private final String xml;
    private final Map<String, String> wanted = new HashMap<>();
    private final Budget budget;
    private final XmlScanner scanner;
    private final Edits edits;
    private final Deque<Scopes> outer = new ArrayDeque<>();
    private Scopes scopes = new Scopes(XmlScope.NONE, XmlScope.NONE);

    PrefixRenaming(String xml, ObjectValue prefixes, Run run) {
        this.xml = xml;
        this.budget = run.budget();
        this.scanner = new XmlScanner(xml, budget);
        this.edits = new Edits(xml, budget);
        prefixes.keys().forEach(uri -> wanted.put(uri, Types.STRING.convert(prefixes.get(uri), run)));
    }

    static void checkDeclaration(String prefix, String uri) {
        if (!XmlSyntax.canDeclare(prefix, uri) || !uri.codePoints().allMatch(XmlSyntax::isCharacter)) {
            throw new Fault("XML cannot bind the prefix " + Wording.quote(prefix) + " to " + Wording.quote(uri));
        }
    }

    String result() {
        for (Piece piece; (piece = scanner.next()) != Piece.END; ) {
            if (scanner.opensElement()) {
                startTag();
            } else if (piece == Piece.END_TAG) {
                rename(scanner.name(), scanner.nameStart());
            }
            if ((piece == Piece.END_TAG || piece == Piece.EMPTY_TAG) && !outer.isEmpty()) {
                scopes = outer.pop();
            }
        }
        return edits.result();
    }

    private void startTag() {
        outer.push(scopes);
        budget.checkDepth(outer.size());
        List<XmlScanner.Attribute> attributes = scanner.attributes();
        Map<String, String> written = new HashMap<>();
        Map<String, String> renamed = new HashMap<>();
        for (XmlScanner.Attribute attribute : attributes) {
            String prefix = XmlSyntax.declaredBy(attribute.name());
            if (prefix != null && !prefix.isEmpty()) {
                String uri = Escapes.unescape(xml.substring(attribute.valueStart(), attribute.valueEnd()), true);
                written.put(prefix, uri);
                String other = renamed.put(newPrefix(prefix, uri), uri);
                checkMeaning(newPrefix(prefix, uri), uri, other == null ? uri : other);
            }
        }
        if (!written.isEmpty()) {
            budget.charge(Sizes.ofContainer(8L * written.size()));
            scopes = new Scopes(new XmlScope(written, scopes.written), new XmlScope(renamed, scopes.renamed));
        }
        rename(scanner.name(), scanner.nameStart());
        Set<String> declared = new HashSet<>();
        int previousEnd = scanner.nameStart() + scanner.name().length();
        for (XmlScanner.Attribute attribute : attributes) {
            String prefix = XmlSyntax.declaredBy(attribute.name());
            String uri = written.get(prefix);
            if (prefix == null || uri == null) {
                rename(attribute.name(), attribute.start());
            } else if (declared.add(newPrefix(prefix, uri))) {
                int start = attribute.start();
                edits.replace(start, start + attribute.name().length(), "xmlns:" + newPrefix(prefix, uri));
            } else {
                // Two prefixes for one namespace have become one.
                edits.replace(previousEnd, attribute.valueEnd() + 1, "");
            }
            previousEnd = attribute.valueEnd() + 1;
        }
    }

    private void rename(String name, int start) {
        String prefix = XmlSyntax.prefixOf(name);
        String uri = scopes.written.uriOf(prefix);
        budget.tick(outer.size() >> 3);
        if (uri != null) {
            String renamed = newPrefix(prefix, uri);
            checkMeaning(renamed, uri, Objects.requireNonNullElse(scopes.renamed.uriOf(renamed), uri));
            edits.replace(start, start + prefix.length(), renamed);
        }
    }

    private String newPrefix(String prefix, String uri) {
        String renamed = wanted.get(uri);
        if (renamed == null) {
            return prefix;
        }
        if (renamed.isEmpty()) {
            throw new Fault("The prefix wanted for " + Wording.quote(uri) + " is empty");
        }
        checkDeclaration(renamed, uri);
        return renamed;
    }

    private static void checkMeaning(String prefix, String uri, String other) {
        if (!uri.equals(other)) {
            throw new Fault(
                    "The prefix " + Wording.quote(prefix) + " would stand for both " + Wording.quote(uri) + " and "
                            + Wording.quote(other),
                    "give the other namespace a prefix of its own in the same call");
        }
    }
}
