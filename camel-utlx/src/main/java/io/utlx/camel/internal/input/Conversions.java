package io.utlx.camel.internal.input;

import java.io.InputStream;
import java.lang.reflect.Field;
import java.util.List;
import org.apache.camel.Exchange;
import org.apache.camel.TypeConverter;
import org.apache.camel.spi.TypeConverterRegistry;
import org.jspecify.annotations.Nullable;

/** Tells a document in another library's class, such as a buffer, from a bean. */
final class Conversions {
    private Conversions() {}

    /**
     * The content as a stream, if a converter is declared for its class. A fallback converter does not count: it would
     * marshal a bean, and the registry lists it for a class only once some route has used it so.
     */
    static @Nullable InputStream toStream(Object content, Exchange exchange) {
        TypeConverterRegistry registry = exchange.getContext().getTypeConverterRegistry();
        TypeConverter converter = registry.lookup(InputStream.class, content.getClass());
        if (converter == null || isFallback(converter, registry, content)) {
            return null;
        }
        Object converted = converter.convertTo(InputStream.class, exchange, content);
        return converted instanceof InputStream stream ? stream : null;
    }

    /** No method of a registry lists its fallbacks. Where its field cannot be read, only machinery converts. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean isFallback(TypeConverter converter, TypeConverterRegistry registry, Object content) {
        try {
            for (Object entry : (List<?>) field(registry, "fallbackConverters")) {
                if (field(entry, "fallbackTypeConverter") == converter) {
                    return true;
                }
            }
            return false;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return !Machinery.includes(content);
        }
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return field.get(owner);
                }
            }
        }
        throw new NoSuchFieldException(name);
    }
}
