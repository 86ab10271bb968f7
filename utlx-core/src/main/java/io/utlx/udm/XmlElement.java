package io.utlx.udm;

import io.utlx.internal.base.Internal;
import io.utlx.internal.base.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An XML element with its name, attributes and content in document order; or a whole document, whose only content is
 * its root element. An element without child elements acts as its text, and stays an element.
 */
public final class XmlElement extends Value {
    /** The key under which an element's own text stands beside its children or attributes. */
    public static final String TEXT_KEY = "#text";

    private static final XmlName DOCUMENT = XmlName.of("", "", "");
    private static final XmlAttribute[] NO_ATTRIBUTES = {};
    private static final Value[] NO_CONTENT = {};

    private final XmlName name;
    private final XmlScope scope;
    private final boolean declares;
    private final XmlAttribute[] attributes;
    private final Value[] content;
    /** What an element without child elements holds: its text, or null when nil. Otherwise absent. */
    private final @Nullable Value leaf;

    private boolean paddedCdata;
    private boolean untrimmed;
    private boolean showsAttributes;
    private @Nullable XmlSpelling spelling;
    private @Nullable XmlElement parent;
    // A race only builds it twice.
    private @Nullable XmlChildren byName;

    private XmlElement(
            XmlName name,
            XmlScope scope,
            boolean declares,
            XmlAttribute[] attributes,
            Value[] content,
            @Nullable Value leaf) {
        this.name = name;
        this.scope = scope;
        this.declares = declares;
        this.attributes = attributes;
        this.content = content;
        this.leaf = leaf;
    }

    /**
     * An element without child elements. It takes over the array.
     *
     * @param declares whether the scope's own declarations are written on this element
     * @param text an untyped string or number, or {@link Value#NULL} for a nil element
     */
    static XmlElement leaf(XmlName name, XmlScope scope, boolean declares, XmlAttribute[] attributes, Value text) {
        return new XmlElement(name, scope, declares, attributes, NO_CONTENT, text);
    }

    /** An element whose content is child elements and, where it is mixed, strings. It takes over the arrays. */
    static XmlElement branch(
            XmlName name, XmlScope scope, boolean declares, XmlAttribute[] attributes, Value[] content) {
        return new XmlElement(name, scope, declares, attributes, content, null);
    }

    /** A document, with the encoding that its declaration names, if any. */
    static XmlElement document(XmlElement root, @Nullable String declaredEncoding) {
        XmlElement document = branch(DOCUMENT, XmlScope.NONE, false, NO_ATTRIBUTES, new Value[] {root});
        document.byName = new XmlChildren(document.content, Set.of(), declaredEncoding);
        return document;
    }

    /** Whether the key of a member stands for an element's own text. */
    @Internal
    public static boolean isTextKey(String key) {
        return key.equals("_text") || key.equals(TEXT_KEY);
    }

    /** Whether the key of a member stands for child elements, and not for an attribute or text. */
    @Internal
    public static boolean isChildKey(String key) {
        return !key.startsWith("@") && !isTextKey(key);
    }

    /** The key of the member that declares a prefix, or for "" the default namespace. */
    @Internal
    public static String declarationKey(String prefix) {
        return prefix.isEmpty() ? "@xmlns" : "@xmlns:" + prefix;
    }

    /** For the reader: a copy of an element without child elements that has its white space back. */
    XmlElement withText(Value text) {
        return spelledAs(this, leaf(name, scope, declares, attributes, text));
    }

    /** For the reader: a copy that has the same child elements amid other text. It takes over the array. */
    XmlElement withContent(Value[] other) {
        return spelledAs(this, branch(name, scope, declares, attributes, other));
    }

    /** An element of this name and namespace with these attributes, and a scalar of any type as its text. */
    XmlElement edited(List<XmlAttribute> others, Value text) {
        XmlElement copy = leaf(name, scope, declares, others.toArray(NO_ATTRIBUTES), text);
        copy.showsAttributes = showsAttributes && !others.isEmpty();
        if (leaf == null || !leaf.text().equals(text.text())) {
            return copy;
        }
        copy.paddedCdata = paddedCdata;
        return spelledAs(this, copy);
    }

    /** For the editor, before it hands the element on: the script has set an attribute, or the text beside them. */
    void showAttributes() {
        showsAttributes = true;
    }

    /** Whether a format without attributes is to write it as an object, so that what the script has set is not lost. */
    @Internal
    public boolean showsAttributes() {
        return showsAttributes;
    }

    private static XmlElement spelledAs(XmlElement original, XmlElement copy) {
        copy.untrimmed = original.untrimmed;
        copy.spelling = original.spelling;
        return copy;
    }

    /** For the reader, before it hands the element on: all its white space is content, and none is to be added. */
    void markUntrimmed() {
        untrimmed = true;
    }

    /** Whether it was read with all its white space. */
    @Internal
    public boolean isUntrimmed() {
        return untrimmed;
    }

    /** For the reader, before it hands the element on. */
    void spell(@Nullable XmlSpelling asRead) {
        spelling = asRead;
    }

    /** How it was written, if the reader was asked to keep that and its text does not say it all. */
    @Internal
    public @Nullable XmlSpelling spelling() {
        return spelling;
    }

    /**
     * For the reader, before it hands the element on: children that have one of these names, as written or as their
     * local name, are arrays even when single.
     */
    void treatAsArrays(Set<String> names) {
        byName = new XmlChildren(content, names, declaredEncoding());
    }

    /** The names that were given to {@link #treatAsArrays}. */
    @Internal
    public Set<String> arrayNames() {
        XmlChildren known = byName;
        return known == null ? Set.of() : known.arrays();
    }

    /**
     * For the reader, last before it hands on an element that the script only takes steps from: all the children that
     * these steps reach, of which the content has only the first ones.
     */
    void addSpooledChildren(Map<String, ArrayValue> byStep) {
        byName = new XmlChildren(content, arrayNames(), declaredEncoding()).withSpooled(byStep);
    }

    /** See {@link #addSpooledChildren}. */
    @Internal
    public Map<String, ArrayValue> spooledChildren() {
        XmlChildren known = byName;
        return known == null ? Map.of() : known.spooled();
    }

    /** For the reader, before it hands the element on. Only an element with children can have added members. */
    void annotate(Annotation annotation) {
        XmlChildren known = byName;
        byName = (known == null ? new XmlChildren(content, Set.of(), null) : known).with(annotation);
    }

    Annotation annotation() {
        XmlChildren known = byName;
        return known == null ? Annotation.NONE : known.annotation();
    }

    /** For the reader, before it hands the element on: a CDATA section kept white space around the text. */
    void markPaddedCdata() {
        paddedCdata = true;
    }

    /** Whether the text has to be written as CDATA again to keep the white space around it. */
    @Internal
    public boolean isPaddedCdata() {
        return paddedCdata;
    }

    /** For the reader, before it hands the element on: lets the children know their parent. */
    void linkChildren() {
        for (Value item : content) {
            if (item instanceof XmlElement child) {
                child.parent = this;
            }
        }
    }

    /** The element around this one, if the reader was asked for parent links. */
    @Internal
    public @Nullable XmlElement parent() {
        return parent;
    }

    /** Whether this is a whole document. */
    public boolean isDocument() {
        return name.local().isEmpty();
    }

    /** The root element of a document; for an element, itself. */
    public XmlElement root() {
        return isDocument() ? (XmlElement) content[0] : this;
    }

    /** The encoding that a document's declaration names, or null. */
    public @Nullable String declaredEncoding() {
        XmlChildren known = byName;
        return known == null ? null : known.declaredEncoding();
    }

    /** The element's name; all its parts are empty for a document. */
    public XmlName name() {
        return name;
    }

    /** The namespaces in scope. */
    @Internal
    public XmlScope scope() {
        return scope;
    }

    /** The namespace declarations written on this element, from prefix ("" for the default) to URI. */
    public Map<String, String> declarations() {
        return declares ? Collections.unmodifiableMap(scope.declared()) : Map.of();
    }

    /** The attributes in document order. */
    public List<XmlAttribute> attributes() {
        return attributes.length == 0 ? List.of() : Collections.unmodifiableList(Arrays.asList(attributes));
    }

    /** The attribute written exactly so, else the first with that local name, else {@link Value#NULL}. */
    public Value attribute(String wanted) {
        Value byLocalName = NULL;
        for (XmlAttribute attribute : attributes) {
            if (attribute.name().qualified().equals(wanted)) {
                return attribute.value();
            }
            if (byLocalName.isNull() && attribute.name().local().equals(wanted)) {
                byLocalName = attribute.value();
            }
        }
        return byLocalName;
    }

    /** Whether there are child elements. */
    public boolean hasChildren() {
        return leaf == null;
    }

    /** The child elements and, in mixed content, the strings between them; empty without child elements. */
    public List<Value> content() {
        return Collections.unmodifiableList(Arrays.asList(content));
    }

    /** The child elements in document order. */
    public List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>(content.length);
        for (Value item : content) {
            if (item instanceof XmlElement child) {
                children.add(child);
            }
        }
        return children;
    }

    /**
     * The children written with this name, else those with it as their local name: one element, an array of several,
     * or {@link Value#NULL}.
     */
    public Value child(String wanted) {
        XmlChildren view = byName();
        return view == null ? XmlChildren.scan(content, wanted, Set.of()) : view.find(wanted);
    }

    /** The element's own text: all of it without child elements, else the pieces between them, or null if blank. */
    public Value ownText() {
        if (leaf != null) {
            return leaf;
        }
        StringBuilder text = new StringBuilder();
        for (Value item : content) {
            if (item instanceof StringValue piece) {
                text.append(piece.text());
            }
        }
        String joined = text.toString();
        return joined.trim().isEmpty() ? NULL : StringValue.untyped(joined);
    }

    /** The child elements by their names as written; a repeated name holds an array. */
    public ObjectValue properties() {
        if (leaf != null) {
            return ObjectValue.EMPTY;
        }
        XmlChildren view = byName();
        return view == null ? XmlChildren.group(content, XmlName::qualified, Set.of()) : view.properties();
    }

    /** Declarations and attributes as {@code @name} members, then the properties, then any text as {@code #text}. */
    public ObjectValue members() {
        ObjectValue.Builder members = ObjectValue.builder();
        declarations().forEach((prefix, uri) -> members.put(declarationKey(prefix), uri));
        for (XmlAttribute attribute : attributes) {
            members.put("@" + attribute.name().qualified(), attribute.value());
        }
        members.putAll(properties());
        Value text = ownText();
        if (!text.text().isEmpty()) {
            members.put(TEXT_KEY, text);
        }
        return members.build(ObjectValue.Origin.XML);
    }

    /** Null for an ordinary small element, which is searched each time so that no index of it stays in memory. */
    private @Nullable XmlChildren byName() {
        XmlChildren known = byName;
        if (known == null && content.length > XmlChildren.SCANNED) {
            known = new XmlChildren(content, Set.of(), null);
            byName = known;
        }
        return known;
    }

    @Override
    public Kind kind() {
        Value actsAs = unwrap();
        return actsAs instanceof XmlElement ? Kind.OBJECT : actsAs.kind();
    }

    /** Its text or null, unless it has child elements or nothing but attributes. */
    @Override
    public Value unwrap() {
        boolean onlyAttributes = attributes.length > 0
                && leaf instanceof StringValue text
                && text.isUntyped()
                && text.text().isEmpty();
        return leaf == null || onlyAttributes ? this : leaf;
    }

    @Override
    public boolean isNull() {
        return leaf != null && leaf.isNull();
    }

    @Override
    public boolean isTruthy() {
        Value actsAs = unwrap();
        return actsAs instanceof XmlElement || actsAs.isTruthy();
    }

    @Override
    public boolean isUntyped() {
        return leaf != null && leaf.isUntyped();
    }

    @Override
    public boolean isScalar() {
        return leaf != null;
    }

    @Override
    public String text() {
        return leaf == null ? super.text() : leaf.text();
    }

    @Internal
    @Override
    public String plainText() {
        return leaf == null ? text() : leaf.plainText();
    }

    @Override
    public String toString() {
        if (kind() != Kind.OBJECT) {
            return super.toString();
        }
        return isDocument() ? "an XML document" : "the element <" + Wording.clip(name.qualified()) + ">";
    }
}
