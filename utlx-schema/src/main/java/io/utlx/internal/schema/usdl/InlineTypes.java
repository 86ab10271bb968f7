package io.utlx.internal.schema.usdl;

import io.utlx.internal.schema.usdl.Definition.Container;
import io.utlx.internal.schema.usdl.Definition.Enumeration;
import io.utlx.internal.schema.usdl.Definition.Primitive;
import io.utlx.internal.schema.usdl.Definition.Union;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.Value;
import java.util.List;

/** For readers: makes entries of the anonymous types that cannot be said where they stand. */
public record InlineTypes(Schema schema) {

    /** The type with its list, map and null as one use of a type. */
    public TypeRef single(Field shape, String owner) {
        TypeRef type = shape.type;
        if (!shape.isSingle()) {
            type = TypeRef.named(define(schema.reserveInline(owner), shape, owner).name);
        }
        if (shape.nullable) {
            List<TypeRef> options = List.of(TypeRef.of(Scalar.NULL), type);
            type = TypeRef.named(schema.define(new Union(schema.reserveInline(owner), options)).name);
        }
        return type;
    }

    /** A list of the element. */
    public Field listOf(Field element, String owner) {
        Field list = Field.unnamed(single(element, owner));
        list.array = true;
        return list;
    }

    /** A map to the value. */
    public Field mapOf(Field value, String owner) {
        Field map = value.map || value.nullable ? Field.unnamed(single(value, owner)) : value;
        map.map = true;
        return map;
    }

    /** Defines the reserved name as this list, map or simple type. */
    public Definition define(String name, Field shape, String owner) {
        if (shape.isSingle()) {
            return schema.define(simple(name, shape.type));
        }
        if (shape.map && shape.array) {
            String list = container(schema.reserveInline(owner), shape, owner).name;
            return schema.define(new Container(name, TypeRef.named(list), true));
        }
        return container(name, shape, owner);
    }

    private Container container(String name, Field shape, String owner) {
        TypeRef item = shape.type.isRefined()
                ? TypeRef.named(schema.define(simple(schema.reserveInline(owner), shape.type)).name)
                : shape.type;
        Container container = new Container(name, item, !shape.array);
        container.item.minItems = shape.minItems;
        container.item.maxItems = shape.maxItems;
        return schema.define(container);
    }

    private static Definition simple(String name, TypeRef type) {
        if (!(type.constraints.get(Constraint.ENUM) instanceof ArrayValue values)
                || !values.asList().stream().allMatch(Value::isScalar)) {
            return new Primitive(name, type);
        }
        Enumeration enumeration = new Enumeration(name);
        values.forEach(value -> enumeration.symbols.add(Enumeration.Symbol.of(value)));
        type.constraints.clear();
        enumeration.type = type.builtIn == Scalar.STRING || type.builtIn == Scalar.ANY ? null : type;
        return enumeration;
    }
}
