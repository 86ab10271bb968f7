package io.utlx.robustness;

import io.utlx.Input;
import io.utlx.Utlx;
import java.nio.charset.StandardCharsets;

/** The Jazzer target for the parser and the compiler. What compiles is run too. */
public final class ScriptFuzzer {
    private static final Utlx ENGINE = Utlx.builder().limits(Outcomes.TIGHT).build();
    private static final Input INPUT = Input.of("{\"a\": [1, 2.50, {\"b\": null}], \"name\": \"Zoë\", \"items\": []}");

    private ScriptFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        String script = new String(data, StandardCharsets.UTF_8);
        Outcomes.of(() -> ENGINE.compile(script).transform(INPUT).asString());
    }
}
