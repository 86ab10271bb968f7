package io.utlx.examples.kafka;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The packaged worker in a JVM of its own. */
final class WorkerProcess {
    private final String name;
    private final Path log;
    private final Process process;
    private boolean killed;

    WorkerProcess(String name, Map<String, String> settings) throws IOException {
        this.name = name;
        this.log = Path.of("target", name + ".log");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx256m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dworker.name=" + name));
        settings.forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(List.of("-cp", "target/worker.jar" + File.pathSeparator + "target/test-classes"));
        command.add(Tethered.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command);
        // Variables such as KAFKA_BROKERS would lead the worker away from the test's broker.
        builder.environment().keySet().removeIf(key -> key.matches("(KAFKA|TOPIC|WORKER|CAMEL)_.*"));
        process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    }

    String name() {
        return name;
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    boolean hasCrashed() {
        return !killed && !process.isAlive();
    }

    /** Ends the process with no chance to commit or to leave its group. */
    void kill() {
        killed = true;
        process.destroyForcibly().onExit().join();
    }

    @Override
    public String toString() {
        return name + ", whose log is " + log;
    }

    /** Runs a worker that ends with the JVM of the test, even if that one is killed. */
    static final class Tethered {
        private Tethered() {}

        public static void main(String[] args) throws Exception {
            ProcessHandle test = ProcessHandle.current().parent().orElseThrow();
            test.onExit().thenRun(() -> Runtime.getRuntime().halt(1));
            Worker.main(args);
        }
    }
}
