package io.utlx.benchmarks;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** Shows how time grows with ten times the input, for every format, a grouping, joins and common idioms. */
final class Scaling {
    private static final int SMALL = 20_000;

    private static final int ROUNDS = 8;
    private static final int SMALL_RUNS_PER_ROUND = 4;

    private Scaling() {}

    static void print() {
        System.out.printf(Locale.ROOT, "%nFrom %,d to %,d records%n", SMALL, 10 * SMALL);
        for (String format : List.of("json", "jsonl", "xml", "csv", "yaml", "odata")) {
            print(format + " to " + format, format, "$input");
        }
        print("groupBy", "json", "mapValues(groupBy($input, (l) -> l.no % (count($input) / 10)), count)");
        print("join by find", "json", "map($input, (a) -> find($input, (b) -> b.no == a.no).sku)");
        print("leftJoin", "json", "count(leftJoin($input, $input, 'no', 'no'))");
        print("two keys", "json", forEachRow("find($input, (b) -> b.sku == a.sku && b.no == a.no).no"));
        print("key after a test", "json", forEachRow("count(filter($input, (b) -> b.no > 0 && b.no == a.no))"));
        print(
                "own function",
                "json",
                "def Same(p, q) = p.no == q.no\n" + forEachRow("some($input, (b) -> Same(a, b))"));
        print("lookupBy", "json", forEachRow("lookupBy(a.no, $input, (b) -> b.no).sku"));
        print("includes", "json", forEachRow("includes($input.no, a.no)"));
        print("invariant sum", "json", forEachRow("a.no / sum($input.no)"));
        print("invariant ..", "json", forEachRow("count($input..sku) - a.no"));
        print("spread array", "json", "reduce($input, (all, a) -> [...all, a.no], [])");
        print("spread object", "json", "reduce($input, (all, a) -> {...all, [a.no]: a.sku}, {})");
    }

    private static String forEachRow(String expression) {
        return "map($input, (a) -> " + expression + ")";
    }

    private static void print(String name, String format, String body) {
        Transformation mapping = compile(format, format, body);
        byte[] few = document(format, SMALL);
        byte[] many = document(format, 10 * SMALL);
        double small = Double.MAX_VALUE;
        double large = Double.MAX_VALUE;
        // The sizes take turns, so that a change in the machine's speed affects both.
        for (int round = 0; round < ROUNDS; round++) {
            small = Math.min(small, bestMillis(mapping, few, SMALL_RUNS_PER_ROUND));
            large = Math.min(large, bestMillis(mapping, many, 1));
        }
        System.out.printf(Locale.ROOT, "  %-16s %7.1f ms to %7.1f ms %5.1f x%n", name, small, large, large / small);
    }

    private static Transformation compile(String from, String to, String body) {
        return Utlx.builder().build().compile("%utlx 1.0\ninput " + from + "\noutput " + to + "\n---\n" + body);
    }

    private static byte[] document(String format, int records) {
        return compile("csv", format, "$input")
                .transform(Input.of(Samples.csv(records)))
                .asBytes();
    }

    private static double bestMillis(Transformation mapping, byte[] message, int runs) {
        long best = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long started = System.nanoTime();
            mapping.transform(Input.of(message)).writeTo(OutputStream.nullOutputStream());
            best = Math.min(best, System.nanoTime() - started);
        }
        return best / 1e6;
    }
}
