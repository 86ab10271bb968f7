package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built jar as a process, through its launcher, in a folder of the test's own. */
abstract class JarTestBase {
    record Result(int code, String out, String err) {}

    private static final Path LAUNCHER = Path.of("../utlx").toAbsolutePath();

    @TempDir
    Path folder;

    @TempDir
    Path streams;

    String javaOptions = "-XX:TieredStopAtLevel=1";

    void file(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }

    ProcessBuilder launcher(String... arguments) {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", LAUNCHER.toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("UTLX_JAVA_OPTS", javaOptions);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder;
    }

    Result utlx(String standardInput, String... arguments) throws Exception {
        ProcessBuilder builder = launcher(arguments)
                .redirectInput(
                        Files.writeString(streams.resolve("in"), standardInput).toFile())
                .redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile());
        int code = builder.start().waitFor();
        Result result =
                new Result(code, Files.readString(streams.resolve("out")), Files.readString(streams.resolve("err")));
        assertThat(result.err).as("a stack trace").doesNotContain("\tat ");
        return result;
    }

    /** The standard output of a run that must succeed. */
    String output(String standardInput, String... arguments) throws Exception {
        Result result = utlx(standardInput, arguments);
        assertThat(result.code).as(result.out + result.err).isZero();
        return result.out;
    }

    /** The standard error of a run that must fail with this code, and print no result. */
    String failure(int code, String standardInput, String... arguments) throws Exception {
        Result result = utlx(standardInput, arguments);
        assertThat(result.code).as(result.err).isEqualTo(code);
        assertThat(result.out).isEmpty();
        return result.err;
    }

    static String script(String inputs, String outputs, String body) {
        return "%utlx 1.0\ninput " + inputs + "\noutput " + outputs + "\n---\n" + body;
    }
}
