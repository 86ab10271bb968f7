package io.utlx.benchmarks;

import io.utlx.benchmarks.Round.Result;
import io.utlx.benchmarks.Round.Rival;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measures UTL-X beside each other engine of a workload, and prints the middle round of each pair. */
final class Comparison {
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final int THREADS = Integer.getInteger("threads", 2);
    private static final String AGAINST = System.getProperty("against", "");

    private Comparison() {}

    static void print(Workload workload, List<Engine> engines) throws IOException {
        System.out.printf(Locale.ROOT, "%n%s, %,d bytes%n", workload, workload.message().length);
        Map<Rival, List<Result>> results = new LinkedHashMap<>();
        List<Rival> rivals = rivals(workload, engines);
        for (int i = 0; i < ROUNDS; i++) {
            Map<Rival, Result> round = Round.measure(workload, rivals);
            round.forEach((rival, result) ->
                    results.computeIfAbsent(rival, first -> new ArrayList<>()).add(result));
            rivals = worthRepeating(round);
        }
        results.forEach(Comparison::print);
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

    /** All but the peers that another peer beats: one round is enough to show that. */
    private static List<Rival> worthRepeating(Map<Rival, Result> round) {
        double closest = round.entrySet().stream()
                .filter(pair -> pair.getKey().engine().isPeer())
                .mapToDouble(pair -> pair.getValue().ratio())
                .min()
                .orElse(0);
        return round.entrySet().stream()
                .filter(pair ->
                        !pair.getKey().engine().isPeer() || pair.getValue().ratio() <= closest)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void print(Rival rival, List<Result> rounds) {
        boolean parallel = rival.threads() > 1;
        List<Result> sorted = rounds.stream()
                .map(round -> parallel ? round.reversed() : round)
                .sorted(Comparator.comparingDouble(Result::ratio))
                .toList();
        Result middle = sorted.get((sorted.size() - 1) / 2);
        System.out.printf(
                Locale.ROOT,
                "  %-20s %6.2f (%.2f to %.2f) %s against %s%n",
                parallel ? rival.threads() + " threads / 1" : "UTLX / " + rival.engine(),
                middle.ratio(),
                sorted.get(0).ratio(),
                sorted.get(sorted.size() - 1).ratio(),
                figures(middle.ours()),
                figures(middle.theirs()));
    }

    private static String figures(Turn turn) {
        return String.format(
                Locale.ROOT, "%,10.1f msg/s %,11.0f B/msg", turn.messagesPerSecond(), turn.bytesPerMessage());
    }
}
