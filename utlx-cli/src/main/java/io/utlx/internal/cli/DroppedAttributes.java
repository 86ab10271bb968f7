package io.utlx.internal.cli;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.internal.base.Wording;
import io.utlx.internal.dialect.Rule;
import io.utlx.internal.format.ElementMembers;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Tells of the attributes that a conversion from XML loses: those of elements that are written as their text. */
final class DroppedAttributes {
    private DroppedAttributes() {}

    /** Whether XML can lose any on its way to this format. */
    static boolean arePossible(Format to, Dialect dialect, FormatOptions options) {
        boolean kept = Rule.COPIES_KEEP_ATTRIBUTES.holdsIn(dialect) && to != Format.CSV;
        String written = options.outputOptions.get("writeAttributes");
        return to != Format.XML && (written == null ? !kept : !written.equals("true"));
    }

    static void report(Value document, Format to, PrintWriter err) {
        Set<String> dropped = new TreeSet<>();
        Deque<XmlElement> pending = new ArrayDeque<>(document instanceof XmlElement root ? List.of(root) : List.of());
        while (!pending.isEmpty()) {
            XmlElement element = pending.pop();
            if (element.hasChildren()) {
                pending.addAll(element.children());
            } else if (!element.attributes().isEmpty()
                    && !element.isNull()
                    && !(ElementMembers.TEXT.of(element) instanceof ObjectValue)) {
                element.attributes()
                        .forEach(attribute -> dropped.add(
                                element.name().local() + "/@" + attribute.name().qualified()));
            }
        }
        if (!dropped.isEmpty()) {
            err.println("warning: the attributes of elements with text were dropped (" + Wording.list(dropped) + "); "
                    + (to == Format.CSV ? "--to json with " : "") + "--output-option writeAttributes=true keeps them");
            err.flush();
        }
    }
}
