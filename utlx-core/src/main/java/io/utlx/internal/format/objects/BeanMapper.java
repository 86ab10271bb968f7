package io.utlx.internal.format.objects;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.utlx.internal.limit.Budget;
import io.utlx.udm.Value;
import org.jspecify.annotations.Nullable;

/** Who reads and binds beans: we, or the application's own mapper, with its naming, modules and mix-ins. */
public abstract class BeanMapper {
    public static final BeanMapper DEFAULT = new BeanMapper() {
        @Override
        void write(Object bean, JavaReader reader) {
            Beans.write(bean, reader);
        }

        @Override
        @Nullable
        Object bind(Value value, Class<?> type, Budget budget) {
            return Beans.bind(value, type, budget);
        }
    };

    BeanMapper() {}

    /** The application's ObjectMapper, of Jackson 2 or 3; null for any other object. */
    public static @Nullable BeanMapper of(Object mapper) {
        return mapper instanceof ObjectMapper jackson2 ? new Jackson2(jackson2) : Jackson3Mapper.ofAny(mapper);
    }

    /** Adds the bean to the reader's value. */
    abstract void write(Object bean, JavaReader reader);

    abstract @Nullable Object bind(Value value, Class<?> type, Budget budget);

    private static final class Jackson2 extends BeanMapper {
        private final ObjectMapper mapper;

        Jackson2(ObjectMapper mapper) {
            this.mapper = mapper;
        }

        @Override
        void write(Object bean, JavaReader reader) {
            Beans.write(bean, reader, mapper);
        }

        @Override
        @Nullable
        Object bind(Value value, Class<?> type, Budget budget) {
            return Beans.bind(value, type, budget, mapper);
        }
    }
}
