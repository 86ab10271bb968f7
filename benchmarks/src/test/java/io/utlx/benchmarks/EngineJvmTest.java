package io.utlx.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EngineJvmTest {
    @Test
    void anEngineMapsTheSameInAJvmOfItsOwnAndTakesTurns() throws Exception {
        try (EngineJvm jvm = new EngineJvm(Engine.JSLT, Workload.ORDER_10, "")) {
            assertThat(jvm.output())
                    .isEqualTo(Engine.JSLT.prepare(Workload.ORDER_10).map(Workload.ORDER_10.message()));
            assertThat(jvm.turn(2, 1).bytesPerMessage()).isGreaterThan(jvm.output().length);
        }
    }

    @Test
    void aGivenClassPathComesFirst(@TempDir Path classes) throws Exception {
        Files.writeString(
                Files.createDirectory(classes.resolve("scripts")).resolve("order.utlx"), "count($input.lines)");

        try (EngineJvm jvm = new EngineJvm(Engine.UTLX, Workload.ORDER_10, classes.toString())) {
            assertThat(new String(jvm.output(), StandardCharsets.UTF_8)).isEqualTo("10");
        }
    }
}
