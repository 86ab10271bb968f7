package io.utlx.internal.schema.format;

import io.utlx.config.Format;
import io.utlx.internal.eval.Views;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.UsdlPrinter;
import io.utlx.udm.Annotation;
import io.utlx.udm.ElementInternals;
import io.utlx.udm.ObjectInternals;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.Value;
import io.utlx.udm.XmlElement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A schema that was read.
 *
 * @param document its native form
 * @param metadata what {@code .^key} gives on the document
 * @param schema null if there is no USDL to give, and the warnings say why
 * @param text what was read, for a format that is passed through as text
 */
public record Reading(
        Format format,
        Value document,
        Map<String, String> metadata,
        @Nullable Schema schema,
        Conversion conversion,
        String text) {
    public static final String TYPES = "%types";
    static final String DIAGNOSTICS = "%_diagnostics";
    static final String WARNINGS = "%_warnings";

    /**
     * Marks the {@code %types} of an input, so that a writer knows the very value again.
     *
     * @param directives all that the reader added
     */
    record Origin(Format format, Value document, ObjectValue directives) {}

    /** What an input of the format is: the native form, and after it the USDL. */
    public Value asInput() {
        if (!(document instanceof ObjectValue || document instanceof XmlElement)) {
            return document;
        }
        ObjectValue directives = directives(false);
        Annotation origin = new Annotation(Map.of(), ObjectValue.EMPTY, new Origin(format, document, directives));
        ObjectValue.Builder marked = ObjectValue.builder().putAll(directives);
        for (String key : List.of(TYPES, DIAGNOSTICS)) {
            if (directives.get(key) instanceof ObjectValue object) {
                marked.put(key, origin.attachTo(object));
            }
        }
        if (document instanceof XmlElement element) {
            ElementInternals.annotate(element, new Annotation(metadata, marked.build(), null));
            return element;
        }
        ObjectValue members = ObjectInternals.build(
                ObjectValue.builder().putAll(Views.members(document)).putAll(marked.build()), ObjectValue.Origin.READ);
        return new Annotation(metadata, ObjectValue.EMPTY, format == Format.PROTO ? text : null).attachTo(members);
    }

    /** The USDL alone. */
    public ObjectValue asUsdl() {
        return directives(true);
    }

    private ObjectValue directives(boolean allElements) {
        List<String> warnings = conversion.warnings();
        String status = schema == null ? "failed" : warnings.isEmpty() ? "complete" : "partial";
        return new Members()
                .putAll(schema == null ? ObjectValue.EMPTY : new UsdlPrinter(schema, format).print(allElements))
                .object(DIAGNOSTICS, new Members().put("%_status", status).texts(WARNINGS, warnings))
                .build();
    }
}
