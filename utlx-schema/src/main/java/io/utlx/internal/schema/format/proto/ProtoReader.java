package io.utlx.internal.schema.format.proto;

import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Definition;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Structure;
import io.utlx.internal.schema.usdl.Field;
import io.utlx.internal.schema.usdl.Schema;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.internal.schema.usdl.Vocabulary;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Makes USDL of a parsed {@code .proto} file. */
final class ProtoReader {
    private final ProtoFile file;
    private final Schema schema;
    private final String packagePrefix;

    /** Each type by its key. */
    private final Map<String, ProtoFile.Declared> declared = new LinkedHashMap<>();

    ProtoReader(ProtoFile file, Conversion conversion) {
        this.file = file;
        this.schema = new Schema(conversion);
        this.packagePrefix = file.packageName == null ? "" : file.packageName + ".";
    }

    Schema read() {
        schema.namespace = file.packageName;
        schema.imports = file.imports;
        declare(file.top, "");
        declared.forEach((key, type) -> {
            Definition definition = type instanceof ProtoFile.Message message
                    ? structure(key, message)
                    : enumeration(key, (ProtoFile.EnumType) type);
            definition.documentation = type.comment;
            definition.reserved.addAll(type.reserved);
            definition.reservedNames.addAll(type.reservedNames);
            schema.define(definition);
        });
        return schema;
    }

    private void declare(ProtoFile.Message scope, String prefix) {
        scope.enums.forEach(type -> declared.put(schema.reserve(prefix + type.name), type));
        scope.messages.forEach(type -> declared.put(schema.reserve(prefix + type.name), type));
        scope.messages.forEach(type -> declare(type, prefix + type.name + "."));
    }

    private static Enumeration enumeration(String key, ProtoFile.EnumType type) {
        Enumeration enumeration = new Enumeration(key);
        enumeration.symbols.addAll(type.values);
        return enumeration;
    }

    private Structure structure(String key, ProtoFile.Message message) {
        Structure structure = new Structure(key);
        message.fields.stream()
                .sorted(Comparator.comparingInt(ProtoFile.Member::number))
                .forEach(member -> structure.fields.add(field(member, key)));
        return structure;
    }

    private Field field(ProtoFile.Member member, String scope) {
        schema.conversion.count();
        Field field = new Field(member.name(), type(member.type(), scope, scope + "." + member.name()));
        field.number = member.number();
        field.oneof = member.oneof();
        field.documentation = member.comment();
        field.array = "repeated".equals(member.label());
        String keyType = member.keyType();
        if (keyType != null) {
            field.map = true;
            field.keyType =
                    keyType.matches("string|bool|int32") ? Vocabulary.PROTO.read(keyType) : TypeRef.named(keyType);
        }
        boolean message = field.type.builtIn == null
                ? declared.get(field.type.name) instanceof ProtoFile.Message
                : member.type().contains(".") || !Vocabulary.PROTO.has(member.type());
        if ("required".equals(member.label())) {
            field.required = true;
        } else if ("optional".equals(member.label()) || field.oneof != null || (message && field.isSingle())) {
            field.required = false;
        }
        return field;
    }

    private TypeRef type(String written, String scope, String place) {
        boolean absolute = written.startsWith(".");
        String name = absolute ? written.substring(1) : written;
        if (!absolute && !name.contains(".") && Vocabulary.PROTO.has(name)) {
            return Vocabulary.PROTO.read(name);
        }
        // From the innermost scope outwards, through the parts of the package too.
        String prefix = absolute ? "" : packagePrefix + scope + ".";
        while (true) {
            String full = prefix + name;
            if (full.startsWith(packagePrefix) && declared.containsKey(full.substring(packagePrefix.length()))) {
                return TypeRef.named(full.substring(packagePrefix.length()));
            }
            if (prefix.isEmpty()) {
                return name.contains(".") && Vocabulary.PROTO.has(name)
                        ? Vocabulary.PROTO.read(name)
                        : TypeRef.foreign(name, place, schema.conversion);
            }
            schema.conversion.budget().tick(prefix.length());
            prefix = prefix.substring(0, prefix.lastIndexOf('.', prefix.length() - 2) + 1);
        }
    }
}
