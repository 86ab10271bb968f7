package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.utlx.error.ScriptException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsTest {
    private final Map<String, String> modules = new HashMap<>();
    private final List<String> asked = new ArrayList<>();

    private String run(String script) {
        ModuleResolver resolver = location -> {
            asked.add(location);
            return Optional.ofNullable(modules.get(location)).orElseThrow(() -> new FileNotFoundException(location));
        };
        Utlx utlx = Utlx.builder().modules(resolver).pretty(false).build();
        return utlx.compile("maps/order.utlx", script)
                .transform(Input.of("{\"net\":200}"))
                .asString();
    }

    @Test
    void findsModulesBesideTheirImporterAndLoadsEachOnce() {
        modules.put(
                "maps/lib/tax.utlx",
                "import './rates.utlx' as R\nlet defaultRate = R.high\ndef Of(net) = net * defaultRate");
        modules.put("maps/lib/rates.utlx", "let high = 0.25");
        String script = "import 'lib/tax.utlx' as Tax\nimport 'lib/rates.utlx' as Rates\n"
                + "[Tax.Of($input.net), Tax.defaultRate, 4 |> Tax.Of, map([8], Tax.Of), Rates.high]";
        assertThat(run(script)).isEqualTo("[50,0.25,1,[2],0.25]");
        assertThat(asked).containsExactly("maps/lib/tax.utlx", "maps/lib/rates.utlx");
    }

    @Test
    void reportsACycle() {
        modules.put("maps/a.utlx", "import 'b.utlx' as B");
        modules.put("maps/b.utlx", "import 'a.utlx' as A");
        assertThatThrownBy(() -> run("import 'a.utlx' as A\n1"))
                .isInstanceOf(ScriptException.class)
                .hasMessageContaining("maps/a.utlx -> maps/b.utlx -> maps/a.utlx");
    }

    @Test
    void pointsIntoTheModuleThatFails() {
        modules.put("maps/a.utlx", "\ndef Share(n) = n / 0");
        assertThatThrownBy(() -> run("import 'a.utlx' as A\nA.Share($input.net)"))
                .hasMessageStartingWith("maps/a.utlx:2:16");
    }

    @Test
    void checksWhatIsUsedOfAModule() {
        modules.put("maps/a.utlx", "def Twice(n) = n * 2");
        assertThatThrownBy(() -> run("import 'a.utlx' as A\n[A.Twise(1), A.Twice(), A]"))
                .hasMessageContainingAll("has no Twise", "Twice takes 1 argument", "A is a module");
        assertThatThrownBy(() -> run("import 'none.utlx' as A\n1"))
                .hasMessageContaining("Cannot read the module maps/none.utlx");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../a.utlx",
                "lib/../../a.utlx",
                "/a.utlx",
                "file:a.utlx",
                "..\\\\a.utlx",
                "%2e%2e/a.utlx",
                "{{key}}",
                ""
            })
    void staysUnderTheImportingScript(String path) {
        assertThatThrownBy(() -> run("import '" + path + "' as A\n1")).hasMessageContaining("must stay under");
        assertThat(asked).isEmpty();
    }

    @Test
    void cannotImportWithoutAResolver() {
        assertThatThrownBy(() -> Utlx.builder().build().compile("import 'a.utlx' as A\n1"))
                .hasMessageContaining("cannot import");
    }

    @Test
    void followsNoLinkOutOfTheFolder(@TempDir Path root) throws IOException {
        Path folder = Files.createDirectory(root.resolve("maps"));
        Files.writeString(folder.resolve("inside.utlx"), "let n = 1");
        Files.createSymbolicLink(
                folder.resolve("link.utlx"), Files.writeString(root.resolve("outside.utlx"), "let n = 2"));
        Utlx utlx = Utlx.builder().modules(ModuleResolver.filesUnder(folder)).build();
        String name = folder.resolve("main.utlx").toString();
        assertThat(utlx.compile(name, "import 'inside.utlx' as M\nM.n")
                        .transform(Map.of())
                        .asString())
                .isEqualTo("1");
        assertThatThrownBy(() -> utlx.compile(name, "import 'link.utlx' as M\nM.n"))
                .hasMessageContaining("not under");
    }
}
