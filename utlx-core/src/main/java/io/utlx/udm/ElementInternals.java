package io.utlx.udm;

import io.utlx.internal.base.Internal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The engine's way to build and change XML elements; no API. Each method is described at the one it calls. */
@Internal
public final class ElementInternals {
    private ElementInternals() {}

    public static XmlElement leaf(
            XmlName name, XmlScope scope, boolean declares, XmlAttribute[] attributes, Value text) {
        return XmlElement.leaf(name, scope, declares, attributes, text);
    }

    public static XmlElement branch(
            XmlName name, XmlScope scope, boolean declares, XmlAttribute[] attributes, Value[] content) {
        return XmlElement.branch(name, scope, declares, attributes, content);
    }

    public static XmlElement document(XmlElement root, @Nullable String declaredEncoding) {
        return XmlElement.document(root, declaredEncoding);
    }

    public static XmlElement withText(XmlElement element, Value text) {
        return element.withText(text);
    }

    public static XmlElement withContent(XmlElement element, Value[] other) {
        return element.withContent(other);
    }

    public static XmlElement edited(XmlElement element, List<XmlAttribute> others, Value text) {
        return element.edited(others, text);
    }

    public static void showAttributes(XmlElement element) {
        element.showAttributes();
    }

    public static void markUntrimmed(XmlElement element) {
        element.markUntrimmed();
    }

    public static void spell(XmlElement element, @Nullable XmlSpelling asRead) {
        element.spell(asRead);
    }

    public static void treatAsArrays(XmlElement element, Set<String> names) {
        element.treatAsArrays(names);
    }

    public static void addSpooledChildren(XmlElement element, Map<String, ArrayValue> byStep) {
        element.addSpooledChildren(byStep);
    }

    public static void annotate(XmlElement element, Annotation annotation) {
        element.annotate(annotation);
    }

    public static void markPaddedCdata(XmlElement element) {
        element.markPaddedCdata();
    }

    public static void linkChildren(XmlElement element) {
        element.linkChildren();
    }
}
