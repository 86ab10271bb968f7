package io.utlx.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.camel.component.UtlxComponent;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.camel.CamelContext;
import org.apache.camel.impl.DefaultCamelContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The other tests prove nothing here unless they run on what was asked for. */
class VersionsTest {
    @Test
    void theCamelThatRunsIsTheOneAskedFor() throws Exception {
        try (CamelContext camel = new DefaultCamelContext()) {
            assertThat(camel.getVersion()).isEqualTo(System.getProperty("camel.runtime"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "camel-(?!utlx).*, camel.runtime",
        "jackson-(core|databind)-2.*, jackson.version",
        "fastcsv.*, fastcsv.version",
        "woodstox-core.*, woodstox.version",
        "snakeyaml-engine.*, snakeyaml-engine.version"
    })
    void noJarIsOfAnotherVersion(String jars, String property) {
        assertThat(Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                        .map(entry -> Path.of(entry).getFileName().toString())
                        .filter(name -> name.matches(jars)))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(name).endsWith("-" + System.getProperty(property) + ".jar"));
    }

    @Test
    void theComponentComesFromTheBuiltJar() {
        assertThat(UtlxComponent.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .matches(".*/camel-utlx-[^/]*\\.jar");
    }
}
