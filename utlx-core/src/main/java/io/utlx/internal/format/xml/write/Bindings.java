package io.utlx.internal.format.xml.write;

import io.utlx.internal.format.xml.text.XmlSyntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** What each prefix means at the current place in the output. The prefix "" stands for the default namespace. */
final class Bindings {
    private static final class Binding {
        final String prefix;
        final String uri;
        final int depth;
        final @Nullable Binding hidden;
        /** The last start tag that relies on it, and so cannot bind the prefix anew. */
        long usedBy;

        Binding(String prefix, String uri, int depth, @Nullable Binding hidden) {
            this.prefix = prefix;
            this.uri = uri;
            this.depth = depth;
            this.hidden = hidden;
        }
    }

    private final Map<String, Binding> current = new HashMap<>();
    private final Deque<Binding> declared = new ArrayDeque<>();
    private List<String> declarations = List.of();
    private int depth;
    private long tag;

    Bindings() {
        current.put("", new Binding("", "", 0, null));
        current.put("xml", new Binding("xml", XMLConstants.XML_NS_URI, 0, null));
    }

    /** Starts a tag. */
    void enter() {
        depth++;
        tag++;
        declarations = List.of();
    }

    int depth() {
        return depth;
    }

    void leave() {
        while (!declared.isEmpty() && declared.getFirst().depth == depth) {
            Binding ended = declared.removeFirst();
            current.compute(ended.prefix, (prefix, binding) -> ended.hidden);
        }
        depth--;
    }

    @Nullable
    String uriOf(String prefix) {
        Binding binding = current.get(prefix);
        return binding == null ? null : binding.uri;
    }

    boolean isBound(String prefix) {
        return current.containsKey(prefix);
    }

    /** Declares the prefix on the current tag, which must not have done so or used it yet. */
    void declare(String prefix, String uri) {
        Binding binding = new Binding(prefix, uri, depth, current.get(prefix));
        binding.usedBy = tag;
        current.put(prefix, binding);
        declared.addFirst(binding);
        if (declarations.isEmpty()) {
            declarations = new ArrayList<>();
        }
        declarations.add(XmlSyntax.declarationOf(prefix));
        declarations.add(uri);
    }

    /** Makes the prefix mean the URI on the current tag; false if that tag needs it for another. */
    boolean require(String prefix, String uri) {
        Binding binding = current.get(prefix);
        if (binding != null && binding.uri.equals(uri)) {
            binding.usedBy = tag;
        } else if (binding != null && binding.usedBy == tag) {
            return false;
        } else {
            declare(prefix, uri);
        }
        return true;
    }

    /** The declarations of the current tag: attribute names and URIs in turn. */
    List<String> declarations() {
        return declarations;
    }
}
