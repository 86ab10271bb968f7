package io.utlx.internal.format.xml.read;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.TextType;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.StringInternals;
import io.utlx.udm.StringValue;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** Reads the start tag on which the parser stands. */
final class StartTags {
    private static final XmlAttribute[] NO_ATTRIBUTES = {};
    private static final int VALUES_PER_ATTRIBUTE = 2;
    private static final int VALUES_PER_DECLARATION = 3;
    /** Names beyond an ordinary vocabulary are not shared between elements, and so count as values. */
    private static final int FREE_NAMES = 10_000;

    private static final int VALUES_PER_NAME = 3;

    private final XmlParser parser;
    private final XMLStreamReader2 events;
    private final InputMeter meter;
    private final Prefixes prefixes;
    private final boolean inferTypes;
    private final Site attributeNames;
    private long newNames;
    private boolean nil;
    private @Nullable String space;

    StartTags(XmlParser parser, ReadSettings settings, Site attributeNames) {
        this.parser = parser;
        this.events = parser.events();
        this.meter = parser.source().meter();
        this.prefixes = settings.prefixes();
        this.inferTypes = settings.inferTypes();
        this.attributeNames = attributeNames;
    }

    /** The element as a child of the site. */
    Site.Child child(Site site) {
        return named(site, events.getPrefix(), events.getLocalName(), events.getNamespaceURI());
    }

    private Site.Child named(Site site, String prefix, String local, String uri) {
        Site.Child known = site.cached(prefix, local, uri);
        if (known != null) {
            return known;
        }
        if (++newNames > FREE_NAMES) {
            meter.countValues(VALUES_PER_NAME);
        }
        return site.learn(prefix, local, uri);
    }

    boolean declares() {
        return events.getNamespaceCount() > 0 && !prefixes.strip();
    }

    /** The scope of an element that {@link #declares()}. */
    XmlScope scope(XmlScope outer) {
        int count = events.getNamespaceCount();
        meter.countValues((long) VALUES_PER_DECLARATION * count);
        if (count == 1) {
            return prefixes.scope(Map.of(events.getNamespacePrefix(0), events.getNamespaceURI(0)), outer);
        }
        Map<String, String> declared = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            declared.put(events.getNamespacePrefix(i), events.getNamespaceURI(i));
        }
        return prefixes.scope(declared, outer);
    }

    /** The attributes. Afterwards {@link #isNil} and {@link #preservesSpace} tell what they say. */
    XmlAttribute[] attributes(XmlScope scope) {
        nil = false;
        space = null;
        int count = events.getAttributeCount();
        if (count == 0) {
            return NO_ATTRIBUTES;
        }
        meter.countValues((long) VALUES_PER_ATTRIBUTE * count);
        XmlAttribute[] attributes = new XmlAttribute[count];
        for (int i = 0; i < count; i++) {
            attributes[i] = attribute(i, scope);
        }
        if (prefixes.strip() && count > 1) {
            checkDistinct(attributes);
        }
        return attributes;
    }

    private XmlAttribute attribute(int index, XmlScope scope) {
        String prefix = events.getAttributePrefix(index);
        String uri = events.getAttributeNamespace(index);
        XmlName name = named(attributeNames, prefix, events.getAttributeLocalName(index), uri)
                .name();
        String text = events.getAttributeValue(index);
        if (prefix.isEmpty() && text.indexOf(':') < 0) {
            return attribute(name, StringInternals.attribute(text));
        }
        if (name.local().equals("space") && prefix.equals("xml")) {
            space = text;
        } else if (XmlSyntax.isType(name)) {
            text = withItsMeaning(text);
        }
        nil |= XmlSyntax.isNil(name.local(), uri, text);
        return attribute(name, StringInternals.attribute(text, scope));
    }

    private XmlAttribute attribute(XmlName name, StringValue value) {
        XmlWatcher watcher = parser.watcher();
        boolean isString = !inferTypes || (watcher != null && watcher.attributeType(name.local()) == TextType.STRING);
        return new XmlAttribute(name, isString ? StringInternals.verbatim(value) : value);
    }

    /** A type's name follows its prefix where the option {@code namespaces} has given that another meaning. */
    private String withItsMeaning(String type) {
        String prefix = XmlSyntax.prefixOf(type);
        String uri = prefixes.isTaken(prefix) ? events.getNamespaceURI(prefix) : null;
        return uri == null ? type : prefixes.renamed(prefix, uri) + type.substring(prefix.length());
    }

    private void checkDistinct(XmlAttribute[] attributes) {
        Set<String> names = new HashSet<>();
        for (XmlAttribute attribute : attributes) {
            if (!names.add(attribute.name().local())) {
                throw parser.error("the option stripNamespaces leaves this element with two attributes named "
                        + Wording.quote(attribute.name().local()) + "; read it without that option");
            }
        }
    }

    boolean isNil() {
        return nil;
    }

    boolean preservesSpace(boolean inherited) {
        return space == null ? inherited : space.equals("preserve");
    }
}
