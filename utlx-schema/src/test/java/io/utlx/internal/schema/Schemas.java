package io.utlx.internal.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.error.UtlxException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs scripts on schemas. JSON and XML may be written with single quotes. */
final class Schemas {
    static final List<String> FORMATS = List.of("xsd", "jsch", "avro", "proto", "osch", "tsch");

    private static final Utlx ENGINE = Utlx.builder().build();

    /** An output, and what was logged while it was written. */
    record Result(String text, String log) {}

    private Schemas() {}

    static Result logged(String from, String to, String body, String input) {
        PrintStream original = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            String script = "%utlx 1.0\ninput " + from + "\noutput " + to + "\n---\n" + body;
            String text = ENGINE.compile(script).transform(Input.of(input)).asString();
            return new Result(text, log.toString(StandardCharsets.UTF_8));
        } finally {
            System.setErr(original);
        }
    }

    static String run(String from, String to, String body, String input) {
        return logged(from, to, body, input).text();
    }

    /** The schema in another format, whose own tools must accept it. */
    static Result convert(String from, String to, String input) {
        Result result = logged(from, to, "$input", input);
        RealTools.load(to.split(" ", -1)[0], result.text());
        return result;
    }

    /** The schema for USDL that is written as an expression; the format's own tools must accept it. */
    static Result write(String to, String usdl) {
        Result result = logged("json", to, usdl, "{}");
        RealTools.load(to.split(" ", -1)[0], result.text());
        return result;
    }

    /** USDL with one structure, {@code T}, that has these fields. */
    static String withFields(String fields) {
        return "{%types: {T: {%fields: [" + fields + "]}}}";
    }

    static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    static String xsd(String content) {
        return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>" + content + "</xs:schema>";
    }

    /** XML on one line, with single quotes. */
    static String flat(String xml) {
        return xml.replaceAll(">\\s+<", "><").replace('"', '\'').strip();
    }

    /** Asserts what an expression gives on a schema; the order of members counts. */
    static void assertReads(String format, String input, String expression, String expected) {
        assertThat(run(format, "json {pretty: false}", expression, input))
                .isEqualTo(run("json", "json {pretty: false}", expected, "{}"));
    }

    static String errorOf(String from, String to, String body, String input) {
        UtlxException error = catchThrowableOfType(UtlxException.class, () -> run(from, to, body, input));
        assertThat(error).as("the error").isNotNull();
        return error.getMessage();
    }
}
