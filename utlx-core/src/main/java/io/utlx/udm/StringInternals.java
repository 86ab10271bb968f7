package io.utlx.udm;

import io.utlx.internal.base.Internal;
import org.jspecify.annotations.Nullable;

/** The engine's way to build and change strings; no API. Each method is described at the one it calls. */
@Internal
public final class StringInternals {
    private StringInternals() {}

    public static StringValue untyped(String text) {
        return StringValue.untyped(text);
    }

    public static StringValue untyped(String text, boolean inferTypes) {
        return StringValue.untyped(text, inferTypes);
    }

    public static StringValue attribute(String text) {
        return StringValue.attribute(text);
    }

    public static StringValue attribute(String text, XmlScope scope) {
        return StringValue.attribute(text, scope);
    }

    public static StringValue inJson(byte[] spelling) {
        return StringValue.inJson(spelling);
    }

    public static byte @Nullable [] jsonSpelling(StringValue string) {
        return string.jsonSpelling();
    }

    public static StringValue verbatim(StringValue string) {
        return string.verbatim();
    }

    public static StringValue asXmlNode(StringValue string) {
        return string.asXmlNode();
    }
}
