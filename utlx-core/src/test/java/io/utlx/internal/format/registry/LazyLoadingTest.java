package io.utlx.internal.format.registry;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import java.io.File;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A first run must not pay for libraries that its data does not need. */
class LazyLoadingTest {
    private static final Pattern UNNEEDED = Pattern.compile("jackson-databind|woodstox|fastcsv|snakeyaml");

    public static final class PlainData implements Supplier<String> {
        @Override
        public String get() {
            Transformation script = Utlx.builder().build().compile("$input");
            Object objects = Map.of("a", List.of(DayOfWeek.MONDAY, LocalDate.EPOCH, Optional.of(BigDecimal.ONE)));
            return script.transform(Input.ofObject(objects)).as(Map.class) + " "
                    + script.transform(Input.of("[1]\n[2]")).asObject() + " "
                    + script.transform(Input.of("3")).as(Long.class);
        }
    }

    @Test
    void jsonAndTheTypesOfTheJdkNeedOnlyJacksonCore() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            if (!UNNEEDED.matcher(entry).find()) {
                path.add(Path.of(entry).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            Supplier<?> run = (Supplier<?>)
                    loader.loadClass(PlainData.class.getName()).getConstructor().newInstance();
            assertThat(run.get()).isEqualTo("{\"a\":[\"MONDAY\",\"1970-01-01\",1]} [[1],[2]] 3");
        }
    }
}
