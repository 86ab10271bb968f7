package io.utlx.internal.schema.xml;

import io.utlx.error.LimitException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.TextType;
import io.utlx.internal.format.xml.read.XmlWatcher;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.validate.Violations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Follows one document through its schema, and hands the parser's events to the JDK's validator. */
final class XmlValidation implements XmlWatcher {
    /** Of a value, as much as a violation shows. */
    private static final int SHOWN = 64;

    /** A remembered ID takes the memory of this many values. */
    private static final int WEIGHT = 3;

    /** An open element, or the document. */
    private static final class Level {
        Outline outline = Outline.UNKNOWN;
        String name = "";
        long index = -1;

        @Nullable
        Location start;

        /** How many of each declared child there have been. */
        long[] counts = {};
    }

    private final XmlSchemaSet set;
    private final Function<ElementType, Outline> outlines;
    private final Violations violations;
    private final boolean typed;
    private final Budget budget;
    private final List<Level> levels = new ArrayList<>();
    private final AttributesImpl attributes = new AttributesImpl();
    private final StringBuilder text = new StringBuilder();
    private JdkSchema.@Nullable Handler handler;
    private Outline current = Outline.UNKNOWN;
    private long textLength;
    private long identifiers;
    private int depth;
    private boolean started;

    XmlValidation(XmlSchema schema, Violations violations, boolean typed, Budget budget) {
        this.set = schema.set();
        this.outlines = set::outline;
        this.violations = violations;
        this.typed = typed;
        this.budget = budget;
        open(0, set.outline(schema.document()));
    }

    boolean hasStarted() {
        return started;
    }

    @Override
    public boolean see(int event, Events parser) {
        started = true;
        if (!typed && !violations.areWanted()) {
            return true;
        }
        try {
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> start(parser);
                case XMLStreamConstants.END_ELEMENT -> end(parser);
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                    characters(parser.events());
                default -> {}
            }
        } catch (SAXException e) {
            report(parser, depth, "", "is invalid: " + Wording.clip(String.valueOf(e.getMessage()), 200), null);
            violations.settle();
        } catch (LimitException e) {
            violations.abandon(e);
        }
        if (event == XMLStreamConstants.END_DOCUMENT || !violations.areWanted()) {
            handler = null;
            violations.settle();
        }
        return !violations.areFatal();
    }

    private Level open(int at, Outline outline) {
        if (at == levels.size()) {
            levels.add(new Level());
        }
        Level level = levels.get(at);
        level.outline = outline;
        if (level.counts.length < outline.size()) {
            level.counts = new long[outline.size()];
        } else {
            Arrays.fill(level.counts, 0, outline.size(), 0);
        }
        return level;
    }

    private void start(Events parser) throws SAXException {
        XMLStreamReader events = parser.events();
        String uri = Objects.requireNonNullElse(events.getNamespaceURI(), "");
        String local = events.getLocalName();
        Level parent = levels.get(depth);
        Outline.Child child = parent.outline.child(uri, local);
        String type = events.getAttributeCount() == 0
                ? null
                : events.getAttributeValue(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI, "type");
        current = type != null
                ? set.ofType(resolve(type.strip(), events))
                : child != null ? child.outline(outlines) : set.ofGlobal(new QName(uri, local));
        Level level = open(++depth, current);
        long earlier = child == null ? 0 : parent.counts[child.index]++;
        level.name = local;
        level.index = earlier > 0 || (child != null && child.repeats()) ? earlier : -1;
        text.setLength(0);
        textLength = 0;
        if (!violations.areWanted()) {
            return;
        }
        level.start = events.getLocation();
        if (depth == 1 && child == null) {
            report(parser, depth, "", Complaints.ofRoot(parent.outline, uri, local), null);
            violations.settle();
            return;
        }
        if (depth == 1) {
            handler = set.jdk().borrow();
            handler.jdk.startDocument();
        }
        startTag(Objects.requireNonNull(handler), parser, uri, local);
    }

    private static QName resolve(String name, XMLStreamReader events) {
        int colon = name.indexOf(':');
        return new QName(events.getNamespaceURI(colon < 0 ? "" : name.substring(0, colon)), name.substring(colon + 1));
    }

    private void startTag(JdkSchema.Handler validator, Events parser, String uri, String local) throws SAXException {
        XMLStreamReader events = parser.events();
        for (int i = 0; i < events.getNamespaceCount(); i++) {
            validator.jdk.startPrefixMapping(
                    Objects.requireNonNullElse(events.getNamespacePrefix(i), ""),
                    Objects.requireNonNullElse(events.getNamespaceURI(i), ""));
        }
        attributes.clear();
        for (int i = 0; i < events.getAttributeCount(); i++) {
            String name = events.getAttributeLocalName(i);
            String prefix = events.getAttributePrefix(i);
            String value = events.getAttributeValue(i);
            for (Patterned pattern : current.attributePatterns(name)) {
                pattern.rehearse(value, budget);
            }
            if (current.isIdentifier(name)
                    && ++identifiers * WEIGHT > budget.limits().maxInputValues()) {
                throw Limit.INPUT_VALUES.exceeded("The number of IDs, counted " + WEIGHT + " times,", budget.limits());
            }
            attributes.addAttribute(
                    Objects.requireNonNullElse(events.getAttributeNamespace(i), ""),
                    name,
                    prefix == null || prefix.isEmpty() ? name : prefix + ":" + name,
                    "CDATA",
                    value);
        }
        budget.tick(4);
        validator.names += 1 + attributes.getLength();
        validator.jdk.startElement(uri, local, local, attributes);
        complain(validator, parser, uri);
    }

    private void characters(XMLStreamReader events) throws SAXException {
        if (handler == null || depth == 0) {
            return;
        }
        char[] buffer = events.getTextCharacters();
        int start = events.getTextStart();
        int length = events.getTextLength();
        Outline outline = levels.get(depth).outline;
        if (outline.isSimple) {
            textLength += length;
            if (textLength > Limit.longestToken(budget.limits())) {
                throw Limit.tokenTooLong("A text of XML that is validated", budget.limits());
            }
            int kept = outline.textPatterns.isEmpty() ? Math.min(length, SHOWN - text.length()) : length;
            text.append(buffer, start, Math.max(0, kept));
        }
        handler.jdk.characters(buffer, start, length);
    }

    private void end(Events parser) throws SAXException {
        Level level = levels.get(depth);
        current = level.outline;
        try {
            if (handler != null) {
                endTag(handler, parser, level.name);
            }
        } finally {
            depth--;
        }
    }

    private void endTag(JdkSchema.Handler validator, Events parser, String local) throws SAXException {
        for (Patterned pattern : current.textPatterns) {
            pattern.rehearse(text, budget);
        }
        String uri = Objects.requireNonNullElse(parser.events().getNamespaceURI(), "");
        validator.jdk.endElement(uri, local, local);
        complain(validator, parser, uri);
        // Its buffers are as long as the longest text, so that counts towards letting it go.
        validator.names += textLength >> 2;
        if (depth == 1) {
            validator.jdk.endDocument();
            set.jdk().release(validator);
            handler = null;
        }
    }

    private void complain(JdkSchema.Handler validator, Events parser, String uri) {
        if (validator.errors.isEmpty()) {
            return;
        }
        Complaints.Subject subject = new Complaints.Subject(
                uri, levels.get(depth).name, levels.get(depth - 1).outline, current, attributes, text.toString());
        for (Complaints.Complaint complaint : Complaints.of(validator.errors, subject)) {
            report(parser, depth, complaint.step(), complaint.rule(), complaint.value());
        }
        validator.errors.clear();
    }

    private void report(Events parser, int at, String step, String rule, @Nullable String value) {
        StringBuilder path = new StringBuilder("$");
        for (Level level : levels.subList(1, at + 1)) {
            path.append(Projection.step(level.name)).append(level.index < 0 ? "" : "[" + level.index + "]");
        }
        Location start = levels.get(at).start;
        violations.add(
                path + step,
                start == null ? 0 : parser.line(start),
                start == null ? 0 : parser.column(start),
                rule,
                value);
    }

    @Override
    public TextType textType() {
        return typed ? current.textType : TextType.UNKNOWN;
    }

    @Override
    public TextType attributeType(String localName) {
        return typed ? current.attributeType(localName) : TextType.UNKNOWN;
    }

    @Override
    public Set<String> repeating() {
        return typed ? current.repeating : Set.of();
    }
}
