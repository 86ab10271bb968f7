package io.utlx.internal.editor.playground;

import io.utlx.Utlx;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a playground is started with.
 *
 * @param folder the only one that it reads and writes
 * @param script the file in that folder to start with, which need not exist; without one, an example
 * @param inputs files that are read once, at the start, by the name of their input; those under other names take the
 *     inputs that are left, in order
 * @param engine gives a new builder each time, with the dialect and the limits
 * @param routeOptions the endpoint options that make a route compute as this engine does
 * @param port 0 for any that is free
 */
public record Setup(
        Path folder,
        @Nullable String script,
        Map<String, Path> inputs,
        Supplier<Utlx.Builder> engine,
        Map<String, String> routeOptions,
        int port) {}
