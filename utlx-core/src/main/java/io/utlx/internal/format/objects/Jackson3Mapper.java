package io.utlx.internal.format.objects;

import io.utlx.error.OutputException;
import io.utlx.internal.base.Wording;
import io.utlx.internal.format.MemoryOutput;
import io.utlx.internal.format.json.JsonWriter;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An application's mapper of Jackson 3, called by reflection and through JSON text, so that we do not depend on it. */
final class Jackson3Mapper extends BeanMapper {
    private static final String MAPPER_CLASS = "tools.jackson.databind.ObjectMapper";
    private static final int LONGEST_REASON = 400;

    private final Object mapper;
    private final Method write;
    private final Method read;

    private Jackson3Mapper(Object mapper, Class<?> type) {
        this.mapper = mapper;
        try {
            this.write = type.getMethod("writeValueAsString", Object.class);
            this.read = type.getMethod("readValue", byte[].class, Class.class);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException("This version of Jackson lacks " + e.getMessage(), e);
        }
    }

    /** Null unless the object is such a mapper. */
    static @Nullable BeanMapper ofAny(Object mapper) {
        for (Class<?> type = mapper.getClass(); type != null; type = type.getSuperclass()) {
            if (type.getName().equals(MAPPER_CLASS)) {
                return new Jackson3Mapper(mapper, type);
            }
        }
        return null;
    }

    @Override
    void write(Object bean, JavaReader reader) {
        try {
            reader.addJson((String) write.invoke(mapper, bean));
        } catch (ReflectiveOperationException e) {
            throw reader.assembler().error(reason(e));
        }
    }

    @Override
    @Nullable
    Object bind(Value value, Class<?> type, Budget budget) {
        try {
            return read.invoke(mapper, MemoryOutput.of(JsonWriter.COMPACT, value, budget), type);
        } catch (ReflectiveOperationException e) {
            throw new OutputException("Cannot write $ as " + type.getTypeName() + ": " + reason(e));
        }
    }

    private static String reason(ReflectiveOperationException e) {
        Throwable failure = e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e;
        return Wording.clip(Objects.toString(failure.getMessage(), failure.toString()), LONGEST_REASON);
    }
}
