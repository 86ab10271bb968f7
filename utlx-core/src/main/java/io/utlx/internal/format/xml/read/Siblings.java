package io.utlx.internal.format.xml.read;

import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Spooling;
import io.utlx.internal.limit.InputMeter;
import io.utlx.internal.stream.SpoolWriter;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import io.utlx.udm.XmlName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The children of one element that is not read whole. Once they take much room, the repeated ones go to the spool, or
 * nowhere if the script does not read them. The content keeps those before that, and the first of each name.
 */
final class Siblings {
    private final Projection parent;
    private final Spooling spooling;
    private final InputMeter meter;
    private final int number;

    /** The start of the element or, once the children are many, the end of the last that was kept. */
    private Spooling.Mark held;

    private @Nullable Many many;

    /** The names in the content as they are written, and the spooled children by the step that reaches them. */
    private record Many(Set<String> names, Map<String, SpoolWriter> spooled) {}

    /** The number counts the elements that have such children, which are the same in each reading of a document. */
    Siblings(Projection parent, Spooling spooling, InputMeter meter, int number) {
        this.number = number;
        this.parent = parent;
        this.spooling = spooling;
        this.meter = meter;
        this.held = spooling.mark(meter);
    }

    /** Whether an earlier reading has found text among them. */
    boolean areKnownAsMixed() {
        return spooling.knowsAsMixed(number);
    }

    void noteMixed() {
        spooling.noteMixed(number);
    }

    boolean areMany() {
        return many != null
                || (held.isExceeded()
                        && parent.names().stream().map(parent::member).anyMatch(spooling::takes));
    }

    /** Takes the child that follows this content, unless it has to be added to that. */
    boolean take(XmlElement child, List<Value> content) {
        if (many == null) {
            many = new Many(new HashSet<>(), new HashMap<>());
            for (Value item : content) {
                if (item instanceof XmlElement earlier) {
                    many.names.add(earlier.name().qualified());
                }
            }
            held = spooling.mark(meter);
        }
        boolean taken = take(child, content, many);
        if (taken) {
            held.rewind();
        } else {
            held = spooling.mark(meter);
        }
        return taken;
    }

    private boolean take(XmlElement child, List<Value> content, Many known) {
        XmlName name = child.name();
        boolean repeated = !known.names.add(name.qualified());
        String step = parent.member(name.qualified()) != null ? name.qualified() : name.local();
        Projection read = parent.member(step);
        if (!spooling.takes(read)) {
            return repeated && read == null;
        }
        // A step reaches the children written exactly so, and only if there are none, those with that local name.
        boolean asWritten = name.qualified().equals(step);
        if (asWritten && !repeated) {
            known.spooled.remove(step);
        } else if (asWritten || !known.names.contains(step)) {
            SpoolWriter records = known.spooled.get(step);
            if (records == null && repeated) {
                records = startWith(content, step, asWritten);
                known.spooled.put(step, records);
            }
            if (records != null) {
                records.add(child);
            }
        }
        return repeated;
    }

    private SpoolWriter startWith(List<Value> content, String step, boolean asWritten) {
        SpoolWriter records = spooling.spool().newArray();
        for (Value item : content) {
            if (item instanceof XmlElement child
                    && step.equals(
                            asWritten ? child.name().qualified() : child.name().local())) {
                records.add(child);
            }
        }
        return records;
    }

    void addTo(XmlElement element) {
        if (many != null && !many.spooled.isEmpty()) {
            Map<String, ArrayValue> byStep = new HashMap<>();
            many.spooled.forEach((step, records) -> byStep.put(step, records.finish()));
            ElementInternals.addSpooledChildren(element, byStep);
        }
    }
}
