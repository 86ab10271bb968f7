package io.utlx.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH for each engine of a workload, and prints their speed as multiples of the fastest peer's. */
final class Comparison {
    /** An engine on so many threads, and what each of its JVMs measured. */
    private record Entry(Engine engine, int threads, List<RunResult> rounds) {
        double[] rates() {
            return rounds.stream()
                    .mapToDouble(round -> round.getPrimaryResult().getScore())
                    .sorted()
                    .toArray();
        }

        /** Other work on a machine only ever slows a round, so the fastest one says most about the engine. */
        double best() {
            return rates()[rounds.size() - 1];
        }

        double median() {
            double[] rates = rates();
            return (rates[rates.length / 2] + rates[(rates.length - 1) / 2]) / 2;
        }

        double allocated() {
            return Objects.requireNonNull(rounds.get(0).getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
        }
    }

    /** Without touching it first, an engine that allocates little would still meet new pages while it is measured. */
    private static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int THREADS = Integer.getInteger("threads", 2);

    private Comparison() {}

    static void print(Workload workload, List<Engine> engines) throws Exception {
        List<Engine> dissenters = Agreement.dissenters(workload);
        if (!dissenters.isEmpty()) {
            throw new IllegalStateException("On " + workload + " these give another output than UTL-X: " + dissenters);
        }
        List<Entry> entries = new ArrayList<>();
        engines.forEach(engine -> entries.add(new Entry(engine, 1, new ArrayList<>())));
        if (THREADS > 1 && (workload == Workload.ORDER_10 || workload == Workload.ROUTE)) {
            entries.add(new Entry(Engine.UTLX, THREADS, new ArrayList<>()));
        }
        // The engines take turns, so that a slow minute of the machine does not fall on one of them alone.
        for (int round = 0; round < ROUNDS; round++) {
            for (Entry entry : entries) {
                entry.rounds.add(measure(workload, entry));
            }
        }
        double fastestPeer = entries.stream()
                .filter(entry -> entry.engine != Engine.UTLX && entry.engine != Engine.HAND_WRITTEN)
                .mapToDouble(Entry::best)
                .max()
                .orElse(Double.NaN);
        System.out.printf(Locale.ROOT, "%n%s, %,d bytes%n", workload, workload.message().length);
        for (Entry entry : entries) {
            System.out.printf(
                    Locale.ROOT,
                    "  %-12s %d thread(s) %,10.1f msg/s (median %,.1f, worst %,.1f) %6.2f x peer %,12.0f B/msg%n",
                    entry.engine,
                    entry.threads,
                    entry.best(),
                    entry.median(),
                    entry.rates()[0],
                    entry.best() / fastestPeer,
                    entry.allocated());
        }
    }

    private static RunResult measure(Workload workload, Entry entry) throws RunnerException {
        String file = System.getProperty("message." + workload);
        Stream<String> message = Stream.ofNullable(file).map(path -> "-Dmessage." + workload + "=" + path);
        return new Runner(new OptionsBuilder()
                        .include(MappingBenchmark.class.getName())
                        .param("workload", workload.name())
                        .param("engine", entry.engine.name())
                        .threads(entry.threads)
                        .forks(1)
                        .jvmArgs(Stream.concat(HEAP.stream(), message).toArray(String[]::new))
                        .warmupIterations(Integer.getInteger("warmup", 5))
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(3)
                        .measurementTime(TimeValue.seconds(1))
                        .addProfiler(GCProfiler.class)
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle();
    }
}
