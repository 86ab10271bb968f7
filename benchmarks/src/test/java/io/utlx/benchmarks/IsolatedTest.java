package io.utlx.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IsolatedTest {
    @Test
    void anEngineMapsTheSameInALoaderOfItsOwn() throws Exception {
        Callable<?> isolated = Isolated.load(Engine.JSLT, Workload.ORDER_10, "");

        assertThat(isolated.getClass().getClassLoader()).isNotSameAs(Engine.class.getClassLoader());
        assertThat((byte[]) isolated.call())
                .isEqualTo(Engine.JSLT.prepare(Workload.ORDER_10).map(Workload.ORDER_10.message()));
    }

    @Test
    void aGivenClassPathComesFirst(@TempDir Path classes) throws Exception {
        Files.writeString(
                Files.createDirectory(classes.resolve("scripts")).resolve("order.utlx"), "count($input.lines)");

        Callable<?> isolated = Isolated.load(Engine.UTLX, Workload.ORDER_10, classes.toString());

        assertThat(new String((byte[]) isolated.call(), StandardCharsets.UTF_8)).isEqualTo("10");
    }
}
