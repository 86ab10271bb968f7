package io.utlx.benchmarks;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.ThreadParams;

/**
 * Messages a second on one workload. The iterations go in turn to UTL-X on one thread, which has the first, and to a
 * rival on all threads, which share its one compiled mapping.
 */
@State(Scope.Benchmark)
public class MappingBenchmark {
    /** JMH counts a rest as a message, so rests are long. */
    private static final Duration REST = Duration.ofMillis(10);

    @Param("ORDER_10")
    public Workload workload = Workload.ORDER_10;

    @Param("JSLT")
    public Engine rival = Engine.JSLT;

    private Callable<?> ours = Object::new;
    private Callable<?> theirs = Object::new;
    private boolean ourTurn;

    @Setup
    public void prepare() throws Exception {
        ours = Isolated.load(Engine.UTLX, workload, "");
        theirs = Isolated.load(rival, workload, System.getProperty("rival.classes", ""));
    }

    @Setup(Level.Iteration)
    public void changeTurns() {
        ourTurn = !ourTurn;
    }

    @Benchmark
    public Object map(ThreadParams thread) throws Exception {
        if (!ourTurn) {
            return theirs.call();
        }
        if (thread.getThreadIndex() == 0) {
            return ours.call();
        }
        LockSupport.parkNanos(REST.toNanos());
        return thread;
    }
}
