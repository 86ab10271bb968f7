package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCodeUnitReference;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the metadata for native images in step with the code. It builds no image. */
class NativeImageTest {
    private static final Path RESOURCES = Path.of("src/main/resources");
    private static final Path METADATA = RESOURCES.resolve("META-INF/native-image/io.utlx/utlx-core");
    private static final Set<String> OF_THE_PROCESS = Set.of(
            "java.lang.Runtime",
            "java.lang.System",
            "java.security.SecureRandom",
            "java.util.Random",
            "java.util.concurrent.ThreadLocalRandom");

    @Test
    void everyResourceIsIncluded() throws IOException {
        List<String> patterns = new ObjectMapper()
                .readTree(METADATA.resolve("resource-config.json").toFile())
                .findValuesAsText("pattern");
        try (Stream<Path> files = Files.walk(RESOURCES.resolve("io"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> RESOURCES.relativize(file).toString().replace('\\', '/')))
                    .isNotEmpty()
                    .allMatch(name -> patterns.stream().anyMatch(name::matches));
        }
    }

    @Test
    void whatDependsOnTheProcessIsInitialisedAtRunTime() throws IOException {
        Properties properties = new Properties();
        try (Reader text = Files.newBufferedReader(METADATA.resolve("native-image.properties"))) {
            properties.load(text);
        }
        List<String> late = List.of(properties.getProperty("Args").split("=")[1].split(","));

        Stream<String> dependent = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("io.utlx").stream()
                        .flatMap(type -> type.getStaticInitializer().stream())
                        .flatMap(initialiser -> initialiser.getAccessesFromSelf().stream())
                        .filter(access -> !access.isDeclaredInLambda() && !(access instanceof JavaCodeUnitReference))
                        .filter(access -> OF_THE_PROCESS.contains(target(access)) || late.contains(target(access)))
                        .map(access -> access.getOriginOwner().getName())
                        .distinct();

        assertThat(dependent).containsExactlyInAnyOrderElementsOf(late);
    }

    private static String target(JavaAccess<?> access) {
        return access.getTargetOwner().getName();
    }
}
