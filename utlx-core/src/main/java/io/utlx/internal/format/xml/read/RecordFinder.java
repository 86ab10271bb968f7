package io.utlx.internal.format.xml.read;

import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Records;
import io.utlx.internal.format.Source;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import io.utlx.udm.XmlScope;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;

/** Finds, one by one, the elements that a path of member steps reaches, and keeps nothing of the rest. */
final class RecordFinder {
    /** The children that are kept of an element on the path, for the hint about a member that is not there. */
    private static final int OUTLINED_NAMES = 500;

    private static final XmlAttribute[] NO_ATTRIBUTES = {};

    /** The document, or an open element on the path. */
    private static final class Level {
        final @Nullable Level parent;
        final int step;
        final Site site;
        final XmlElement empty;
        /** Until the first record: one child of each name, and the first two that the step reaches. */
        final List<Value> outline = new ArrayList<>(0);

        final Set<String> outlined = new HashSet<>();
        ElementReader.Context context;
        boolean foundAsWritten;
        long found;
        /** A nil element is no record where it is the only one, as null counts as no elements. */
        @Nullable
        XmlElement loneNil;

        boolean handedOn;
        boolean handedOnTrimmed;

        Level(@Nullable Level parent, Site site, XmlElement empty, ElementReader.Context context) {
            this.parent = parent;
            this.step = parent == null ? 0 : parent.step + 1;
            this.site = site;
            this.empty = empty;
            this.context = context;
        }
    }

    private final Source source;
    private final ReadSettings settings;
    private final List<String> path;
    private final XmlParser parser;
    private final ElementReader elements;
    private final Deque<Value> ready = new ArrayDeque<>(2);
    private Level level;
    private boolean anyRecord;
    private boolean ended;

    RecordFinder(Source source, ReadSettings settings, Site document, List<String> path) throws IOException {
        this.source = source;
        this.settings = settings;
        this.path = path;
        this.parser = new XmlParser(source, settings.encoding());
        this.elements = new ElementReader(parser, settings, document);
        ElementReader.Context outermost = elements.outermost();
        this.level = new Level(null, document, empty(XmlName.of("", "", ""), outermost.scope()), outermost);
    }

    /** Objects that lead to the records; without any, as much of the document as shows where the path ends. */
    Value skeleton() {
        advance();
        if (!anyRecord) {
            return withArrays(ElementInternals.document((XmlElement) level.outline.get(0), parser.declaredEncoding()));
        }
        Value skeleton = Records.streamed(source, () -> {
            advance();
            return ready.poll();
        });
        for (int step = path.size() - 1; step >= 0; step--) {
            skeleton =
                    ObjectInternals.build(ObjectValue.builder().put(path.get(step), skeleton), ObjectValue.Origin.READ);
        }
        return skeleton;
    }

    private void advance() {
        while (ready.isEmpty() && !ended) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                start(elements.tags().child(level.site));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                end();
            } else if (XmlParser.isText(event) && !parser.events().isWhiteSpace()) {
                turnMixed();
            }
            ended = event == XMLStreamConstants.END_DOCUMENT;
        }
    }

    /** What stands outside the records is not kept, and so counts against the size of none. */
    private int next() {
        source.meter().nextRecord();
        return parser.next();
    }

    private void start(Site.Child child) {
        Site site = child.site();
        if (site == null || !isReached(child.name())) {
            if (!anyRecord
                    && level.outlined.size() < OUTLINED_NAMES
                    && child.name().qualified().length() <= Symbols.LONGEST_CACHED
                    && level.outlined.add(child.name().qualified())) {
                level.outline.add(child.placeholder());
            }
            for (int outside = parser.depth() - 1; parser.depth() > outside; ) {
                next();
            }
            return;
        }
        level.found++;
        if (level.step == path.size() - 1) {
            record(elements.read(child, level.context));
            return;
        }
        StartTags tags = elements.tags();
        ElementReader.Context around = level.context;
        boolean declares = tags.declares();
        XmlScope scope = declares ? tags.scope(around.scope()) : around.scope();
        XmlAttribute[] attributes = tags.attributes(scope);
        Value text = tags.isNil() ? Value.NULL : PendingText.NONE;
        level = new Level(
                level,
                site,
                ElementInternals.leaf(child.name(), scope, declares, attributes, text),
                new ElementReader.Context(scope, tags.preservesSpace(around.preserved()), around.mixed()));
    }

    /** A step reaches the children written exactly so, and only if there are none, those with that local name. */
    private boolean isReached(XmlName name) {
        String wanted = path.get(level.step);
        if (!name.qualified().equals(wanted)) {
            return !level.foundAsWritten && name.local().equals(wanted);
        }
        if (!level.foundAsWritten) {
            if (level.handedOn) {
                source.noteMisfit();
                throw parser.error("the step " + Projection.step(wanted) + " means this <" + Wording.clip(wanted)
                        + "> and not the earlier elements with a prefix, but those are already mapped, since this"
                        + " input is streamed. To get them, write their prefix in the step; to get all, use the"
                        + " option stripNamespaces");
            }
            level.foundAsWritten = true;
            level.found = 0;
            level.loneNil = null;
        }
        return true;
    }

    private void record(XmlElement element) {
        if (level.found == 1 && element.isNull() && !element.name().isAmong(settings.arrays())) {
            level.loneNil = element;
            outline(element);
            return;
        }
        if (level.loneNil != null) {
            ready.add(level.loneNil);
            level.loneNil = null;
        }
        ready.add(element);
        anyRecord = true;
        boolean trimmed = elements.hasDroppedSpace();
        for (Level around = level; around != null; around = around.parent) {
            around.handedOn = true;
            around.handedOnTrimmed |= trimmed;
        }
    }

    private void end() {
        Level closed = level;
        level = Objects.requireNonNull(closed.parent);
        if (!anyRecord) {
            outline(
                    closed.outline.isEmpty()
                            ? closed.empty
                            : withArrays(
                                    ElementInternals.withContent(closed.empty, closed.outline.toArray(new Value[0]))));
        }
    }

    private void outline(XmlElement reached) {
        if (!anyRecord && level.found <= 2) {
            level.outline.add(reached);
        }
    }

    private void turnMixed() {
        if (level.handedOnTrimmed) {
            String name = Wording.clip(level.empty.name().qualified());
            source.noteMisfit();
            throw parser.error("this text makes <" + name
                    + "> mixed content, where all white space counts, but records in it are already mapped without"
                    + " theirs, since this input is streamed. The option trim: false keeps white space everywhere");
        }
        level.context = new ElementReader.Context(level.context.scope(), level.context.preserved(), true);
    }

    private XmlElement withArrays(XmlElement branch) {
        ElementInternals.treatAsArrays(branch, settings.arrays());
        return branch;
    }

    private static XmlElement empty(XmlName name, XmlScope scope) {
        return ElementInternals.leaf(name, scope, false, NO_ATTRIBUTES, PendingText.NONE);
    }
}
