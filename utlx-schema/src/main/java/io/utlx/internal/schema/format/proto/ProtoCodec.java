package io.utlx.internal.schema.format.proto;

import io.utlx.config.Format;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.schema.format.Reading;
import io.utlx.internal.schema.format.SchemaCodec;
import io.utlx.internal.schema.format.SchemaWriter;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Members;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Protocol Buffers, and their native form. */
public final class ProtoCodec implements SchemaCodec {
    static final int LAST_NUMBER = 536_870_911;

    @Override
    public Parser parser(Options options, Projection whole) {
        Charset encoding = options.inputEncoding();
        NativeForm form = new NativeForm(Set.copyOf(options.texts("arrays")));
        return source -> {
            String text = SchemaCodec.text(source, encoding, false);
            Conversion conversion = new Conversion(source.budget());
            ProtoFile file = new ProtoParser(new ProtoTokens(text, source), conversion).file();
            Schema schema = new ProtoReader(file, conversion).read();
            return new Reading(
                    Format.PROTO, form.of(file), Map.of("schemaType", "proto-schema"), schema, conversion, text);
        };
    }

    @Override
    public SchemaWriter writer(Options options) {
        return new SchemaWriter(Format.PROTO, options) {
            @Override
            protected Value fromUsdl(Schema schema) {
                return StringValue.of(new ProtoDocument(schema).write());
            }

            @Override
            protected Value fromNative(Value value, boolean wasRead, Conversion conversion) {
                throw neitherForm(value, "a whole proto input");
            }
        };
    }

    /** The native form, in which the members with these names are arrays even when single. */
    private record NativeForm(Set<String> arrays) {
        ObjectValue of(ProtoFile file) {
            return types(
                    file.top, new Members().put("package", file.packageName).put("syntax", file.syntax));
        }

        private ObjectValue types(ProtoFile.Message scope, Members members) {
            put(members, "message", scope.messages.stream().map(this::message).toList());
            put(
                    members,
                    "enum",
                    scope.enums.stream().map(NativeForm::enumeration).toList());
            return members.build();
        }

        private void put(Members members, String key, List<ObjectValue> values) {
            if (arrays.contains(key)) {
                members.put(key, ArrayValue.copyOf(values));
            } else {
                members.oneOrMore(key, values);
            }
        }

        private ObjectValue message(ProtoFile.Message message) {
            List<ObjectValue> fields = message.fields.stream()
                    .map(field -> new Members()
                            .put("name", field.name())
                            .put("type", field.keyType() == null ? field.type() : "map")
                            .put("number", field.number())
                            .put("label", field.keyType() == null ? field.label() : "map")
                            .put("oneofGroup", field.oneof())
                            .build())
                    .toList();
            return types(message, new Members().put("name", message.name).put("field", ArrayValue.copyOf(fields)));
        }

        private static ObjectValue enumeration(ProtoFile.EnumType type) {
            List<ObjectValue> values = type.values.stream()
                    .map(symbol -> new Members()
                            .put("name", symbol.value())
                            .put("number", symbol.ordinal())
                            .build())
                    .toList();
            return new Members()
                    .put("name", type.name)
                    .put("value", ArrayValue.copyOf(values))
                    .build();
        }
    }
}
