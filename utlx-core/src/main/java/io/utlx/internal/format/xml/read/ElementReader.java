package io.utlx.internal.format.xml.read;

import io.utlx.internal.base.number.NumberText;
import io.utlx.internal.format.Spooling;
import io.utlx.internal.format.xml.text.XmlSyntax;
import io.utlx.internal.limit.InputMeter;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.NumberValue;
import io.utlx.udm.StringInternals;
import io.utlx.udm.Value;
import io.utlx.udm.XmlAttribute;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlScope;
import io.utlx.udm.XmlSpelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import org.jspecify.annotations.Nullable;

/**
 * Builds elements from the parser's events, and skips those that the script cannot read.
 *
 * <p>An element has mixed content if it has both child elements and text that is not blank, and all white space in it
 * counts, at any depth. That may turn out only after some children have been built, so what was dropped from them is
 * noted, and put back then.
 */
final class ElementReader {
    /**
     * What an element inherits from those around it.
     *
     * @param preserved whether {@code xml:space} says so
     * @param mixed whether it stands in mixed content
     */
    record Context(XmlScope scope, boolean preserved, boolean mixed) {}

    private static final int SHORT_NUMBER = 15;

    private final XmlParser parser;
    private final InputMeter meter;
    private final ReadSettings settings;
    private final int maxDigits;
    private final StartTags tags;
    private final SpellingRecorder spelling;
    private final PendingText text;
    private final @Nullable Spooling spooling;
    /** The content so far of all open elements. */
    private Value[] open = new Value[64];

    private int size;
    /**
     * For each tag so far, in order, the text before it as written if it was dropped or trimmed, else "". A placeholder
     * counts as two tags, and the inside of mixed content as none.
     */
    private final List<String> dropped = new ArrayList<>(128);

    /** How many children have been left out of their parents' content, and whether white space was dropped from any. */
    private long leftOut;

    private boolean leftOutTrimmed;
    private final IdentityHashMap<Set<String>, Set<String>> joinedArrays = new IdentityHashMap<>(0);
    private int aroundRecords;

    /** Whether only an earlier reading tells that the element at hand stands in mixed content. */
    private boolean foreseen;

    private int restored;
    private int shortNumbers;

    ElementReader(XmlParser parser, ReadSettings settings, Site document) {
        this.parser = parser;
        this.meter = parser.source().meter();
        this.settings = settings;
        this.spooling = parser.source().spooling();
        this.maxDigits = parser.source().budget().limits().maxNumberDigits();
        this.text = new PendingText(parser.source().budget().limits());
        this.spelling = new SpellingRecorder(parser);
        this.tags = new StartTags(parser, settings, document.all());
    }

    StartTags tags() {
        return tags;
    }

    Context outermost() {
        return new Context(settings.prefixes().outermost(), false, false);
    }

    /** Reads the element that has just started, up to its end tag. */
    XmlElement read(Site.Child child, Context around) {
        dropped.clear();
        leftOutTrimmed = false;
        foreseen = false;
        return element(child, around.scope, around.preserved, around.mixed);
    }

    /** Moves to the root element or past the document's end, and gives what stands before that if it is wanted. */
    List<XmlSpelling.Piece> outside(boolean wanted) {
        if (wanted) {
            return spelling.outside();
        }
        parser.nextTag();
        return List.of();
    }

    /** Whether the element last read would be another one in mixed content. */
    boolean hasDroppedSpace() {
        return leftOutTrimmed || hasDroppedSpace(0);
    }

    private boolean hasDroppedSpace(int fromNote) {
        for (int i = fromNote; i < dropped.size(); i++) {
            if (!dropped.get(i).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private XmlElement element(Site.Child child, XmlScope outer, boolean outerPreserved, boolean outerMixed) {
        meter.countValues(1);
        Site site = child.site();
        if (site == null) {
            skip();
            dropped.add("");
            return child.placeholder();
        }
        boolean declares = tags.declares();
        XmlScope scope = declares ? tags.scope(outer) : outer;
        XmlAttribute[] attributes = tags.attributes(scope);
        boolean preserved = tags.preservesSpace(outerPreserved) || !settings.trim();
        // Only what is read whole can be copied.
        boolean spelled = settings.spelled() && site.isAll();
        boolean selfClosing = spelled && parser.isSelfClosing();
        XmlElement element;
        if (readText(spelled)) {
            List<List<XmlSpelling.Piece>> gaps = spelled ? new ArrayList<>() : null;
            Siblings many = spooling != null && spooling.takesInside(site.projection())
                    ? new Siblings(site.projection(), spooling, meter, aroundRecords++)
                    : null;
            Value[] content = content(site, scope, preserved, outerMixed, gaps, many);
            element = linked(ElementInternals.branch(child.name(), scope, declares, attributes, content), arrays());
            if (many != null) {
                many.addTo(element);
            }
            if (gaps != null) {
                meter.countValues(1);
                ElementInternals.spell(element, new XmlSpelling(List.copyOf(gaps)));
            }
        } else {
            element = leaf(child, scope, declares, attributes, preserved, outerMixed);
            ElementInternals.spell(
                    element, spelled ? spelling.ofLeaf(text.asWritten(), element.text(), selfClosing) : null);
        }
        if (!settings.trim()) {
            ElementInternals.markUntrimmed(element);
        }
        return element;
    }

    private XmlElement leaf(
            Site.Child child,
            XmlScope scope,
            boolean declares,
            XmlAttribute[] attributes,
            boolean preserved,
            boolean mixed) {
        if (tags.isNil() && text.isBlank()) {
            dropped.add("");
            return ElementInternals.leaf(child.name(), scope, declares, attributes, Value.NULL);
        }
        // Text that needs no putting back stays as it was first read.
        boolean asWritten = preserved || (mixed && !(foreseen && text.trimmed().equals(text.asWritten())));
        String kept = asWritten ? text.asWritten() : text.trimmed();
        dropped.add(kept.length() == text.asWritten().length() ? "" : text.asWritten());
        XmlElement leaf = ElementInternals.leaf(child.name(), scope, declares, attributes, typed(kept));
        if (!asWritten && isPadded(kept)) {
            ElementInternals.markPaddedCdata(leaf);
        }
        return leaf;
    }

    private static boolean isPadded(String text) {
        return !text.isEmpty()
                && (XmlSyntax.isSpace(text.charAt(0)) || XmlSyntax.isSpace(text.charAt(text.length() - 1)));
    }

    /** The content of an element whose first child has just started. Its spelling is added to the gaps, if any. */
    private Value[] content(
            Site site,
            XmlScope scope,
            boolean preserved,
            boolean outerMixed,
            @Nullable List<List<XmlSpelling.Piece>> gaps,
            @Nullable Siblings many) {
        int start = size;
        long leftOutBefore = leftOut;
        int firstNote = dropped.size();
        boolean mixed = outerMixed || (many != null && many.areKnownAsMixed());
        boolean afterText = outerMixed && !foreseen;
        for (boolean atChild = true; ; atChild = readText(gaps != null)) {
            if (gaps != null) {
                gaps.add(spelling.gap(text.asWritten()));
            }
            boolean turnsMixed = !mixed && !text.isBlank();
            if (turnsMixed) {
                mixed = true;
                if (many != null) {
                    many.noteMixed();
                }
                if (leftOut == leftOutBefore) {
                    List<Value> soFar = Arrays.asList(pop(start));
                    restored = firstNote;
                    pushRestored(soFar);
                } else if (leftOutTrimmed || hasDroppedSpace(firstNote)) {
                    noteLateText();
                }
            }
            int gap = size;
            int gapNote = dropped.size();
            if (mixed || preserved) {
                pushText(text.asWritten());
            }
            dropped.add(mixed || preserved ? "" : text.asWritten());
            if (!atChild) {
                break;
            }
            afterText |= mixed && !text.isBlank();
            foreseen = mixed && !afterText;
            XmlElement child = element(tags.child(site), scope, preserved, mixed);
            if (many != null
                    && many.areMany()
                    && many.take(child, Arrays.asList(open).subList(start, size))) {
                leaveOut(turnsMixed ? size : gap, gapNote);
            } else {
                push(child);
            }
        }
        if (mixed) {
            dropped.subList(firstNote, dropped.size()).clear();
        }
        return pop(start);
    }

    /** Forgets the child that was just read, and the content from this position on. */
    private void leaveOut(int gap, int gapNote) {
        leftOut++;
        leftOutTrimmed |= hasDroppedSpace(gapNote);
        dropped.subList(gapNote, dropped.size()).clear();
        size = gap;
    }

    /** What is read from here on only serves to find the other elements with mixed content, for a second reading. */
    private void noteLateText() {
        if (!Objects.requireNonNull(spooling).noteMisfit()) {
            throw parser.error("this text makes its element mixed content, where all white space counts, but records"
                    + " in it are already read without theirs, since this input is streamed. The option trim: false"
                    + " keeps white space everywhere");
        }
    }

    private void pushRestored(List<Value> content) {
        for (Value item : content) {
            if (item instanceof XmlElement child) {
                pushText(dropped.get(restored++));
                push(restore(child));
            } else {
                push(item);
            }
        }
    }

    private XmlElement restore(XmlElement element) {
        if (!element.hasChildren()) {
            String asWritten = dropped.get(restored++);
            return asWritten.isEmpty() ? element : ElementInternals.withText(element, scalar(asWritten));
        }
        if (!element.ownText().isNull()) {
            return element;
        }
        int start = size;
        pushRestored(element.content());
        pushText(dropped.get(restored++));
        return linked(ElementInternals.withContent(element, pop(start)), element.arrayNames());
    }

    /** Gathers the text up to the next tag, and tells whether that is a start tag. */
    private boolean readText(boolean spelled) {
        text.clear();
        if (spelled) {
            spelling.clear();
        }
        int event = parser.next();
        for (; !XmlParser.isTag(event); event = parser.next()) {
            if (XmlParser.isText(event)) {
                text.append(parser.events(), event == XMLStreamConstants.CDATA);
            }
            if (spelled) {
                spelling.note(event);
            }
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    private void skip() {
        int outside = parser.depth() - 1;
        long held = spooling == null ? 0 : meter.bytes();
        while (parser.depth() > outside) {
            parser.next();
            if (spooling != null) {
                meter.rewind(meter.values(), held);
            }
        }
    }

    /** The text of the element that has just ended, as what its schema says it is. */
    private Value typed(String kept) {
        XmlWatcher watcher = parser.watcher();
        Value value =
                watcher == null || kept.isEmpty() ? null : watcher.textType().read(kept, meter);
        if (value == null) {
            return scalar(kept);
        }
        meter.countValues(1);
        return value;
    }

    private Value scalar(String kept) {
        if (kept.isEmpty()) {
            return PendingText.NONE;
        }
        boolean number = settings.inferTypes()
                && NumberText.isCanonical(kept)
                && (kept.length() <= maxDigits || parser.source().budget().admitsNumber(kept));
        // A short number keeps no string, and so takes half the memory of other text.
        meter.countValues(number && kept.length() <= SHORT_NUMBER && kept.charAt(0) != '-' ? ++shortNumbers & 1 : 1);
        return meter.shared(number ? NumberValue.untyped(kept) : StringInternals.untyped(kept, settings.inferTypes()));
    }

    /** The names of the children that are arrays in the element that has just ended. */
    private Set<String> arrays() {
        XmlWatcher watcher = parser.watcher();
        Set<String> repeating = watcher == null ? Set.of() : watcher.repeating();
        if (repeating.isEmpty() || settings.arrays().isEmpty()) {
            return repeating.isEmpty() ? settings.arrays() : repeating;
        }
        return joinedArrays.computeIfAbsent(
                repeating,
                some -> Stream.concat(some.stream(), settings.arrays().stream()).collect(Collectors.toSet()));
    }

    private XmlElement linked(XmlElement branch, Set<String> arrays) {
        if (settings.parents()) {
            ElementInternals.linkChildren(branch);
        }
        if (!arrays.isEmpty()) {
            for (Value item : branch.content()) {
                if (item instanceof XmlElement child && child.name().isAmong(arrays)) {
                    ElementInternals.treatAsArrays(branch, arrays);
                    break;
                }
            }
        }
        return branch;
    }

    private void pushText(String piece) {
        if (!piece.isEmpty()) {
            meter.countValues(1);
            push(StringInternals.untyped(piece));
        }
    }

    private void push(Value item) {
        if (size == open.length) {
            open = Arrays.copyOf(open, size * 2);
        }
        open[size++] = item;
    }

    private Value[] pop(int start) {
        Value[] content = Arrays.copyOfRange(open, start, size);
        Arrays.fill(open, start, size, null);
        size = start;
        return content;
    }
}
