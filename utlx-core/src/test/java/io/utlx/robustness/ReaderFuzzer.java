package io.utlx.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.testing.Scripts;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Jazzer target for the reader that a system property names: whole, in part, and record by record. */
public final class ReaderFuzzer {
    static final String FORMAT_PROPERTY = "utlx.fuzz.format";

    private static final String FORMAT = System.getProperty(FORMAT_PROPERTY);
    private static final Transformation WHOLE = compile("json", "$input");
    private static final Transformation COPY = compile(FORMAT.equals("auto") ? "yaml" : FORMAT, "$input");
    private static final Transformation PART = compile("json", "[$input.a.b, $input.r.@id]");
    private static final Transformation RECORDS =
            compile("json", "map(" + (FORMAT.equals("xml") ? "$input.r.a" : "$input") + ", x => x)");

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        String fromBytes = run(WHOLE, Input.of(data));
        String text = new String(data, StandardCharsets.UTF_8);
        String fromText = run(WHOLE, Input.of(text));
        if (text.chars().allMatch(c -> c > 0 && c < 128) && !text.contains("<?xml")) {
            assertThat(fromText).as("ASCII as a string and as bytes").isEqualTo(fromBytes);
        }
        run(COPY, Input.of(data));
        run(PART, Input.of(data));
        Outcomes.of(() -> {
            try (Stream<Output> records = RECORDS.records(Map.of("input", Input.of(new ByteArrayInputStream(data))))) {
                return records.map(Output::asString).collect(Collectors.joining());
            }
        });
    }

    private static String run(Transformation script, Input input) {
        return Outcomes.of(() -> script.transform(input).asString());
    }

    private static Transformation compile(String to, String body) {
        return Utlx.builder().limits(Outcomes.TIGHT).build().compile(Scripts.script(FORMAT, to, body));
    }
}
