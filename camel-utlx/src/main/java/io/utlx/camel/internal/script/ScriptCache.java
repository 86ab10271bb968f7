package io.utlx.camel.internal.script;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Compiled scripts whose keys may come from outside. A hit takes no lock, which rules out an order of use: when the
 * cache is full it starts again.
 */
public final class ScriptCache<T> {
    private static final int MOST_ENTRIES = 128;
    private static final int LONGEST_KEY = 32 * 1024;

    private final Map<String, T> entries = new ConcurrentHashMap<>();

    public T get(String key, Supplier<T> compile) {
        T script = entries.get(key);
        if (script == null) {
            script = compile.get();
            if (entries.size() >= MOST_ENTRIES) {
                entries.clear();
            }
            if (key.length() <= LONGEST_KEY) {
                entries.put(key, script);
            }
        }
        return script;
    }

    public void clear() {
        entries.clear();
    }
}
