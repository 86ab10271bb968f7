package io.utlx.internal.format.xml.read;

import io.utlx.internal.format.Options;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** What the options {@code namespaces} and {@code stripNamespaces} make of a document's prefixes. */
record Prefixes(Map<String, String> byUri, boolean strip) {
    static Prefixes of(Options options) {
        boolean strip = options.flag("stripNamespaces", false);
        Map<String, String> byUri = new HashMap<>();
        options.textsByName("namespaces").forEach((prefix, uri) -> {
            if (!XmlSyntax.canDeclare(prefix, uri) || prefix.isEmpty() || byUri.put(uri, prefix) != null) {
                throw options.invalid("namespaces", "an object from prefixes to different namespace URIs");
            }
        });
        return new Prefixes(Map.copyOf(byUri), strip);
    }

    /** The scope around the root element. */
    XmlScope outermost() {
        return strip ? XmlScope.STRIPPED : XmlScope.NONE;
    }

    XmlName name(String prefix, String local, String uri) {
        return strip ? XmlName.of("", local, "") : XmlName.of(renamed(prefix, uri), local, uri);
    }

    /** The scope of an element that has these declarations. */
    XmlScope scope(Map<String, String> written, XmlScope outer) {
        if (byUri.isEmpty()) {
            return new XmlScope(written, outer);
        }
        Map<String, String> declared = new LinkedHashMap<>();
        // Values such as "p:Type" still use the document's own prefixes, which therefore stay in scope unseen.
        Map<String, String> replaced = new HashMap<>();
        written.forEach((prefix, uri) -> {
            declared.put(renamed(prefix, uri), uri);
            if (byUri.containsKey(uri) && !isTaken(prefix)) {
                replaced.put(prefix, uri);
            }
        });
        return new XmlScope(declared, replaced.isEmpty() ? outer : new XmlScope(replaced, outer));
    }

    /** Whether the option gives the prefix a meaning of its own. */
    boolean isTaken(String prefix) {
        return byUri.containsValue(prefix);
    }

    /** The prefix wanted for the URI; else the document's, which makes way if it is wanted for another URI. */
    String renamed(String prefix, String uri) {
        String wanted = byUri.get(uri);
        if (wanted != null) {
            return wanted;
        }
        String free = prefix;
        for (int number = 1; isTaken(free); number++) {
            free = prefix + "_" + number;
        }
        return free;
    }
}
