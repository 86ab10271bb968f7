package io.utlx.testing;

import io.utlx.Input;
import io.utlx.Output;
import io.utlx.Utlx;
import java.nio.charset.StandardCharsets;

/** Runs scripts for tests, through the public API. */
public final class Scripts {
    private static final Utlx ENGINE = Utlx.builder().build();

    private Scripts() {}

    /** A script with a header; each format may have options. */
    public static String script(String from, String to, String body) {
        return "%utlx 1.0\ninput " + from + "\noutput " + to + "\n---\n" + body;
    }

    /** The result of an expression that needs no input, as compact JSON. */
    public static String eval(String expression) {
        return eval(expression, "{}");
    }

    /** The result of an expression on JSON input, as compact JSON. */
    public static String eval(String expression, String json) {
        return eval(expression, "json", json);
    }

    /** The result of an expression on input of the given format, as compact JSON. */
    public static String eval(String expression, String from, String input) {
        return run(from, "json {pretty: false}", expression, input);
    }

    /** The output for an input that is passed as UTF-8 bytes. */
    public static String run(String from, String to, String body, String input) {
        return run(from, to, body, input.getBytes(StandardCharsets.UTF_8)).asString();
    }

    public static Output run(String from, String to, String body, byte[] input) {
        return ENGINE.compile(script(from, to, body)).transform(Input.of(input));
    }

    /** The result of an expression on JSON input, as compact JSON, from an engine with these settings. */
    public static String eval(Utlx.Builder settings, String expression, String json) {
        return settings.pretty(false)
                .build()
                .compile(script("json", "json", expression))
                .transform(Input.of(json))
                .asString();
    }
}
