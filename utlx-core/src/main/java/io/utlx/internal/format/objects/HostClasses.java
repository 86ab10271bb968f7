package io.utlx.internal.format.objects;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Stream;

/** Tells the enums and iterables that are just that from those that have more to them, without loading Databind. */
final class HostClasses {
    private static final ClassValue<Boolean> NEEDS_JACKSON = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isAnnotated(type) || (!type.isEnum() && hasProperties(type));
        }
    };

    private HostClasses() {}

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
