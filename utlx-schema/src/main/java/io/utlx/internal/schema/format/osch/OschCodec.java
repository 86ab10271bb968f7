package io.utlx.internal.schema.format.osch;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.format.XmlSyntax;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.Map;

/** OData metadata. */
public final class OschCodec implements SchemaCodec {
    @Override
    public Parser parser(Options options, Projection whole) {
        return XmlSyntax.parser(options, whole, (shown, plain, source) -> {
            Conversion conversion = new Conversion(source.budget());
            Schema schema = new OschReader(conversion).read(plain.root());
            return new Reading(Format.OSCH, shown, Map.of("schemaType", "osch-schema"), schema, conversion, "");
        });
    }

    @Override
    public SchemaWriter writer(Options options) {
        String namespace = options.text("namespace").orElse(null);
        return new SchemaWriter(Format.OSCH, options) {
            @Override
            protected Value fromUsdl(Schema schema) {
                return new OschDocument(schema, namespace != null ? namespace : schema.namespace).write();
            }

            @Override
            protected Value fromNative(Value value, boolean wasRead, Conversion conversion) {
                String root = value instanceof XmlElement element
                        ? element.root().name().local()
                        : value instanceof ObjectValue object && object.size() == 1 ? object.key(0) : "";
                if (!wasRead && !root.matches("(.*:)?Edmx")) {
                    throw neitherForm(value, "a document whose root is edmx:Edmx");
                }
                return value instanceof XmlElement element ? element.root() : value;
            }
        };
    }
}
