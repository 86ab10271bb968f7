package io.utlx;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.utlx.config.Dialect;
import io.utlx.udm.Value;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
    /** Each layer may use only those after it. */
    private static final List<String> LAYERS = List.of(
            "io.utlx.internal.generate",
            "io.utlx",
            "io.utlx.internal.engine..",
            "io.utlx.internal.check..",
            "io.utlx.internal.compile..",
            "io.utlx.internal.resolve..",
            "io.utlx.internal.stdlib..",
            "io.utlx.internal.eval..",
            "io.utlx.internal.validate..",
            "io.utlx.internal.format..",
            "io.utlx.internal.syntax..",
            "io.utlx.internal.stream..",
            "io.utlx.internal.limit..",
            "io.utlx.internal.types..",
            "io.utlx.udm..",
            "io.utlx.internal.base..",
            "io.utlx.internal.dialect..",
            "io.utlx.config..",
            "io.utlx.error..");

    private static final JavaClasses CORE = new ClassFileImporter().importPath(Path.of("target/classes"));

    @Test
    void eachLayerUsesOnlyThoseBelowIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(0, layer).toArray(new String[0]))
                    .check(CORE);
        }
    }

    @Test
    void everyClassIsInALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(LAYERS.toArray(new String[0]))
                .check(CORE);
    }

    @Test
    void onlyTheTableOfRulesKnowsWhatADialectChanges() {
        for (String dialect : List.of("STRICT", "REFERENCE")) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages("io.utlx.internal.dialect", "io.utlx.config")
                    .should()
                    .accessField(Dialect.class, dialect)
                    .check(CORE);
        }
    }

    @Test
    void whatGroupsShareIsNotAmongTheArrayFunctions() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.utlx.internal.stdlib", "io.utlx.internal.stdlib.array")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.utlx.internal.stdlib.array")
                .check(CORE);
    }

    @Test
    void noPublicValueHasAMutator() {
        noMethods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .areAssignableTo(Value.class)
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("io.utlx.udm")
                .should()
                .haveRawReturnType(void.class)
                .check(CORE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.utlx.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void evaluationUsesNoReflectionAndNoConnection() {
        noClasses()
                .that()
                .resideInAnyPackage("io.utlx.internal.eval..", "io.utlx.internal.stdlib..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.lang\\.reflect\\..*|java\\.net\\.(URL|Socket|InetAddress|http\\..*)"
                        + "|java\\.nio\\.file\\.Files|java\\.io\\.File(Input|Output)Stream")
                .check(CORE);
    }
}
