package io.utlx.compatibility;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.Utlx;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An application's own FastCSV takes the place of ours. */
class OldFastCsvTest {
    public static final class CompilesCsv implements Runnable {
        @Override
        public void run() {
            Utlx.builder().build().compile("%utlx 1.0\ninput csv\noutput json\n---\n$input");
        }
    }

    @Test
    void aScriptThatReadsCsvSaysThatItIsTooOld() throws Exception {
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            path.add(Path.of(entry.contains("fastcsv") ? System.getProperty("old.fastcsv") : entry)
                    .toUri()
                    .toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            loader.loadClass("de.siegmar.fastcsv.reader.CsvReader");
            Runnable compiling = (Runnable) loader.loadClass(CompilesCsv.class.getName())
                    .getConstructor()
                    .newInstance();
            assertThatThrownBy(compiling::run).hasMessageContaining("FastCSV 4.0 or later");
        }
    }
}
