package io.utlx.benchmarks;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Loads an engine with its own copy of every library, so that the JIT compiler fits Jackson to that engine alone. */
public final class Isolated {
    private Isolated() {}

    /**
     * Gives what maps the workload's message once.
     *
     * @param classes a class path that comes before the JVM's own, or nothing
     */
    static Callable<?> load(Engine engine, Workload workload, String classes) throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry :
                (classes + File.pathSeparator + System.getProperty("java.class.path")).split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        ClassLoader loader = new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
        // Camel looks for its components there.
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return (Callable<?>) loader.loadClass(Isolated.class.getName())
                    .getMethod("prepare", String.class, String.class)
                    .invoke(null, engine.name(), workload.name());
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    /** Called in the new class loader, and so with the JDK's types only. */
    public static Callable<byte[]> prepare(String engine, String workload) throws Exception {
        Mapper mapper = Engine.valueOf(engine).prepare(Workload.valueOf(workload));
        byte[] message = Workload.valueOf(workload).message();
        // What a library loads on first use is then found in this loader too.
        mapper.map(message);
        return () -> mapper.map(message);
    }
}
