package io.utlx.internal.format.xml.write;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.EditedElement;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes start tags, with the namespace declarations that their names and values need. */
final class TagMaker {
    private final Writing writing;
    private final Bindings bindings = new Bindings();
    private Moves moves = Moves.NONE;

    TagMaker(Writing writing) {
        this.writing = writing;
    }

    /**
     * The tag of a member. Its declarations hold until {@link #close()}.
     *
     * @param replaced the element that stood here, if any
     */
    Tag open(String key, Value value, @Nullable XmlElement replaced) {
        bindings.enter();
        if (value instanceof XmlElement element) {
            return copied(key, element);
        }
        if (value instanceof ObjectValue object) {
            return built(key, object, replaced);
        }
        takeNamespace(key, replaced);
        String name = named(key, value);
        requireForValue(value instanceof StringValue text ? text.text() : "", scopeOf(value));
        return tag(name, List.of());
    }

    /** The tag of an element inside a copied one. */
    Tag openChild(XmlElement element) {
        bindings.enter();
        declareOwn(element);
        return tag(ownName(element), attributes(element));
    }

    void close() {
        moves = moves.after(bindings.depth());
        bindings.leave();
    }

    private Tag copied(String key, XmlElement element) {
        boolean renamed = !key.equals(element.name().qualified());
        if (element.hasChildren() || !renamed) {
            declareOwn(element);
        }
        // A plain text under a plain key is mapped rather than copied: it joins a namespace that the script declared.
        boolean joins = !element.hasChildren() && element.name().prefix().isEmpty() && !"".equals(bindings.uriOf(""));
        String name = renamed || joins ? named(key, element) : ownName(element);
        List<String> attributes = attributes(element);
        if (inheritsNamespaces(element)) {
            requireForDescendants(element, element.scope(), 1);
        }
        return tag(name, attributes);
    }

    private static boolean inheritsNamespaces(XmlElement element) {
        XmlScope inherited = element.declarations().isEmpty()
                ? element.scope()
                : element.scope().outer();
        return inherited != null && inherited.outer() != null;
    }

    private void declareOwn(XmlElement element) {
        element.declarations().forEach((prefix, uri) -> {
            // XML 1.1 can take a prefix back, which XML 1.0 cannot say and does not need.
            if (prefix.isEmpty() || !uri.isEmpty()) {
                declareCopied(prefix, uri);
            }
        });
    }

    private void declareCopied(String prefix, String uri) {
        String target = moves.target(prefix, uri);
        if (target.equals(uri)) {
            bindings.declare(prefix, uri);
        } else {
            bindings.require(prefix, target);
        }
    }

    /** A value that stands where an element stood gets that one's namespace, unless the output gives it another. */
    private void takeNamespace(String key, @Nullable XmlElement replaced) {
        if (replaced != null && key.equals(replaced.name().qualified())) {
            String prefix = replaced.name().prefix();
            String known = bindings.uriOf(prefix);
            if (known == null || known.isEmpty() || replaced.declarations().containsKey(prefix)) {
                ownName(replaced);
            }
        }
    }

    private String ownName(XmlElement element) {
        if (!element.scope().isStripped()) {
            requireCopied(element.name().prefix(), element.name().namespace());
        }
        return writing.name(element.name());
    }

    private List<String> attributes(XmlElement element) {
        List<XmlAttribute> read = element.attributes();
        List<String> attributes = read.isEmpty() ? List.of() : new ArrayList<>(2 * read.size());
        for (XmlAttribute attribute : read) {
            if (!attribute.name().prefix().isEmpty()) {
                requireCopied(attribute.name().prefix(), attribute.name().namespace());
            }
            attributes.add(writing.name(attribute.name()));
            attributes.add(attribute.value().text());
        }
        for (XmlAttribute attribute : read) {
            String text = attribute.value().text();
            requireForValue(text, element.scope());
            if (XmlSyntax.isType(attribute.name()) && text.indexOf(':') < 0) {
                bindings.require("", moves.target("", Moves.defaultOf(element)));
            }
        }
        if (element.unwrap() instanceof StringValue text) {
            requireForValue(text.text(), text.scope().outer() == null ? element.scope() : text.scope());
        }
        return attributes;
    }

    /** Declares once, on a copied element, the inherited prefixes that its descendants would each have to declare. */
    private void requireForDescendants(XmlElement element, XmlScope scope, int depth) {
        for (Value item : element.content()) {
            if (item instanceof XmlElement child) {
                writing.budget().checkDepth(depth);
                requireIfInherited(child.name(), scope);
                child.attributes().forEach(attribute -> requireIfInherited(attribute.name(), scope));
                requireForDescendants(child, scope, depth + 1);
            }
        }
    }

    private void requireIfInherited(XmlName name, XmlScope scope) {
        if (!name.prefix().isEmpty() && name.namespace().equals(scope.uriOf(name.prefix()))) {
            bindings.require(name.prefix(), moves.target(name.prefix(), name.namespace()));
        }
    }

    private Tag built(String key, ObjectValue object, @Nullable XmlElement replaced) {
        XmlElement source = EditedElement.sourceOf(object);
        if (source != null) {
            moves = moves.within(bindings.depth(), source.scope());
        }
        if (writing.style().movesCopies()) {
            moves = moves.declaredBy(key, object, bindings);
        }
        boolean anyAttribute = false;
        for (int i = 0; i < object.size(); i++) {
            if (object.key(i).startsWith("@") && !object.value(i).isNull()) {
                anyAttribute |= !declare(object.key(i), object.value(i), source);
            }
        }
        if ((source != null || replaced != null) && !object.has(XmlElement.declarationKey(XmlSyntax.prefixOf(key)))) {
            keepNamespace(key, object, source, replaced);
        }
        String name = named(key, object);
        List<String> attributes = anyAttribute ? attributes(object) : List.of();
        if (object instanceof EditedElement edited && !edited.isLiteral() && inheritsNamespaces(edited.source())) {
            requireForParts(edited, edited.source().scope(), 1);
        }
        return tag(name, attributes);
    }

    /** An edited element stays in its namespace. An object literal joins one that the output has for its prefix. */
    private void keepNamespace(
            String key, ObjectValue object, @Nullable XmlElement source, @Nullable XmlElement replaced) {
        if (source == null || !key.equals(source.name().qualified())) {
            takeNamespace(key, replaced);
        } else if (object instanceof EditedElement edited && edited.isLiteral()) {
            String known = bindings.uriOf(source.name().prefix());
            takeNamespace(key, known == null || known.isEmpty() ? source : replaced);
        } else {
            ownName(source);
        }
    }

    private void requireForParts(EditedElement edited, XmlScope scope, int depth) {
        writing.budget().checkDepth(depth);
        for (EditedElement.Part part : edited.parts()) {
            XmlElement child = EditedElement.sourceOf(part.value());
            if (child != null && part.key().equals(child.name().qualified())) {
                requireIfInherited(child.name(), scope);
                child.attributes().forEach(attribute -> requireIfInherited(attribute.name(), scope));
                if (part.value() instanceof EditedElement inner) {
                    requireForParts(inner, scope, depth + 1);
                } else {
                    requireForDescendants(child, scope, depth + 1);
                }
            }
        }
    }

    /** Declares what the member declares; false if it is an ordinary attribute. */
    private boolean declare(String key, Value value, @Nullable XmlElement source) {
        String prefix = XmlSyntax.declaredBy(key.substring(1));
        if (prefix == null) {
            return false;
        }
        String uri = writing.text(key, value);
        if (!XmlSyntax.canDeclare(prefix, uri)) {
            throw writing.error("XML does not allow " + Wording.clip(key) + " to be " + Wording.quote(uri));
        }
        if (Moves.isCopied(prefix, uri, source)) {
            declareCopied(prefix, uri);
        } else {
            bindings.declare(prefix, uri);
        }
        return true;
    }

    private List<String> attributes(ObjectValue object) {
        List<String> attributes = new ArrayList<>();
        Set<String> expandedNames = new HashSet<>();
        for (int i = 0; i < object.size(); i++) {
            String key = object.key(i);
            Value value = object.value(i);
            if (!key.startsWith("@") || value.isNull() || XmlSyntax.declaredBy(key.substring(1)) != null) {
                continue;
            }
            String name = writing.name(key.substring(1), bindings::isBound);
            String prefix = XmlSyntax.prefixOf(name);
            String expanded = prefix.isEmpty() ? name : resolve(prefix, value) + name.substring(prefix.length());
            if (!expandedNames.add(expanded)) {
                throw writing.error("two of its attributes have the same name and namespace as " + Wording.quote(name));
            }
            attributes.add(name);
            attributes.add(writing.text(key, value));
            requireForValue(value.text(), scopeOf(value));
        }
        return attributes;
    }

    private String named(String key, Value value) {
        String name = writing.name(key, bindings::isBound);
        resolve(XmlSyntax.prefixOf(name), value);
        return name;
    }

    /** What a key's prefix means: what the output says so far, else what it meant where the value was read. */
    private String resolve(String prefix, Value value) {
        String uri = bindings.uriOf(prefix);
        if (uri == null) {
            uri = meaningIn(value, prefix);
            uri = uri != null ? uri : moves.scope().uriOf(prefix);
            uri = uri == null ? null : moves.target(prefix, uri);
        }
        if (uri == null || (uri.isEmpty() && !prefix.isEmpty())) {
            throw writing.error("nothing declares the prefix " + Wording.quote(prefix) + "; add a member \"@xmlns:"
                    + Wording.clip(prefix) + "\" with its namespace here or further out");
        }
        require(prefix, uri);
        return uri;
    }

    /** An object that was made from an element's members knows the prefixes that these do. */
    private static @Nullable String meaningIn(Value value, String prefix) {
        if (!(value instanceof ObjectValue object)) {
            return scopeOf(value).uriOf(prefix);
        }
        for (int i = 0; i < object.size(); i++) {
            Value member = object.value(i);
            if (member instanceof ArrayValue array) {
                member = array.peek();
            }
            String uri = scopeOf(member).uriOf(prefix);
            if (uri != null) {
                return uri;
            }
        }
        return null;
    }

    private static XmlScope scopeOf(Value value) {
        XmlElement element = EditedElement.sourceOf(value);
        if (element != null) {
            return element.root().scope();
        }
        return value instanceof StringValue text ? text.scope() : XmlScope.NONE;
    }

    /** Only a schema knows which values hold names, so whatever reads as a prefix in scope is taken for one. */
    private void requireForValue(String text, XmlScope scope) {
        if (scope.outer() == null) {
            return;
        }
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int start = colon;
            while (start > 0 && XmlSyntax.isNameCharacter(text.charAt(start - 1), false)) {
                start--;
            }
            String prefix = text.substring(start, colon);
            String uri = prefix.isEmpty() ? null : scope.uriOf(prefix);
            if (uri != null && !uri.isEmpty()) {
                bindings.require(prefix, moves.target(prefix, uri));
            }
            writing.budget().tick();
        }
    }

    private void requireCopied(String prefix, String uri) {
        require(prefix, moves.target(prefix, uri));
    }

    private void require(String prefix, String uri) {
        if (!bindings.require(prefix, uri)) {
            throw writing.error("the prefix " + Wording.quote(prefix) + " would stand for two namespaces on one"
                    + " element; use another prefix in the key");
        }
    }

    private Tag tag(String name, List<String> attributes) {
        List<String> declarations = bindings.declarations();
        if (declarations.isEmpty()) {
            return new Tag(name, attributes);
        }
        for (int i = 0; i < declarations.size(); i += 2) {
            if (!writing.repertoire().fitsAll(declarations.get(i))) {
                throw writing.error(Wording.quote(declarations.get(i)) + " has a character that "
                        + writing.repertoire().name() + " lacks; choose another with the option encoding");
            }
        }
        declarations.addAll(attributes);
        return new Tag(name, declarations);
    }
}
