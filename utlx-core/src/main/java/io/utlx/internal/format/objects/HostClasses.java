package io.utlx.internal.format.objects;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;

/** Tells which of the host's classes are read as beans, without loading Databind. */
final class HostClasses {
    private static final ClassValue<Boolean> NEEDS_JACKSON = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isAnnotated(type) || (!type.isEnum() && hasProperties(type));
        }
    };

    /** Their getters have effects, and lead to everything else in the application. */
    private static final Set<String> ROUTING = Set.of(
            "org.apache.camel.Exchange",
            "org.apache.camel.Message",
            "org.apache.camel.CamelContext",
            "org.apache.camel.Route",
            "org.apache.camel.Service",
            "org.apache.camel.StreamCache",
            "org.apache.camel.WrappedFile",
            "org.apache.camel.spi.BeanRepository",
            "org.apache.camel.spi.UnitOfWork");

    private static final ClassValue<Boolean> RUNS_ROUTES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return ROUTING.contains(type.getName())
                    || (type.getSuperclass() != null && get(type.getSuperclass()))
                    || Arrays.stream(type.getInterfaces()).anyMatch(this::get);
        }
    };

    private HostClasses() {}

    /** Whether the class is one of those that Camel runs routes with, which must never be read as a bean. */
    static boolean runsRoutes(Class<?> type) {
        return RUNS_ROUTES.get(type);
    }

    /** Whether the class has Jackson's annotations, or is an iterable with properties beside its elements. */
    static boolean needsJackson(Class<?> type) {
        return NEEDS_JACKSON.get(type);
    }

    private static boolean isAnnotated(Class<?> type) {
        return Stream.<AnnotatedElement[]>of(
                                new AnnotatedElement[] {type}, type.getDeclaredFields(), type.getDeclaredMethods())
                        .flatMap(Arrays::stream)
                        .flatMap(element -> Arrays.stream(element.getAnnotations()))
                        .anyMatch(annotation ->
                                annotation.annotationType().getName().startsWith("com.fasterxml."))
                || Arrays.stream(type.getInterfaces()).anyMatch(HostClasses::isAnnotated);
    }

    private static boolean hasProperties(Class<?> type) {
        return type.isRecord() || Arrays.stream(type.getMethods()).anyMatch(HostClasses::isGetter);
    }

    private static boolean isGetter(Method method) {
        return method.getName().startsWith("get")
                && method.getParameterCount() == 0
                && method.getDeclaringClass() != Object.class;
    }
}
