package io.utlx.internal.check;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.error.Problem;
import io.utlx.internal.compile.ResolvedScript;
import io.utlx.udm.Value;
import java.io.FileNotFoundException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A script that has been checked, with samples of its first input if there are any. */
record Checked(ResolvedScript script, Typing typing) {
    private static final Utlx ENGINE = Utlx.builder()
            .modules(location -> {
                if (!location.equals("lib.utlx")) {
                    throw new FileNotFoundException(location);
                }
                return "let rates = {low: 9, high: 21}\ndef Net(line) = line.qty * line.price";
            })
            .build();

    static Checked of(String source, String... samples) {
        ResolvedScript script = ENGINE.resolve("orders.utlx", source);
        if (samples.length == 0) {
            return new Checked(script, Checker.check(script));
        }
        String header = script.tree().header().span().text();
        List<Value> values = Arrays.stream(samples)
                .map(sample -> ENGINE.compile(header + "\n$input").read("input", Input.of(sample)))
                .toList();
        return new Checked(script, Checker.check(script, Map.of("input", SampleTypes.of(values, "the sample"))));
    }

    List<String> messages() {
        return Stream.concat(script.diagnostics().errors().stream(), script.diagnostics().warnings().stream())
                .map(Problem::message)
                .toList();
    }

    /** All that its user is told. */
    String told() {
        String told = Stream.concat(
                        script.diagnostics().errors().stream().map(error -> "error: " + error.render()),
                        script.diagnostics().warnings().stream().map(warning -> "warning: " + warning.render()))
                .collect(Collectors.joining("\n"));
        return told.isEmpty() ? "nothing" : told;
    }
}
