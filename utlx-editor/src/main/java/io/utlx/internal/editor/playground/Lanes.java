package io.utlx.internal.editor.playground;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs work in named lanes. New work interrupts what still runs in its lane, and an interrupt ends a script's run. */
final class Lanes {
    private final ExecutorService threads;
    private final Map<String, Future<?>> running = new ConcurrentHashMap<>();

    Lanes(ExecutorService threads) {
        this.threads = threads;
    }

    <T> T run(String lane, Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Future<?> older = running.put(lane, task);
        if (older != null) {
            older.cancel(true);
        }
        try {
            threads.execute(task);
            return task.get();
        } catch (CancellationException e) {
            throw new Rejection(Rejection.SUPERSEDED, "A newer request took the place of this one.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Rejection(Rejection.SUPERSEDED, "The playground is stopping.");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            running.remove(lane, task);
        }
    }
}
