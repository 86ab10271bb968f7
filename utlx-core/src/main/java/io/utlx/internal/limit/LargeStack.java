package io.utlx.internal.limit;

import io.utlx.config.Limits;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Lends work a stack that is as deep as the limits allow, which the caller's may not be. The work runs on a thread of
 * its own while the caller waits, so the two never touch a run's state at the same time.
 */
public final class LargeStack {
    /** For one call or level of nesting. The system commits only the pages that are used. */
    private static final long BYTES_PER_LEVEL = 16 << 10;

    private static final long SMALLEST = 8 << 20;
    private static final long LARGEST = 512 << 20;

    private LargeStack() {}

    /** The result of the work, or what it throws. An interrupt of the caller is passed on, and stays set. */
    public static <T> T run(Limits limits, Supplier<T> work) {
        long size = Math.min(SMALLEST + ((long) limits.maxDepth() + limits.maxRecursion()) * BYTES_PER_LEVEL, LARGEST);
        return run(size, work);
    }

    /** The same, on a stack of so many bytes. */
    public static <T> T run(long size, Supplier<T> work) {
        Thread[] worker = new Thread[1];
        CompletableFuture<T> result = CompletableFuture.supplyAsync(work, task -> {
            worker[0] = new Worker(task, size);
            worker[0].start();
        });
        await(worker[0]);
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof StackOverflowError) {
                throw Limit.stackExhausted();
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }

    /** The current thread, or the host's thread that it stands in for. */
    static Thread caller() {
        return Thread.currentThread() instanceof Worker worker ? worker.caller : Thread.currentThread();
    }

    private static final class Worker extends Thread {
        private final Thread caller = caller();

        Worker(Runnable task, long stackSize) {
            super(null, task, currentThread().getName() + " (utlx)", stackSize);
        }
    }

    private static void await(Thread worker) {
        boolean interrupted = false;
        while (worker.isAlive()) {
            try {
                worker.join();
            } catch (InterruptedException e) {
                interrupted = true;
                worker.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
