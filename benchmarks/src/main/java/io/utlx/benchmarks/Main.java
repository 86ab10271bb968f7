package io.utlx.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Arguments are workloads, engines, {@code scaling}, {@code huge}, {@code validation}, and settings such as {@code
 * rounds=1} or {@code message.UBL=invoice.xml}. Without a workload or part, all workloads run.
 */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
        Set<String> words = new HashSet<>();
        for (String argument : args) {
            String[] setting = argument.split("=", 2);
            if (setting.length == 2) {
                System.setProperty(setting[0], setting[1]);
            } else {
                words.add(argument.toUpperCase(Locale.ROOT));
            }
        }
        List<Engine> engines = take(words, Engine.values());
        List<Workload> workloads = take(words, Workload.values());
        boolean scaling = words.remove("SCALING");
        boolean huge = words.remove("HUGE");
        boolean validation = words.remove("VALIDATION");
        if (!words.isEmpty()) {
            throw new IllegalArgumentException("These are no workloads, engines or parts: " + words);
        }
        String ubl = System.getProperty("editing");
        boolean all = workloads.isEmpty() && !scaling && !huge && !validation && ubl == null;
        for (Workload workload : all ? List.of(Workload.values()) : workloads) {
            Comparison.print(
                    workload,
                    workload.engines().stream()
                            .filter(engine -> engines.isEmpty() || engines.contains(engine))
                            .toList());
        }
        if (scaling) {
            Scaling.print();
        }
        if (huge) {
            HugeFiles.print();
        }
        if (validation) {
            Validation.print();
        }
        if (ubl != null) {
            Editing.print(Path.of(ubl));
        }
    }

    private static <E extends Enum<E>> List<E> take(Set<String> words, E[] constants) {
        List<E> named = Arrays.stream(constants)
                .filter(constant -> words.contains(constant.name()))
                .toList();
        named.forEach(constant -> words.remove(constant.name()));
        return named;
    }
}
