package io.utlx.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** The program in an {@link EngineJvm}: it gives its output, and then maps for a turn whenever it is asked to. */
public final class Contestant {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** A thread's own time leaves out what a busy machine gives to others, but also most of the collector's work. */
    private static final LongSupplier CLOCK =
            "cpu".equals(System.getProperty("clock")) ? THREADS::getCurrentThreadCpuTime : System::nanoTime;

    private static final int BYTES_BETWEEN_LOOKS = 100_000;

    private final Mapper mapper;
    private final byte[] message;
    private final int outputLength;

    private Contestant(Mapper mapper, byte[] message, int outputLength) {
        this.mapper = mapper;
        this.message = message;
        this.outputLength = outputLength;
    }

    /** Takes an engine and a workload. It ends with its standard input. */
    public static void main(String[] arguments) throws Exception {
        DataOutputStream answers = new DataOutputStream(new BufferedOutputStream(System.out));
        DataInputStream requests = new DataInputStream(System.in);
        System.setOut(System.err);
        Workload workload = Workload.valueOf(arguments[1]);
        Mapper mapper = Engine.valueOf(arguments[0]).prepare(workload);
        byte[] output = mapper.map(workload.message());
        answers.writeInt(output.length);
        answers.write(output);
        answers.flush();
        Contestant contestant = new Contestant(mapper, workload.message(), output.length);
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            for (int threads; (threads = requests.read()) > 0; answers.flush()) {
                contestant.turn(pool, threads, requests.readInt()).writeTo(answers);
            }
        } finally {
            pool.shutdown();
        }
        // Camel's threads would keep the JVM alive.
        System.exit(0);
    }

    private Turn turn(ExecutorService pool, int threads, int millis) throws Exception {
        Callable<Turn> work = () -> mapFor(TimeUnit.MILLISECONDS.toNanos(millis));
        long started = System.nanoTime();
        List<Future<Turn>> parts = pool.invokeAll(Collections.nCopies(threads, work));
        // Threads that ran one after the other must not pass for threads that ran side by side.
        double overlap = threads == 1 ? 1 : Math.min(1, millis * 1e6 / (System.nanoTime() - started));
        double rate = 0;
        double bytes = 0;
        for (Future<Turn> part : parts) {
            rate += part.get().messagesPerSecond() * overlap;
            bytes += part.get().bytesPerMessage() / threads;
        }
        return new Turn(rate, bytes, ManagementFactory.getCompilationMXBean().getTotalCompilationTime());
    }

    private Turn mapFor(long nanos) throws Exception {
        long allocated = THREADS.getCurrentThreadAllocatedBytes();
        long started = CLOCK.getAsLong();
        long messages = 0;
        do {
            messages += mapSome();
        } while (CLOCK.getAsLong() - started < nanos);
        double seconds = (CLOCK.getAsLong() - started) / 1e9;
        return new Turn(
                messages / seconds, (double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / messages, 0);
    }

    private int mapSome() throws Exception {
        int count = 1 + BYTES_BETWEEN_LOOKS / message.length;
        for (int i = 0; i < count; i++) {
            // Looking at the result also keeps the JIT compiler from dropping the work.
            if (mapper.map(message).length != outputLength) {
                throw new IllegalStateException("The same message gave another output");
            }
        }
        return count;
    }
}
