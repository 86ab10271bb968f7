package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a reader attaches to an object or an element, beyond what the document says.
 *
 * @param metadata what {@code .^key} gives
 * @param added for an element, members that stand after its children and are no part of its content
 * @param note anything that the format's writer wants to know when the value comes back to it
 */
@Internal
public record Annotation(
        Map<String, String> metadata,
        ObjectValue added,
        @Nullable Object note) {
    /** The key of every member that a reader adds starts with this. */
    public static final String ADDED = "%";

    /** Nothing. */
    public static final Annotation NONE = of(Map.of());

    /** Only metadata. */
    public static Annotation of(Map<String, String> metadata) {
        return new Annotation(metadata, ObjectValue.EMPTY, null);
    }

    /** The annotation of any value. */
    public static Annotation on(Value value) {
        if (value instanceof XmlElement element) {
            return element.annotation();
        }
        return value instanceof AnnotatedObject object ? object.annotation() : NONE;
    }

    /** The same members with this annotation. */
    public ObjectValue attachTo(ObjectValue object) {
        return new AnnotatedObject(object, this);
    }

    /** The object less what a reader added, which is known, even after spreading, by a member that is annotated. */
    public static ObjectValue withoutAdded(ObjectValue object) {
        for (int i = 0; i < object.size(); i++) {
            if (object.key(i).startsWith(ADDED) && object.value(i) instanceof AnnotatedObject) {
                return nativeMembers(object);
            }
        }
        return object;
    }

    /** The members whose keys do not start with {@link #ADDED}. */
    public static ObjectValue nativeMembers(ObjectValue object) {
        ObjectValue.Builder kept = ObjectValue.builder();
        for (int i = 0; i < object.size(); i++) {
            if (!object.key(i).startsWith(ADDED)) {
                kept.put(object.key(i), object.value(i));
            }
        }
        ObjectValue members = kept.build(object.origin());
        if (!(object instanceof EditedElement edited)) {
            return members;
        }
        List<EditedElement.Part> parts = edited.parts().stream()
                .filter(part -> !part.key().startsWith(ADDED))
                .toList();
        return new EditedElement(members, edited.origin(), edited.source(), parts, edited.isLiteral());
    }
}
