package io.utlx.internal.schema.scaffold;

import io.utlx.config.Format;
import io.utlx.internal.schema.xml.XmlSchema;
import io.utlx.internal.types.ElementType;
import io.utlx.internal.types.ValueType;
import io.utlx.internal.validate.Schema;
import org.jspecify.annotations.Nullable;

/** A mapping to fill in. */
public final class Scaffold {
    /** A schema, and what the header's option says to find it. */
    public record Named(Schema schema, String option) {
        private String declaration(String more) {
            return schema.formats().get(0).keyword() + " {schema: " + Draft.quoted(option) + more + "}";
        }
    }

    private Scaffold() {}

    /**
     * The script, with null for each value.
     *
     * @param all whether it has the optional members too
     */
    public static String of(@Nullable Named input, Named output, boolean all) {
        Format format = output.schema.formats().get(0);
        ValueType result = output.schema.type(format);
        return "%utlx 1.0 {dialect: \"strict\"}\n"
                + "input " + (input == null ? "auto" : input.declaration("")) + "\n"
                + "output "
                + output.declaration(format == Format.XML || (all && format == Format.JSON) ? ", skipNulls: true" : "")
                + "\n"
                + "---\n"
                + (result instanceof ElementType document
                        ? XmlScaffold.of(document, ((XmlSchema) output.schema).prefixes(), all)
                        : ValueScaffold.of(result, all));
    }
}
