package io.utlx.internal.schema.format.xsd;

import io.utlx.config.Format;
import io.utlx.internal.base.Fault;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.Source;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Writes XML Schema. */
final class XsdWriter extends SchemaWriter {
    private final XsdDocument.Style style;
    private final @Nullable String pattern;

    XsdWriter(Options options) {
        super(Format.XSD, options);
        pattern = options.choice("pattern", "russian-doll", "salami-slice", "venetian-blind", "garden-of-eden")
                .orElse(null);
        style = new XsdDocument.Style(
                options.choice("version", "1.0", "1.1").orElse("1.0"),
                options.choice("elementFormDefault", "qualified", "unqualified").orElse("qualified"),
                options.flag("addDocumentation", true),
                options.flag("preservePattern", true) && !"venetian-blind".equals(pattern));
    }

    @Override
    protected Value fromUsdl(Schema schema) {
        XmlElement root = new XsdDocument(schema, style).write();
        if (pattern != null) {
            check(root, pattern);
        }
        return root;
    }

    @Override
    protected Value fromNative(Value value, boolean wasRead, Conversion conversion) {
        Value document = new NativeXsd(style.documented(), conversion).document(value);
        if (document == null) {
            throw neitherForm(value, "an xs:schema element or its content");
        }
        if (pattern != null) {
            String text = MemoryOutput.textOf(syntax(), document, conversion.budget());
            try {
                Value read = Codecs.reader(Format.XML, Options.none(), Projection.ALL)
                        .read(Source.of(text, conversion.budget()));
                check(((XmlElement) read).root(), pattern);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return document;
    }

    private static void check(XmlElement root, String pattern) {
        XsdIndex index = new XsdIndex(root);
        int elements = index.pattern().globalElements();
        int types = index.pattern().globalTypes();
        String lacking = switch (pattern) {
            case "russian-doll" -> elements == 1 && types == 0 ? null : "one global element and no global type";
            case "salami-slice" -> elements > 1 ? null : "several global elements";
            case "venetian-blind" -> types > 0 ? null : "a global type";
            default ->
                elements > 0 && types > 0 && index.localElements() == 0
                        ? null
                        : "a global element, a global type and no local element";
        };
        if (lacking != null) {
            throw new Fault("the pattern " + pattern + " needs " + lacking + ", but the schema has "
                    + Wording.count(elements, "global element") + ", " + Wording.count(types, "global type") + " and "
                    + Wording.count(index.localElements(), "local element"));
        }
    }
}
