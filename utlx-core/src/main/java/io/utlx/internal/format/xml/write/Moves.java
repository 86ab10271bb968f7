package io.utlx.internal.format.xml.write;

import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlScope;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What an open element of the output means for the copies inside it.
 *
 * @param depth the depth of that element
 * @param scope the namespaces in which the innermost edited element was read, which explain the prefixes of new keys
 * @param targets from a namespace that a declaration of the script replaces, "" for none, to the one that it declares
 * @param outer what held around the element
 */
record Moves(
        int depth,
        XmlScope scope,
        Map<String, String> targets,
        @Nullable Moves outer) {
    static final Moves NONE = new Moves(0, XmlScope.NONE, Map.of(), null);

    /** The namespace in the output of a name that was read with this prefix in this namespace. */
    String target(String prefix, String uri) {
        String target = targets.isEmpty() ? null : targets.get(uri);
        // A prefix cannot stand for no namespace.
        return target == null || (target.isEmpty() && !prefix.isEmpty()) ? uri : target;
    }

    Moves within(int at, XmlScope inner) {
        return new Moves(at, inner, targets, this);
    }

    /** Adds where copies go: into a namespace that the object declares, from the one that it replaces or from none. */
    Moves declaredBy(String key, ObjectValue object, Bindings bindings) {
        XmlElement source = EditedElement.sourceOf(object);
        int at = bindings.depth();
        Moves moves = this;
        String around = target("", "");
        // An object literal joins the script's default namespace, and takes what was spread into it along.
        if (object instanceof EditedElement edited
                && edited.isLiteral()
                && !edited.has("@xmlns")
                && XmlSyntax.prefixOf(key).isEmpty()
                && !around.isEmpty()
                && around.equals(bindings.uriOf(""))) {
            moves = moves.moving(at, defaultOf(edited.source()), around);
        }
        for (int i = 0; i < object.size(); i++) {
            String prefix = object.key(i).startsWith("@")
                    ? XmlSyntax.declaredBy(object.key(i).substring(1))
                    : null;
            Value value = object.value(i);
            if (prefix != null && value.isScalar() && !value.isNull() && !isCopied(prefix, value.text(), source)) {
                String old = source == null ? null : source.scope().uriOf(prefix);
                moves = moves.moving(at, Objects.requireNonNullElse(old, value.text()), value.text());
                moves = prefix.isEmpty() ? moves.moving(at, "", value.text()) : moves;
            }
        }
        return moves;
    }

    /** Whether a declaration is that of the element that was edited, and so not the script's. */
    static boolean isCopied(String prefix, String uri, @Nullable XmlElement source) {
        return source != null && uri.equals(source.declarations().get(prefix));
    }

    static String defaultOf(XmlElement element) {
        return Objects.requireNonNullElse(element.scope().uriOf(""), "");
    }

    private Moves moving(int at, String from, String to) {
        if (to.equals(targets.getOrDefault(from, from))) {
            return this;
        }
        Map<String, String> more = new HashMap<>(targets);
        more.put(from, to);
        return new Moves(at, scope, more, this);
    }

    /** What holds once the element at this depth has ended. */
    Moves after(int ended) {
        Moves moves = this;
        while (moves.depth >= ended && moves.outer != null) {
            moves = moves.outer;
        }
        return moves;
    }
}
