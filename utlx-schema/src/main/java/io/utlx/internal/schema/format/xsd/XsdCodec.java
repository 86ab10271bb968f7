package io.utlx.internal.schema.format.xsd;

import io.utlx.config.Format;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.XsdPattern;
import io.utlx.udm.Annotation;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** XML Schema. */
public final class XsdCodec implements SchemaCodec {
    static final String NAMESPACE = "http://www.w3.org/2001/XMLSchema";
    static final String VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning";

    @Override
    public Parser parser(Options options, Projection whole) {
        return XmlSyntax.parser(options, whole, XsdCodec::interpret);
    }

    @Override
    public SchemaWriter writer(Options options) {
        return new XsdWriter(options);
    }

    static boolean isSchema(XmlElement element) {
        return element.name().local().equals("schema")
                && element.name().namespace().equals(NAMESPACE);
    }

    private static Reading interpret(XmlElement shown, XmlElement plain, Source source) {
        XmlElement root = plain.root();
        if (!isSchema(root)) {
            throw source.error("its root is <" + Wording.clip(root.name().qualified())
                    + ">, but that of an XML Schema is <schema> in the namespace " + NAMESPACE);
        }
        Conversion conversion = new Conversion(source.budget());
        XsdIndex index = new XsdIndex(root);
        XsdPattern pattern = index.pattern();
        Map<String, String> metadata = Map.of(
                "schemaType", "xsd-schema",
                "xsdVersion", version(root),
                "targetNamespace", index.targetNamespace(),
                "xsdPattern", pattern.name(),
                "xsdGlobalElements", Integer.toString(pattern.globalElements()),
                "xsdGlobalTypes", Integer.toString(pattern.globalTypes()),
                "xsdInlineTypes", Integer.toString(pattern.inlineTypes()));
        annotateChildren(shown.root(), root, true, new HashMap<>());
        XmlElement value =
                shown.root().hasChildren() ? shown.root() : ElementInternals.withContent(shown.root(), new Value[0]);
        return new Reading(Format.XSD, value, metadata, new XsdReader(index, conversion).read(), conversion, "");
    }

    private static String version(XmlElement root) {
        return root.attributes().stream()
                .filter(each -> each.name().namespace().equals(VERSIONING)
                        && each.name().local().equals("minVersion"))
                .map(each -> each.value().text())
                .findFirst()
                .orElse("1.0");
    }

    private static void annotateChildren(
            XmlElement shown, XmlElement plain, boolean top, Map<String, Annotation> shared) {
        List<XmlElement> targets = shown.children();
        List<XmlElement> children = plain.children();
        for (int i = 0; i < children.size(); i++) {
            XmlElement child = children.get(i);
            if (child.name().namespace().equals(NAMESPACE)) {
                String scope = top && XmlSyntax.attribute(child, "name") != null ? "global" : "local";
                String type = "xsd-" + child.name().local();
                ElementInternals.annotate(
                        targets.get(i),
                        shared.computeIfAbsent(
                                scope + type, key -> Annotation.of(Map.of("schemaType", type, "scope", scope))));
            }
            annotateChildren(targets.get(i), child, false, shared);
        }
    }
}
