package io.utlx.examples.quickstart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickstartTest {
    private static final Path CASES = Path.of("src/main/resources/order-mapping.tests");

    @TempDir
    Path folder;

    private static String run(Path orders) throws Exception {
        ByteArrayOutputStream shown = new ByteArrayOutputStream();
        Quickstart.run(orders, new PrintStream(shown, true, StandardCharsets.UTF_8));
        return shown.toString(StandardCharsets.UTF_8);
    }

    @Test
    void mapsTheSampleOrdersAndLeavesThem() throws Exception {
        Path orders = Path.of("orders");
        assertThat(run(orders))
                .containsSubsequence("== order-1001.xml", "INV-1001", "\"00417\"", "\"total\": 76.47")
                .containsSubsequence("== order-1002.json", "INV-1002", "\"total\": 114.54");
        assertThat(orders.toFile().list()).containsExactlyInAnyOrder("order-1001.xml", "order-1002.json");
    }

    @ParameterizedTest
    @CsvSource({"one-line, xml", "export, json"})
    void givesTheExpectedInvoice(String name, String extension) throws Exception {
        Path own = Files.createDirectory(folder.resolve("my orders + 100% (new)"));
        Files.copy(CASES.resolve(name + ".input." + extension), own.resolve("order." + extension));
        assertThat(run(own))
                .isEqualToIgnoringNewLines(
                        "== order." + extension + Files.readString(CASES.resolve(name + ".expected.json")));
    }

    @Test
    void showsWhatIsWrongWithOneOrderAndGoesOn() throws Exception {
        Files.writeString(folder.resolve("a.json"), "{\"order\": {}}");
        Files.copy(CASES.resolve("export.input.json"), folder.resolve("b.json"));
        assertThat(run(folder))
                .containsSubsequence("== a.json", "Not mapped: order-mapping.utlx:", "== b.json", "INV-8");
    }

    @Test
    void saysSoIfThereIsNothingToMap() throws Exception {
        assertThat(run(folder)).startsWith("There is no .xml or .json file");
        assertThatThrownBy(() -> run(folder.resolve("none"))).hasMessageStartingWith("There is no folder");
    }
}
