package io.utlx.internal.schema.format.tsch;

import io.utlx.config.Format;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.Options;
import io.utlx.internal.schema.format.JsonSyntax;
import io.utlx.internal.schema.format.Patterns;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Names;
import io.utlx.internal.schema.usdl.Resolved;
import io.utlx.internal.schema.usdl.Scalar;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.Vocabulary;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes Table Schema. */
final class TschWriter extends SchemaWriter {
    private final boolean strict;

    TschWriter(Options options) {
        super(Format.TSCH, options);
        strict = options.flag("strict", true);
    }

    @Override
    protected Value fromNative(Value value, boolean wasRead, Conversion conversion) {
        if (!strict) {
            return value;
        }
        if (!(JsonSyntax.object(value).get("fields") instanceof ArrayValue fields)) {
            throw neitherForm(value, "an object with an array named fields");
        }
        for (int i = 0; i < fields.size(); i++) {
            if (JsonSyntax.object(fields.get(i)).get("name").isNull()) {
                throw Conversion.error("fields[" + i + "]", "a field must be an object with a name");
            }
        }
        return value;
    }

    @Override
    protected Value fromUsdl(Schema schema) {
        Structure table = table(schema);
        List<Structure> written = schema.lineage(table);
        List<String> others = schema.structures().stream()
                .filter(each -> !written.contains(each))
                .map(each -> each.name)
                .toList();
        if (!others.isEmpty()) {
            schema.conversion.warn("the table is " + table.name + ", so the fields of these structures are left out: "
                    + Wording.list(others));
        }
        Names names = new Names(UnaryOperator.identity());
        List<ObjectValue> columns = schema.allFields(table).stream()
                .map(field -> column(field, names, schema))
                .toList();
        boolean hasForeignKeys =
                table.foreignKeys != null && !(table.foreignKeys instanceof ArrayValue keys && keys.isEmpty());
        return new Members()
                .put("fields", ArrayValue.copyOf(columns))
                .oneOrMore(
                        "primaryKey",
                        schema.keyOf(table).stream().map(StringValue::of).toList())
                .put("foreignKeys", hasForeignKeys ? table.foreignKeys : null)
                .build();
    }

    private static Structure table(Schema schema) {
        if (schema.root == null) {
            return schema.structures().stream()
                    .findFirst()
                    .orElseThrow(() -> Conversion.error("%types", "a table needs a structure, and there is none"));
        }
        Definition root = schema.resolve(schema.type(schema.root)).definition();
        // A list of records is a table too.
        if (root instanceof Container list && !list.item.map) {
            root = schema.resolve(list.item.type).definition();
        }
        if (root instanceof Structure structure) {
            return structure;
        }
        throw Conversion.error("%root", "a table needs a structure, and " + schema.root + " is none");
    }

    private static ObjectValue column(Field field, Names names, Schema schema) {
        Resolved type = schema.resolve(field.type);
        Members constraints = new Members().flag("required", field.isRequired() && !field.nullable);
        if (field.isSingle()) {
            type.constraints().forEach((constraint, value) -> {
                if (constraint == Constraint.PATTERN) {
                    constraints.put("pattern", Patterns.toXsd(value.text(), field.path, schema.conversion));
                } else if (constraint.isBound()
                        || constraint == Constraint.MIN_LENGTH
                        || constraint == Constraint.MAX_LENGTH) {
                    constraints.put(constraint.keyword(), value);
                }
            });
            constraints.list("enum", type.allowedValues());
        }
        return new Members()
                .put("name", names.claim(field.name, field.path))
                .put("type", field.map ? "object" : field.array ? "array" : Vocabulary.TABLE.write(type))
                .put("format", field.isSingle() && type.scalar() == Scalar.BINARY ? "binary" : null)
                .put("description", field.documentation)
                .object("constraints", constraints)
                .build();
    }
}
