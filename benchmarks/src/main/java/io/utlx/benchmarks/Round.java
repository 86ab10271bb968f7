package io.utlx.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * UTL-X and its rivals on one workload, each in a new JVM. They take short turns, since the speed of a shared machine
 * changes by a third within seconds, and must do so for all alike.
 */
final class Round implements AutoCloseable {
    /**
     * What UTL-X on one thread is measured against. On several threads that is UTL-X in the same JVM.
     *
     * @param classes a class path that replaces classes of the engine, or nothing
     */
    record Rival(Engine engine, int threads, String classes) {}

    /**
     * The medians of the turns.
     *
     * @param ratio how many times as fast as the rival UTL-X was, in turns next to each other
     */
    record Result(double ratio, Turn ours, Turn theirs) {
        Result reversed() {
            return new Result(1 / ratio, /* ours= */ theirs, /* theirs= */ ours);
        }
    }

    private static final int TURN_MILLIS = 50;
    private static final int TURNS = Integer.getInteger("turns", 20);
    private static final int WARM_UP_SECONDS = Integer.getInteger("warmup", 10);

    private final Workload workload;
    private final List<EngineJvm> started = new ArrayList<>();

    private Round(Workload workload) {
        this.workload = workload;
    }

    static Map<Rival, Result> measure(Workload workload, List<Rival> rivals) throws IOException {
        try (Round round = new Round(workload)) {
            EngineJvm ours = round.start(Engine.UTLX, "");
            Map<Rival, Result> results = new LinkedHashMap<>();
            for (Rival rival : rivals) {
                EngineJvm theirs = rival.threads() > 1 ? ours : round.start(rival.engine(), rival.classes());
                if (!Agreement.same(workload, ours.output(), theirs.output())) {
                    throw new IllegalStateException(
                            "On " + workload + ", " + rival.engine() + " gives another output than UTL-X");
                }
                results.put(rival, takeTurns(ours, theirs, rival.threads()));
            }
            return results;
        }
    }

    private EngineJvm start(Engine engine, String classes) throws IOException {
        EngineJvm jvm = new EngineJvm(engine, workload, classes);
        started.add(jvm);
        jvm.warmUp(WARM_UP_SECONDS);
        return jvm;
    }

    private static Result takeTurns(EngineJvm ours, EngineJvm theirs, int threads) throws IOException {
        List<Turn> ourTurns = new ArrayList<>();
        List<Turn> theirTurns = new ArrayList<>();
        for (int i = 0; i < TURNS; i++) {
            ourTurns.add(ours.turn(1, TURN_MILLIS));
            theirTurns.add(theirs.turn(threads, TURN_MILLIS));
        }
        double ratio = median(IntStream.range(0, TURNS)
                .mapToDouble(i ->
                        ourTurns.get(i).messagesPerSecond() / theirTurns.get(i).messagesPerSecond()));
        return new Result(ratio, median(ourTurns), median(theirTurns));
    }

    private static Turn median(List<Turn> turns) {
        return new Turn(
                median(turns.stream().mapToDouble(Turn::messagesPerSecond)),
                median(turns.stream().mapToDouble(Turn::bytesPerMessage)),
                0);
    }

    private static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    @Override
    public void close() {
        started.forEach(EngineJvm::close);
    }
}
