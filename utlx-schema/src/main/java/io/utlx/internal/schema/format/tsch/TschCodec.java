package io.utlx.internal.schema.format.tsch;

import static io.utlx.internal.schema.format.JsonSyntax.text;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Table Schema, and its reader. */
public final class TschCodec implements SchemaCodec {
    private static final Map<String, String> METADATA = Map.of("schemaType", "tsch-schema");

    @Override
    public Parser parser(Options options, Projection whole) {
        return JsonSyntax.parser(options, TschCodec::interpret);
    }

    @Override
    public SchemaWriter writer(Options options) {
        return new TschWriter(options);
    }

    private static Reading interpret(Value document, Conversion conversion) {
        ObjectValue table = JsonSyntax.object(document);
        if (!(table.get("fields") instanceof ArrayValue columns)) {
            conversion.warn("A Table Schema has an array named fields, but this has none");
            return new Reading(Format.TSCH, document, METADATA, null, conversion, "");
        }
        Schema schema = new Schema(conversion);
        Structure row = schema.define(new Structure(schema.reserve("Record")));
        schema.root = row.name;
        for (int i = 0; i < columns.size(); i++) {
            conversion.count();
            ObjectValue column = JsonSyntax.object(columns.get(i));
            String name = text(column, "name");
            if (name == null) {
                conversion.warn("fields[" + i + "]", "it has no name, and is not in the USDL");
            } else {
                row.fields.add(field(name, column));
            }
        }
        row.key = JsonSyntax.texts(table.get("primaryKey"));
        row.foreignKeys = table.get("foreignKeys").isNull() ? null : table.get("foreignKeys");
        ObjectValue marked = new Members()
                .putAll(table)
                .list(
                        "fields",
                        columns.asList().stream()
                                .map(column -> JsonSyntax.marked(column, "tsch-field"))
                                .toList())
                .build();
        return new Reading(Format.TSCH, marked, METADATA, schema, conversion, "");
    }

    private static Field field(String name, ObjectValue column) {
        String type = Objects.requireNonNullElse(text(column, "type"), "string");
        boolean binary = type.equals("string") && "binary".equals(text(column, "format"));
        Field field = new Field(name, binary ? TypeRef.of(Scalar.BINARY) : Vocabulary.TABLE.read(type));
        ObjectValue constraints = JsonSyntax.object(column.get("constraints"));
        field.documentation = text(column, "description");
        field.required = constraints.get("required") instanceof BooleanValue required && required.value();
        // A bound may be written as text.
        Members typed = new Members().putAll(constraints);
        for (Constraint bound : Constraint.values()) {
            if (bound.isBound() && field.type.builtIn != null && constraints.has(bound.keyword())) {
                typed.put(bound.keyword(), Literals.typed(constraints.get(bound.keyword()), field.type.builtIn));
            }
        }
        JsonSyntax.constrain(field.type, typed.build());
        field.type.constraints.computeIfPresent(
                Constraint.PATTERN, (key, pattern) -> StringValue.of(Patterns.fromXsd(List.of(pattern.text()))));
        return field;
    }
}
