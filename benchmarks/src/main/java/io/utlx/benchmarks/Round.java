package io.utlx.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * What UTL-X and one rival did in one new JVM. They take short turns, since the speed of a shared machine changes by a
 * third within seconds, and must do so for both alike.
 */
record Round(Side ours, Side theirs) {
    /**
     * What UTL-X on one thread is measured against.
     *
     * @param classes a class path that replaces classes of the engine, or nothing
     */
    record Rival(Engine engine, int threads, String classes) {}

    /** The means of an engine's turns. */
    record Side(double messagesPerSecond, double bytesPerMessage) {}

    /** Without touching it first, an engine that allocates little would still meet new pages while it is measured. */
    private static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

    private static final int TURNS_PER_SECOND = 10;
    private static final int MEASURED_SECONDS = 3;

    /** How many times as fast as the rival UTL-X was. */
    double ratio() {
        return ours.messagesPerSecond / theirs.messagesPerSecond;
    }

    static Round measure(Workload workload, Rival rival) throws RunnerException {
        List<String> arguments = new ArrayList<>(HEAP);
        arguments.add("-Drival.classes=" + rival.classes);
        String file = System.getProperty("message." + workload);
        if (file != null) {
            arguments.add("-Dmessage." + workload + "=" + file);
        }
        TimeValue turn = TimeValue.milliseconds(1000 / TURNS_PER_SECOND);
        Runner runner = new Runner(new OptionsBuilder()
                .include(MappingBenchmark.class.getName())
                .param("workload", workload.name())
                .param("rival", rival.engine.name())
                .threads(rival.threads)
                .forks(1)
                .jvmArgs(arguments.toArray(String[]::new))
                .warmupIterations(2 * TURNS_PER_SECOND * Integer.getInteger("warmup", 5))
                .warmupTime(turn)
                .measurementIterations(2 * TURNS_PER_SECOND * MEASURED_SECONDS)
                .measurementTime(turn)
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build());
        List<IterationResult> turns =
                List.copyOf(runner.runSingle().getAggregatedResult().getIterationResults());
        return new Round(everyOther(turns, 0), everyOther(turns, 1));
    }

    private static Side everyOther(List<IterationResult> turns, int first) {
        double rates = 0;
        double bytes = 0;
        for (int i = first; i < turns.size(); i += 2) {
            rates += turns.get(i).getPrimaryResult().getScore();
            bytes += Objects.requireNonNull(turns.get(i).getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
        }
        int count = turns.size() / 2;
        return new Side(rates / count, bytes / count);
    }
}
