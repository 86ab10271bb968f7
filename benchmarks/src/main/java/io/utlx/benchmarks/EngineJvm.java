package io.utlx.benchmarks;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One engine on one workload in a JVM of its own, which rests between the turns that it is given. */
final class EngineJvm implements AutoCloseable {
    /** Without touching it first, an engine that allocates little would still meet new pages while it is measured. */
    private static final List<String> HEAP = List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");

    private static final int WARM_UP_TURN_MILLIS = 500;
    private static final int FEWEST_WARM_UP_TURNS = 4;
    /** The JIT compiler has settled once it works less than this in each of two warm-up turns. */
    private static final int SETTLED_MILLIS = 15;

    private final Process process;
    private final DataOutputStream requests;
    private final DataInputStream answers;
    private final byte[] output;

    /**
     * Starts the JVM, with the settings that it must know.
     *
     * @param classes a class path that comes before this JVM's own, or nothing
     */
    EngineJvm(Engine engine, Workload workload, String classes) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(HEAP);
        for (String setting : List.of("clock", "message." + workload, "script." + workload)) {
            if (System.getProperty(setting) != null) {
                command.add("-D" + setting + "=" + System.getProperty(setting));
            }
        }
        String path = (classes.isEmpty() ? "" : classes + File.pathSeparator) + System.getProperty("java.class.path");
        command.addAll(List.of("-cp", path, Contestant.class.getName(), engine.name(), workload.name()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = new DataOutputStream(process.getOutputStream());
        answers = new DataInputStream(process.getInputStream());
        try {
            output = answers.readNBytes(answers.readInt());
        } catch (EOFException e) {
            throw new IOException(engine + " failed on " + workload + "; its error stands above", e);
        }
    }

    /** What the engine makes of the workload's message. */
    byte[] output() {
        return output;
    }

    /** Maps until the JIT compiler has settled, or for at most so many seconds. */
    void warmUp(int seconds) throws IOException {
        long compiled = 0;
        int calm = 0;
        for (int i = 0; i * WARM_UP_TURN_MILLIS < seconds * 1000 && (calm < 2 || i < FEWEST_WARM_UP_TURNS); i++) {
            long now = turn(1, WARM_UP_TURN_MILLIS).compilingMillis();
            calm = now - compiled < SETTLED_MILLIS ? calm + 1 : 0;
            compiled = now;
        }
    }

    /** Maps on so many threads, which share one compiled mapping. */
    Turn turn(int threads, int millis) throws IOException {
        requests.write(threads);
        requests.writeInt(millis);
        requests.flush();
        return Turn.readFrom(answers);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
