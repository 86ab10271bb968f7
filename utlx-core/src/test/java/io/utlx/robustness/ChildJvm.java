package io.utlx.robustness;

import io.utlx.internal.limit.CountedClock;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.Serializable;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** Hands each test with {@link OwnHeap} to a child JVM, which serves the like tests of one class in turn. */
final class ChildJvm implements InvocationInterceptor {
    private static final int BALLAST_BLOCK = 16 * 1024;

    private record Call(Class<?> test, String method, Class<?>[] types, Object[] arguments) implements Serializable {}

    @Override
    public void interceptTestMethod(
            Invocation<Void> here, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Exception {
        here.skip();
        Method method = call.getExecutable();
        OwnHeap heap = AnnotationSupport.findAnnotation(method, OwnHeap.class)
                .orElseGet(() -> call.getTargetClass().getAnnotation(OwnHeap.class));
        ExtensionContext ofClass = context;
        while (ofClass.getTestMethod().isPresent()) {
            ofClass = ofClass.getParent().orElseThrow();
        }
        ofClass.getStore(ExtensionContext.Namespace.create(ChildJvm.class))
                .getOrComputeIfAbsent(heap, Child::new, Child.class)
                .run(new Call(
                        call.getTargetClass(),
                        method.getName(),
                        method.getParameterTypes(),
                        call.getArguments().toArray()));
    }

    @Override
    public void interceptTestTemplateMethod(
            Invocation<Void> here, ReflectiveInvocationContext<Method> call, ExtensionContext context)
            throws Exception {
        interceptTestMethod(here, call, context);
    }

    private static final class Child implements AutoCloseable {
        private final OwnHeap heap;
        private Process process;

        Child(OwnHeap heap) {
            this.heap = heap;
        }

        void run(Call call) throws IOException, InterruptedException {
            if (process == null || !process.isAlive()) {
                process = start();
            }
            ObjectOutputStream request = new ObjectOutputStream(process.getOutputStream());
            request.writeObject(call);
            request.flush();
            String failure;
            try {
                failure = new ObjectInputStream(process.getInputStream()).readUTF();
            } catch (EOFException e) {
                failure = "The JVM exited with the code " + process.waitFor() + "; 3 means that its heap ran out";
            }
            if (!failure.isEmpty()) {
                throw new AssertionError(failure);
            }
        }

        private Process start() throws IOException {
            return new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx" + Integer.getInteger("utlx.heap", heap.megabytes()) + "m",
                            // Both are named, since their defaults depend on the machine.
                            "-XX:+Use" + System.getProperty("utlx.collector", "G1") + "GC",
                            "-XX:ParallelGCThreads=" + Integer.getInteger("utlx.collectorThreads", 1),
                            "-XX:" + (heap.exits() ? "+" : "-") + "ExitOnOutOfMemoryError",
                            "-XX:+DisplayVMOutputToStderr",
                            "-Xlog:disable",
                            "-cp",
                            System.getProperty("java.class.path"),
                            ChildJvm.class.getName(),
                            String.valueOf(heap.crowded()))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        }

        @Override
        public void close() {
            if (process != null) {
                process.destroy();
            }
        }
    }

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        CountedClock.install();
        long inUse = Boolean.parseBoolean(arguments[0]) ? Runtime.getRuntime().maxMemory() / 3 : 0;
        byte[][] ballast = new byte[(int) (inUse / BALLAST_BLOCK)][BALLAST_BLOCK];
        try {
            while (true) {
                Call call = (Call) new ObjectInputStream(System.in).readObject();
                System.gc();
                String failure = failureOf(call);
                ObjectOutputStream reply = new ObjectOutputStream(System.out);
                reply.writeUTF(failure.substring(0, Math.min(failure.length(), 10_000)));
                reply.flush();
            }
        } catch (EOFException parentIsGone) {
            Reference.reachabilityFence(ballast);
        }
    }

    private static String failureOf(Call call) {
        try {
            Method method = call.test.getDeclaredMethod(call.method, call.types);
            ReflectionSupport.invokeMethod(method, ReflectionSupport.newInstance(call.test), call.arguments);
            return "";
        } catch (Throwable e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            return trace.toString();
        }
    }
}
