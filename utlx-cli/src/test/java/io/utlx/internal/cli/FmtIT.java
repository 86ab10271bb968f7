package io.utlx.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class FmtIT extends JarTestBase {
    @Test
    void checksAndFormatsAFolder() throws Exception {
        file("maps/a.utlx", "{a:1} // one");
        file("maps/b.utlx", "1\n");
        file("target/a.utlx", "{a:1}");
        assertThat(utlx("", "fmt", "--check")).isEqualTo(new Result(1, "maps/a.utlx: not formatted\n", ""));
        assertThat(folder.resolve("maps/a.utlx")).hasContent("{a:1} // one");
        assertThat(output("", "fmt", ".")).isEqualTo("./maps/a.utlx: formatted\n");
        assertThat(folder.resolve("maps/a.utlx")).hasContent("{a: 1} // one\n");
        assertThat(output("", "fmt", "--check", "maps")).isEmpty();
        assertThat(output("[1,\"é\"]", "fmt", "-")).isEqualTo("[1, \"é\"]\n");
    }

    @Test
    void leavesABrokenScriptAloneAndGoesOn() throws Exception {
        file("a.utlx", "{a:1+}");
        file("b.utlx", "{b:1}");
        assertThat(utlx("", "fmt")).isEqualTo(new Result(3, "b.utlx: formatted\n", """
                a.utlx:1:6: Expected an expression, but found '}'
                1 | {a:1+}
                  |      ^

                a.utlx: left as it is
                """));
        assertThat(folder.resolve("a.utlx")).hasContent("{a:1+}");
    }

    @Test
    void otherCommandsLoadNothingOfTheEditor() throws Exception {
        javaOptions += " -Xlog:class+load:file=loaded.txt";
        assertThat(output("{\"a\": 1}", "-e", ".a")).isEqualTo("1\n");
        assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
                .anyMatch(line -> line.contains("io.utlx.Utlx "))
                .noneMatch(line -> line.matches(".* (io.utlx.internal.editor|org.eclipse|com.google).*"));
    }
}
