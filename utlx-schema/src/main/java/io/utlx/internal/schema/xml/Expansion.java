package io.utlx.internal.schema.xml;

import io.utlx.internal.schema.common.SchemaText;
import io.utlx.internal.types.Particle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Refuses content models that the JDK would unroll into a huge automaton. Its own limit refuses any {@code maxOccurs}
 * above 5,000, which SAP's IDocs have, though it merely counts an element that repeats by itself.
 */
final class Expansion {
    private static final long MOST_NODES = 10_000;

    private final XsdFiles files;
    private final Map<List<Object>, Long> ofGroups = new HashMap<>();

    private Expansion(XsdFiles files) {
        this.files = files;
    }

    static void check(XsdFiles files) {
        Expansion expansion = new Expansion(files);
        for (String kind : List.of("type", "element", "group")) {
            files.all(kind).values().forEach(global -> expansion.check(global, global));
        }
    }

    private void check(Component component, Component global) {
        if (component.kind().equals("complexType") && size(component, false) > MOST_NODES) {
            SchemaText file = global.document().file();
            String name = global.name().getLocalPart();
            throw file.fault(
                    file.lineOf("name=\"" + name + '"'),
                    name + " is too large: with its groups repeated as often as maxOccurs allows, it has more than "
                            + MOST_NODES + " elements",
                    "maxOccurs=\"unbounded\" counts as one");
        }
        component.parts().forEach(part -> check(part, global));
    }

    private long size(Component particle, boolean inRepeated) {
        long times =
                Math.max(1, particle.maxOccurs() == Particle.UNBOUNDED ? particle.minOccurs() : particle.maxOccurs());
        boolean repeats = inRepeated || particle.maxOccurs() > 1;
        long size = switch (particle.kind()) {
            case "element", "any" -> inRepeated ? times : 1;
            case "group" -> times * ofGroup(particle, repeats);
            case "sequence", "choice" ->
                isOfOneElement(particle) && !inRepeated ? 1 : times * ofParts(particle, repeats);
            case "complexType", "complexContent", "extension", "restriction", "all" -> ofParts(particle, repeats);
            default -> 0;
        };
        return Math.min(size, MOST_NODES + 1);
    }

    private static boolean isOfOneElement(Component group) {
        Component only = group.parts().size() == 1 ? group.part("element", "any") : null;
        return only != null && only.minOccurs() == 1 && only.maxOccurs() == 1;
    }

    private long ofParts(Component parent, boolean inRepeated) {
        return parent.parts().stream().mapToLong(part -> size(part, inRepeated)).sum();
    }

    private long ofGroup(Component reference, boolean inRepeated) {
        Component group = files.find("group", reference.reference("ref"), reference);
        if (group == null) {
            return 0;
        }
        List<Object> key = List.of(group.element(), inRepeated);
        // A group that contains itself counts as nothing here, and the JDK then reports it.
        Long known = ofGroups.putIfAbsent(key, 0L);
        if (known != null) {
            return known;
        }
        long size = ofParts(group, inRepeated);
        ofGroups.put(key, size);
        return size;
    }
}
