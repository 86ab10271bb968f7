package io.utlx.benchmarks;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** Shows how time grows with ten times the input, for every format, a grouping and a join. */
final class Scaling {
    private static final int SMALL = 20_000;

    private Scaling() {}

    static void print() {
        System.out.printf(Locale.ROOT, "%nFrom %,d to %,d records%n", SMALL, 10 * SMALL);
        for (String format : List.of("json", "jsonl", "xml", "csv", "yaml", "odata")) {
            print(format + " to " + format, format, "$input");
        }
        print("groupBy", "json", "mapValues(groupBy($input, (l) -> l.no % (count($input) / 10)), count)");
        print("join by find", "json", "map($input, (a) -> find($input, (b) -> b.no == a.no).sku)");
        print("leftJoin", "json", "count(leftJoin($input, $input, 'no', 'no'))");
    }

    private static void print(String name, String format, String body) {
        Transformation mapping = compile(format, format, body);
        double small = bestMillis(mapping, document(format, SMALL), 30);
        double large = bestMillis(mapping, document(format, 10 * SMALL), 5);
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
