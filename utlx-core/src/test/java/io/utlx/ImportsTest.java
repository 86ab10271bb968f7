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
                .hasMessage("""
                        maps/b.utlx:1:8: These imports form a cycle: \
                        maps/order.utlx -> maps/a.utlx -> maps/b.utlx -> maps/a.utlx
                        1 | import 'a.utlx' as A
                          |        ^^^^^^^^""");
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
                .hasMessage("""
                        maps/order.utlx:2:4: The module A has no Twise
                        2 | [A.Twise(1), A.Twice(), A]
                          |    ^^^^^
                        hint: it has Twice

                        maps/order.utlx:2:14: Twice takes 1 argument, but is given 0
                        2 | [A.Twise(1), A.Twice(), A]
                          |              ^^^^^^^^^

                        maps/order.utlx:2:25: A is a module, not a value
                        2 | [A.Twise(1), A.Twice(), A]
                          |                         ^
                        hint: write A.member""");
        assertThatThrownBy(() -> run("import 'none.utlx' as A\nA.Of(A.rate)")).hasMessage("""
                        maps/order.utlx:1:8: Cannot read the module maps/none.utlx: \
                        java.io.FileNotFoundException: maps/none.utlx
                        1 | import 'none.utlx' as A
                          |        ^^^^^^^^^^^""");
    }

    @Test
    void reportsTheSyntaxOfAModuleAndNothingThatFollowsFromIt() {
        modules.put("maps/a.utlx", "let = 2");
        assertThatThrownBy(() -> run("import 'a.utlx' as A\nA.rate")).hasMessage("""
                maps/a.utlx:1:5: Expected a name, but found '='
                1 | let = 2
                  |     ^
                hint: = only binds, in let; == compares""");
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
        String marks = "^".repeat(path.length() + 2);
        assertThatThrownBy(() -> run("import '" + path + "' as A\n1")).hasMessage("""
                maps/order.utlx:1:8: An import must stay under the location of the importing script
                1 | import '%s' as A
                  |        %s
                hint: write a relative path without .., such as "lib/tax.utlx\"""".formatted(path, marks));
        assertThat(asked).isEmpty();
    }

    @Test
    void cannotImportWithoutAResolver() {
        assertThatThrownBy(() -> Utlx.builder().build().compile("import 'a.utlx' as A\n1"))
                .hasMessage("""
                script:1:8: This script cannot import: its host has given it no place to find modules
                1 | import 'a.utlx' as A
                  |        ^^^^^^^^""");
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
                .hasMessage("""
                        %s:1:8: Cannot read the module %s: java.io.IOException: it is not under %s
                        1 | import 'link.utlx' as M
                          |        ^^^^^^^^^^^""".formatted(name, folder.resolve("link.utlx"), folder));
    }
}
