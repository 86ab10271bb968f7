package io.utlx.camel.internal.input;

import java.util.Arrays;
import java.util.List;

/**
 * Knows the objects that run a route, such as a servlet response or an exchange. They must never be read as beans:
 * their getters have effects, and lead to everything else in the application.
 */
final class Machinery {
    private static final List<String> PACKAGES = List.of(
            "org.apache.camel.",
            "org.apache.kafka.",
            "org.springframework.",
            "jakarta.",
            "javax.servlet.",
            "io.netty.",
            "io.undertow.",
            "io.vertx.",
            "java.security.",
            "java.util.concurrent.Executor",
            "java.util.Iterator",
            "java.lang.AutoCloseable",
            "java.lang.ClassLoader",
            "java.lang.Runnable");

    private static final ClassValue<Boolean> IS_MACHINERY = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            Class<?> parent = type.getSuperclass();
            return PACKAGES.stream().anyMatch(type.getName()::startsWith)
                    || (parent != null && get(parent))
                    || Arrays.stream(type.getInterfaces()).anyMatch(this::get);
        }
    };

    private Machinery() {}

    static boolean includes(Object object) {
        return !(object instanceof Enum) && IS_MACHINERY.get(object.getClass());
    }
}
