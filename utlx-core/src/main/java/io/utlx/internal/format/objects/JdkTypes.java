package io.utlx.internal.format.objects;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.std.CalendarSerializer;
import com.fasterxml.jackson.databind.ser.std.DateSerializer;
import java.io.IOException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets beans hold dates, times and optionals without Jackson's modules for them, and our own values too. */
final class JdkTypes extends SimpleModule {
    private static final long serialVersionUID = 1L;

    @Override
    public void setupModule(SetupContext context) {
        context.addSerializers(new Serializers.Base() {
            @Override
            public @Nullable JsonSerializer<?> findSerializer(
                    SerializationConfig config, JavaType type, BeanDescription description) {
                return JavaReader.insistsOn(type.getRawClass()) ? new HandBack(type.getRawClass(), null) : null;
            }
        });
        context.addDeserializers(new Deserializers.Base() {
            @Override
            public @Nullable JsonDeserializer<?> findBeanDeserializer(
                    JavaType type, DeserializationConfig config, BeanDescription description) {
                Jackson3Trees trees = Jackson3Trees.of(type.getRawClass());
                if (trees != null) {
                    return new TreeParser(trees, type.getRawClass());
                }
                if (type.hasRawClass(Optional.class)) {
                    return new OptionalParser(type.containedTypeOrUnknown(0));
                }
                return JavaTimes.canParse(type.getRawClass()) ? new TimeParser(type.getRawClass(), null) : null;
            }
        });
        context.addKeyDeserializers((type, config, description) ->
                JavaTimes.canParse(type.getRawClass()) ? new TimeKeyParser(type.getRawClass()) : null);
    }

    /** The formatter for the pattern of a property's {@code @JsonFormat}, if it has one that suits the type. */
    private static @Nullable DateTimeFormatter formatter(JsonFormat.Value format, Class<?> type) {
        if (!format.hasPattern() || JavaTimes.query(type) == null) {
            return null;
        }
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern(
                format.getPattern(), format.hasLocale() ? format.getLocale() : Locale.ENGLISH);
        if (format.hasTimeZone()) {
            return formatter.withZone(format.getTimeZone().toZoneId());
        }
        return type == Instant.class ? formatter.withZone(ZoneOffset.UTC) : formatter;
    }

    /** Passes the object through the generator to the {@link JavaReader}. */
    private static final class HandBack extends JsonSerializer<Object> implements ContextualSerializer {
        private final Class<?> type;
        private final @Nullable DateTimeFormatter formatter;

        HandBack(Class<?> type, @Nullable DateTimeFormatter formatter) {
            this.type = type;
            this.formatter = formatter;
        }

        @Override
        public JsonSerializer<?> createContextual(SerializerProvider provider, @Nullable BeanProperty property)
                throws JsonMappingException {
            if (property == null) {
                return this;
            }
            JsonFormat.Value format = property.findPropertyFormat(provider.getConfig(), type);
            if (format.hasPattern() || format.hasShape()) {
                if (Date.class.isAssignableFrom(type)) {
                    return DateSerializer.instance.createContextual(provider, property);
                }
                if (Calendar.class.isAssignableFrom(type)) {
                    return CalendarSerializer.instance.createContextual(provider, property);
                }
            }
            return new HandBack(type, formatter(format, type));
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, @Nullable Object object) {
            return object == null || (object instanceof Optional<?> optional && optional.isEmpty());
        }

        @Override
        public void serialize(Object object, JsonGenerator generator, SerializerProvider provider) throws IOException {
            generator.writeEmbeddedObject(formatter == null ? object : formatter.format((TemporalAccessor) object));
        }

        @Override
        public void serializeWithType(
                Object object, JsonGenerator generator, SerializerProvider provider, TypeSerializer types)
                throws IOException {
            serialize(object, generator, provider);
        }
    }

    private static final class TimeParser extends JsonDeserializer<Object> implements ContextualDeserializer {
        private final Class<?> type;
        private final @Nullable DateTimeFormatter formatter;

        TimeParser(Class<?> type, @Nullable DateTimeFormatter formatter) {
            this.type = type;
            this.formatter = formatter;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
            return property == null
                    ? this
                    : new TimeParser(type, formatter(property.findPropertyFormat(context.getConfig(), type), type));
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.currentToken().isScalarValue()) {
                return context.handleUnexpectedToken(type, parser);
            }
            String text = parser.getText();
            TemporalQuery<Object> query = JavaTimes.query(type);
            try {
                // A date that a script has computed is in ISO 8601, whatever the pattern.
                return formatter != null && query != null && fits(formatter, text)
                        ? formatter.parse(text, query)
                        : JavaTimes.parse(text, type);
            } catch (DateTimeException e) {
                throw context.weirdStringException(
                        text, type, formatter == null ? "expected ISO 8601" : "expected ISO 8601 or its pattern");
            }
        }

        private static boolean fits(DateTimeFormatter formatter, String text) {
            ParsePosition position = new ParsePosition(0);
            return formatter.parseUnresolved(text, position) != null && position.getIndex() == text.length();
        }
    }

    private static final class TimeKeyParser extends KeyDeserializer {
        private final Class<?> type;

        TimeKeyParser(Class<?> type) {
            this.type = type;
        }

        @Override
        public Object deserializeKey(String key, DeserializationContext context) throws IOException {
            try {
                return JavaTimes.parse(key, type);
            } catch (DateTimeException e) {
                throw context.weirdKeyException(type, key, "expected ISO 8601");
            }
        }
    }

    private static final class TreeParser extends JsonDeserializer<Object> {
        private final Jackson3Trees trees;
        private final Class<?> type;

        TreeParser(Jackson3Trees trees, Class<?> type) {
            this.trees = trees;
            this.type = type;
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode tree = context.readTree(parser);
            Object copy = trees.copyOf(tree);
            return type.isInstance(copy)
                    ? copy
                    : context.reportInputMismatch(
                            type, "it is a %s", copy.getClass().getSimpleName());
        }

        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            Object node = trees.copyOf(NullNode.getInstance());
            return type.isInstance(node) ? node : null;
        }
    }

    private static final class OptionalParser extends JsonDeserializer<Optional<?>> {
        private final JavaType content;

        OptionalParser(JavaType content) {
            this.content = content;
        }

        @Override
        public Optional<?> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Optional.ofNullable(context.readValue(parser, content));
        }

        @Override
        public Optional<?> getNullValue(DeserializationContext context) {
            return Optional.empty();
        }
    }
}
