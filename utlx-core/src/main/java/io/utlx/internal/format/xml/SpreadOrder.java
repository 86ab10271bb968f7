package io.utlx.internal.format.xml;

import io.utlx.udm.SpreadElement;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the members of an object back in the order of the element that was spread into it. */
final class SpreadOrder {
    private SpreadOrder() {}

    /** The members, with those of the element as its single children and pieces of text, where the first one stands. */
    static List<Map.Entry<String, Value>> of(SpreadElement object) {
        List<Map.Entry<String, Value>> parts = new ArrayList<>();
        boolean contentAdded = false;
        for (int i = 0; i < object.size(); i++) {
            if (!object.source().isContent(object.key(i))) {
                parts.add(Map.entry(object.key(i), object.value(i)));
            } else if (!contentAdded) {
                addContent(object, parts);
                contentAdded = true;
            }
        }
        return parts;
    }

    @SuppressWarnings("ReferenceEquality") // A member that the script left alone is the very value that was spread.
    private static void addContent(SpreadElement object, List<Map.Entry<String, Value>> parts) {
        SpreadElement.Source source = object.source();
        Set<String> replaced = new HashSet<>();
        for (Value item : source.element().content()) {
            String key = item instanceof XmlElement child ? child.name().qualified() : XmlElement.TEXT_KEY;
            if (!source.isContent(key)) {
                continue;
            }
            if (object.get(key) == source.members().get(key)) {
                parts.add(Map.entry(key, item));
            } else if (replaced.add(key)) {
                parts.add(Map.entry(key, object.get(key)));
            }
        }
    }
}
