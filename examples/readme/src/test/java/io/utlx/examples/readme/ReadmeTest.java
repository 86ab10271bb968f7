package io.utlx.examples.readme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Does what the README tells a new user to do, in an empty folder and with a Maven of its own. */
class ReadmeTest {
    /** A block below a line that starts with a file's name and ends with a colon. */
    private static final Pattern FILE = Pattern.compile("(?m)^`([\\w./-]+\\.\\w+)`.*:\\R\\R```.*\\R((?s:.*?))^```$");

    private static final Pattern COMMAND = Pattern.compile("(?m)^mvn (.*exec:java.*)$");
    private static final Pattern ERROR = Pattern.compile("(?ms)^```text\\R(.*?)^```$");
    private static final String RESULT = "invoices/0042.json";

    private final String readme = Files.readString(Path.of("../../README.md"));

    ReadmeTest() throws IOException {}

    @Test
    void itsProjectMapsAnOrderAndSetsABadOneAside(@TempDir Path project) throws Exception {
        String invoice = "";
        for (MatchResult block : FILE.matcher(readme).results().toList()) {
            if (block.group(1).equals(RESULT)) {
                invoice = block.group(2);
            } else {
                write(project.resolve(block.group(1)), block.group(2));
            }
        }
        assertThat(project.resolve("pom.xml")).content().contains(System.getProperty("utlx.version"));
        String order = Files.readString(project.resolve("orders/0042.xml"));
        write(project.resolve("orders/0043.xml"), order.replace("qty=\"2\"", "qty=\"two\""));
        write(project.resolve("orders/cut-off.xml"), order.substring(0, 30));

        String log = runUntilTheOrdersAreGone(project);

        assertThat(project.resolve(RESULT)).content().isEqualToIgnoringWhitespace(invoice);
        assertThat(names(project.resolve("invoices"))).containsExactly("0042.json");
        assertThat(names(project.resolve("orders/failed"))).containsExactly("0043.xml", "cut-off.xml");
        assertThat(log.replace("\r\n", "\n")).contains(first(ERROR).strip(), "cut-off.xml: $input: line 1");
    }

    private String runUntilTheOrdersAreGone(Path project) throws Exception {
        Path log = project.resolve("log.txt");
        String maven = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("maven.home"), "bin", maven).toString());
        command.addAll(List.of("--batch-mode", "-Dmaven.repo.local=" + System.getProperty("maven.repo.local")));
        command.addAll(List.of(first(COMMAND).split(" ")));
        Process process = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            // The bound is for a route that hangs: a build that fails ends the test at once.
            Awaitility.await()
                    .atMost(Duration.ofMinutes(15))
                    .pollInSameThread()
                    .until(() -> !process.isAlive()
                            || names(project.resolve("orders")).isEmpty());
            assertThat(process.isAlive())
                    .as("still running after:%n%s", text(log))
                    .isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        return text(log);
    }

    private String first(Pattern pattern) {
        return pattern.matcher(readme).results().findFirst().orElseThrow().group(1);
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static String text(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }
}
