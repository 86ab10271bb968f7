package io.utlx.camel.component;

import io.utlx.camel.RouteTestSupport;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A message of many records, and a mapping that streams. */
abstract class LargeMessageSupport extends RouteTestSupport {
    static final String MAPPING = script("json", "json", "$input |> map((row) -> {id: row.id, one: row.n / row.n})");
    static final int ROWS = 40_000;
    static final String EXPECTED = rows(ROWS, id -> "{\"id\":" + id + ",\"one\":1}");
    static final String LARGE = rows(ROWS, id -> "{\"id\":" + id + ",\"n\":2}");
    /** Less than the input and the result, so that only streaming can pass. */
    static final String TIGHT = "maxInputBytes=300000&maxBuiltBytes=300000";

    @TempDir
    Path folder;

    /** These runs are long enough to look at the clock, which must not decide them. */
    @Override
    protected String utlx(String script, String... options) {
        return super.utlx(script, options) + "&timeout=24h";
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(",", "[", "]"));
    }

    static InputStream once(String text) {
        return new BufferedInputStream(new ByteArrayInputStream(utf8(text)));
    }

    Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("in.json"), text);
    }
}
