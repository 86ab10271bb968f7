package io.utlx.internal.format.objects;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.utlx.error.OutputException;
import io.utlx.error.UtlxException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.Projection;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.internal.limit.Limit;
import io.utlx.udm.Value;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Records, beans and JsonNodes, through Jackson Databind, which nothing loads before this class. */
final class Beans {
    private static final int SHOWN_STEPS = 12;
    private static final Pattern LONG_QUOTE = Pattern.compile("(\"[^\"]{40})[^\"]+\"");

    private static final ObjectMapper MAPPER = JsonMapper.builder(unconstrained())
            .addModule(new JdkTypes())
            .defaultLocale(Locale.ENGLISH)
            // The assembler finds cycles of any length.
            .disable(SerializationFeature.FAIL_ON_SELF_REFERENCES)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            // An XML element that occurs once is no array.
            .enable(DeserializationFeature.ACCEPT_SINGLE_VALUE_AS_ARRAY)
            .addHandler(new SkipNamespaceDeclarations())
            .build();

    private Beans() {}

    /** What it reads is our own output, which our limits have passed. */
    private static JsonFactory unconstrained() {
        return JsonFactory.builder()
                .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNameLength(Integer.MAX_VALUE)
                        .maxNumberLength(Integer.MAX_VALUE)
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    /** Adds the object to the reader's value, as Jackson would serialize it. */
    static void write(Object object, JavaReader reader) {
        write(object, reader, MAPPER);
    }

    static void write(Object object, JavaReader reader, ObjectMapper mapper) {
        int depth = reader.assembler().depth();
        try {
            mapper.writeValue(new ValueGenerator(reader, mapper), object);
        } catch (IOException e) {
            rethrowOurs(e);
            String reason = e instanceof InvalidDefinitionException invalid && isEmptyBean(invalid)
                    ? "it is a " + invalid.getType().getRawClass().getTypeName() + ", which has no properties to read"
                    : reason(e);
            throw reader.assembler().error(depth, steps(e), reason, e.getCause());
        }
    }

    private static boolean isEmptyBean(InvalidDefinitionException e) {
        return e.getType() != null && reason(e).startsWith("No serializer found");
    }

    /** Binds the JSON output of the value, in which numbers keep their spelling. */
    static @Nullable Object bind(Value value, Class<?> type, Budget budget) {
        return bind(value, type, budget, MAPPER);
    }

    static @Nullable Object bind(Value value, Class<?> type, Budget budget, ObjectMapper mapper) {
        byte[] json = MemoryOutput.of(JsonWriter.COMPACT, value, budget);
        // Our parser, since an application's mapper may be made for another format.
        try (JsonParser parser = MAPPER.createParser(json)) {
            parser.setCodec(mapper);
            return mapper.readValue(parser, type);
        } catch (IOException e) {
            rethrowOurs(e);
            // Jackson's exception is not the cause, since it can quote a whole string of the data.
            throw new OutputException(
                    "Cannot write $" + steps(e) + " as part of " + type.getTypeName() + ": " + reason(e));
        }
    }

    private static void rethrowOurs(IOException wrapper) {
        if (wrapper.getCause() instanceof UtlxException ours) {
            throw ours;
        }
        if (wrapper.getCause() instanceof StackOverflowError) {
            throw Limit.stackExhausted();
        }
    }

    private static String steps(IOException e) {
        List<JsonMappingException.Reference> path = e instanceof JsonMappingException at ? at.getPath() : List.of();
        return path.stream()
                .limit(SHOWN_STEPS)
                .map(step -> step.getFieldName() != null
                        ? Projection.step(step.getFieldName())
                        : step.getIndex() >= 0 ? "[" + step.getIndex() + "]" : "")
                .collect(Collectors.joining("", "", path.size() > SHOWN_STEPS ? "..." : ""));
    }

    private static String reason(IOException e) {
        String message = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.toString();
        return Wording.clip(LONG_QUOTE.matcher(String.valueOf(message)).replaceAll("$1...\""), 240);
    }

    /** A member that no property takes is an error, unless it is only a namespace declaration. */
    private static final class SkipNamespaceDeclarations extends DeserializationProblemHandler {
        @Override
        public boolean handleUnknownProperty(
                DeserializationContext context,
                JsonParser parser,
                JsonDeserializer<?> deserializer,
                Object bean,
                String name) {
            return name.equals("@xmlns") || name.startsWith("@xmlns:");
        }
    }
}
