package io.utlx.benchmarks;

import io.utlx.benchmarks.Round.Rival;
import io.utlx.benchmarks.Round.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Measures UTL-X beside each other engine of a workload, and prints the middle round of each pair. */
final class Comparison {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int THREADS = Integer.getInteger("threads", 2);
    private static final String AGAINST = System.getProperty("against", "");

    private Comparison() {}

    static void print(Workload workload, List<Engine> engines) throws Exception {
        List<Engine> dissenters = Agreement.dissenters(workload);
        if (!dissenters.isEmpty()) {
            throw new IllegalStateException("On " + workload + " these give another output than UTL-X: " + dissenters);
        }
        System.out.printf(Locale.ROOT, "%n%s, %,d bytes%n", workload, workload.message().length);
        for (Rival rival : rivals(workload, engines)) {
            List<Round> rounds = new ArrayList<>();
            for (int i = 0; i < ROUNDS; i++) {
                rounds.add(Round.measure(workload, rival));
            }
            rounds.sort(Comparator.comparingDouble(round -> ratio(round, rival)));
            print(rival, rounds);
        }
    }

    private static List<Rival> rivals(Workload workload, List<Engine> engines) {
        if (!AGAINST.isEmpty()) {
            return List.of(new Rival(Engine.UTLX, 1, AGAINST));
        }
        List<Rival> rivals = new ArrayList<>();
        engines.stream()
                .filter(engine -> engine != Engine.UTLX)
                .forEach(engine -> rivals.add(new Rival(engine, 1, "")));
        if (THREADS > 1 && (workload == Workload.ORDER_10 || workload == Workload.ROUTE)) {
            rivals.add(new Rival(Engine.UTLX, THREADS, ""));
        }
        // Beside itself, UTL-X shows how exact a ratio is.
        return rivals.isEmpty() ? List.of(new Rival(Engine.UTLX, 1, "")) : rivals;
    }

    private static double ratio(Round round, Rival rival) {
        return rival.threads() > 1 ? 1 / round.ratio() : round.ratio();
    }

    private static void print(Rival rival, List<Round> sorted) {
        Round middle = sorted.get((sorted.size() - 1) / 2);
        boolean parallel = rival.threads() > 1;
        System.out.printf(
                Locale.ROOT,
                "  %-20s %6.2f (%.2f to %.2f) %s against %s%n",
                parallel ? rival.threads() + " threads / 1" : "UTLX / " + rival.engine(),
                ratio(middle, rival),
                ratio(sorted.get(0), rival),
                ratio(sorted.get(sorted.size() - 1), rival),
                figures(parallel ? middle.theirs() : middle.ours()),
                figures(parallel ? middle.ours() : middle.theirs()));
    }

    private static String figures(Side side) {
        return String.format(
                Locale.ROOT, "%,10.1f msg/s %,11.0f B/msg", side.messagesPerSecond(), side.bytesPerMessage());
    }
}
