package io.utlx.internal.schema.format;

import io.utlx.config.Format;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.Options;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.registry.Codecs;
import io.utlx.internal.schema.usdl.Constraint;
import io.utlx.internal.schema.usdl.Conversion;
import io.utlx.internal.schema.usdl.Literals;
import io.utlx.internal.schema.usdl.TypeRef;
import io.utlx.udm.Annotation;
import io.utlx.udm.ArrayValue;
import io.utlx.udm.BooleanValue;
import io.utlx.udm.NumberValue;
import io.utlx.udm.ObjectValue;
import io.utlx.udm.StringValue;
import io.utlx.udm.Value;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the formats that are written in JSON. Nothing here fails on a member of an unexpected type. */
public final class JsonSyntax {
    /** Makes a schema of a document. */
    public interface Interpreter {
        Reading interpret(Value document, Conversion conversion);
    }

    private JsonSyntax() {}

    public static SchemaCodec.Parser parser(Options options, Interpreter interpreter) {
        Charset encoding = options.inputEncoding();
        DocumentReader json =
                Codecs.reader(Format.JSON, new Options(ObjectValue.EMPTY, options.dialect()), Projection.ALL);
        return source -> interpreter.interpret(
                json.read(source.with(SchemaCodec.text(source, encoding, false))), new Conversion(source.budget()));
    }

    public static @Nullable String text(ObjectValue object, String key) {
        return object.get(key) instanceof StringValue text ? text.text() : null;
    }

    public static ObjectValue object(Value value) {
        return value instanceof ObjectValue object ? object : ObjectValue.EMPTY;
    }

    public static List<Value> list(Value value) {
        return value instanceof ArrayValue array ? array.asList() : List.of();
    }

    /** The strings of an array, or a single one. */
    public static List<String> texts(Value value) {
        return (value instanceof ArrayValue array ? array.asList() : List.of(value))
                .stream().filter(StringValue.class::isInstance).map(Value::text).toList();
    }

    /** The value with this {@code .^schemaType}, if it is an object. */
    public static Value marked(Value value, String schemaType) {
        return value instanceof ObjectValue object
                ? Annotation.of(Map.of("schemaType", schemaType)).attachTo(object)
                : value;
    }

    /** Puts the keywords that are constraints of USDL, and have a value that one can have, on the type. */
    public static void constrain(TypeRef type, ObjectValue keywords) {
        for (Constraint constraint : Constraint.values()) {
            Value value = keywords.get(constraint.keyword());
            boolean fits = switch (constraint) {
                case PATTERN, FORMAT -> value instanceof StringValue;
                case ENUM -> !list(value).isEmpty();
                case MIN_LENGTH, MAX_LENGTH -> count(value) != null;
                case PRECISION, SCALE -> false;
                default ->
                    value instanceof NumberValue
                            || (constraint.isExclusive() && value instanceof BooleanValue)
                            || (type.builtIn != null
                                    && type.builtIn.isTemporal()
                                    && Literals.hasType(value, type.builtIn));
            };
            if (fits) {
                type.constraints.put(constraint, value);
            }
        }
        type.settleExclusiveFlags();
    }

    public static @Nullable Integer count(Value value) {
        Integer number = Literals.wholeNumber(value);
        return value instanceof NumberValue && number != null && number >= 0 ? number : null;
    }
}
