package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An object into which a script spread an element with mixed content or interleaved children. Members by name cannot
 * hold that order, so the object remembers the element, for XML output.
 */
@Internal
public final class SpreadElement extends ObjectValue {
    /** An element, and the members that it gave. */
    public record Source(XmlElement element, ObjectValue members) {
        /** The source of an order that the members of a spread value lack, or null if they lack none. */
        public static @Nullable Source of(Value spread, ObjectValue members) {
            if (spread instanceof SpreadElement object) {
                return object.source;
            }
            if (!(spread instanceof XmlElement element && element.hasChildren())) {
                return null;
            }
            ObjectValue own = Annotation.withoutAdded(members);
            return losesOrder(element, own) ? new Source(element, own) : null;
        }

        /** Whether the key stands for child elements or text of the element. */
        public boolean isContent(String key) {
            return !key.startsWith("@") && members.has(key);
        }

        private static boolean losesOrder(XmlElement element, ObjectValue members) {
            int runs = 0;
            String previous = "";
            for (XmlElement child : element.children()) {
                runs += child.name().qualified().equals(previous) ? 0 : 1;
                previous = child.name().qualified();
            }
            return members.has(XmlElement.TEXT_KEY)
                    || runs > members.properties().size();
        }
    }

    private final Source source;

    /** The same members as the object. */
    public SpreadElement(ObjectValue object, Source source) {
        super(object.shape(), valuesOf(object), object.origin());
        this.source = source;
    }

    /** What was spread. */
    public Source source() {
        return source;
    }

    static Value[] valuesOf(ObjectValue object) {
        Value[] values = new Value[object.size()];
        Arrays.setAll(values, object::value);
        return values;
    }
}
