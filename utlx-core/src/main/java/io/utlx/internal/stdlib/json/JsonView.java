package io.utlx.internal.stdlib.json;

import io.utlx.internal.format.ElementMembers;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;

/** Values as JSON output sees them. */
final class JsonView {
    private JsonView() {}

    /** An XML element as its text or as an object of its members; any other value as it is. */
    static Value of(Value value) {
        return value instanceof XmlElement element ? ElementMembers.TEXT.of(element) : value;
    }
}
