package io.utlx.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The guard notices every kind of narrowing, and lets additions pass. */
class GuardTest {
    /** A public type before and after, and a piece of the complaint, or "ok". */
    private static final List<String[]> CHANGES =
            """
            class A { public void m() {} } | class A {} | public void m()
            class A { public void m() {} } | class A { protected void m() {} } | public void m()
            class A { protected void m() {} } | class A { void m() {} } | protected void m()
            class A { public void m() {} } | class A { @Internal public void m() {} } | public void m()
            class A { public void m() {} } | class A { public final void m() {} } | can override void m()
            class A { public void m() {} } | class A { public static void m() {} } | public void m()
            class A { public void m() {} } | class A { public void m() throws Exception {} } | public void m()
            class A { public void m(int i) {} } | class A { public void m(long i) {} } | m(int)
            class A { public void m(int... i) {} } | class A { public void m(int[] i) {} } | any number
            class A {} | final class A {} | can be written
            class A {} | abstract class A {} | can be instantiated
            class A {} | class A { public A(int i) {} } | public A()
            class A {} | interface A {} | public class
            class A {} | @Internal class A {} | public class
            class A { public static class B {} } | class A { static class B {} } | A.B: public static class
            class A { public int f; } | class A { public final int f = 1; } | can be assigned
            interface A { String H = "a"; } | interface A { String H = "b"; } | H is a
            interface A {} | sealed interface A { record B() implements A {} } | can be written
            interface A { void m(); } | interface A { void m(); void n(); } | requires void n()
            interface A { void m(); } | interface A { default void m() {} } | can be a lambda
            interface A { default void m() {} } | interface A { void m(); } | requires void m()
            interface A {} | interface A extends Runnable {} | requires void run()
            abstract class A {} | abstract class A { @Internal public abstract void m(); } | requires void m()
            abstract class A {} | abstract class A { abstract void m(); } | requires void m()
            interface A { List<String> m(); } | interface A { List<Object> m(); } | java.util.List<String> m()
            interface A { void m(List<?> l); } | interface A { void m(List<? extends A> l); } | m(java.util.List<?>)
            interface A<T> {} | interface A<T extends Number> {} | interface<T1 extends Object>
            class A implements Cloneable {} | class A {} | is a Cloneable
            interface A extends Set<String> {} | interface A extends Set<Long> {} | is a java.util.Set<String>
            class A extends RuntimeException {} | class A extends Exception {} | is a RuntimeException
            enum A { X, Y } | enum A { X } | A Y
            record A(int x) {} | record A(int x, int y) {} | public A(int)
            enum A { X } | enum A { X, Y } | ok
            final class A {} | class A implements Cloneable { public A() {} public A(int i) {} } | ok
            class A { @Internal public void m() {} void n() {} } | class A {} | ok
            final class A { protected void m() {} } | final class A {} | ok
            class A { protected void m() {} } | class A { public void m() throws IllegalStateException {} } | ok
            class A { public void m() {} } | class A extends B {} class B { public void m() {} } | ok
            class A { public String toString() { return ""; } } | class A {} | ok
            interface A { void m(); } | interface A { void m(); default void n() {} boolean equals(Object o); } | ok
            interface A<T> { <U> T m(U u); } | interface A<X> { <Y> X m(Y y); } | ok
            abstract class A { A() {} } | abstract class A { A() {} public abstract void m(); } | ok
            """.lines().map(line -> line.split(" \\| ")).toList();

    @TestFactory
    Stream<DynamicTest> changesOfClasses(@TempDir Path folder) throws IOException {
        List<String> released = compile(folder.resolve("before"), 0).lines();
        List<String> breaks = compile(folder.resolve("after"), 1).breaks(released);
        return IntStream.range(0, CHANGES.size()).mapToObj(i -> {
            String[] change = CHANGES.get(i);
            List<String> own = breaks.stream()
                    .filter(line -> line.contains(packageOf(i) + "."))
                    .toList();
            return dynamicTest(String.join(" | ", change), () -> {
                if (change[2].equals("ok")) {
                    assertThat(own).isEmpty();
                } else {
                    assertThat(own).anyMatch(line -> line.contains(change[2]));
                }
            });
        });
    }

    private static Surface compile(Path folder, int column) throws IOException {
        String classPath = System.getProperty("java.class.path");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", folder.toString()));
        for (int i = 0; i < CHANGES.size(); i++) {
            Path source = Files.createDirectories(folder.resolve("source" + i)).resolve("A.java");
            String imports = "; import java.util.*; import io.utlx.internal.base.Internal; public ";
            Files.writeString(source, "package " + packageOf(i) + imports + CHANGES.get(i)[column]);
            arguments.add(source.toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        return JavaApi.on(folder + File.pathSeparator + classPath);
    }

    private static String packageOf(int change) {
        return "io.utlx.change" + change;
    }

    @Test
    void changesOfCamelOptions() throws IOException {
        Surface before = endpoint("""
                {"gone": {"javaType": "int"}, "size": {"javaType": "long"}, "flag": {"javaType": "boolean"},
                 "mode": {"javaType": "Mode", "enum": ["a", "b"]}}""");
        Surface after = endpoint("""
                {"size": {"javaType": "int"}, "flag": {"javaType": "java.lang.Boolean"}, "more": {"javaType": "int"},
                 "mode": {"javaType": "Mode", "enum": ["a", "c"]}, "must": {"javaType": "int", "required": true}}""");
        assertThat(after.breaks(before.lines()))
                .containsExactly(
                        "Gone or changed: endpoint gone: takes java.lang.Integer",
                        "Gone or changed: endpoint mode: takes the value b",
                        "Gone or changed: endpoint size: takes java.lang.Long",
                        "New demand: endpoint: requires must");
    }

    private static Surface endpoint(String options) throws IOException {
        Surface surface = new Surface();
        CamelOptions.describe(surface, "endpoint", new ObjectMapper().readTree(options));
        return surface;
    }

    @Test
    void changesOfCommands() {
        assertThat(Commands.of(After.class).breaks(Commands.of(Before.class).lines()))
                .containsExactly(
                        "Gone or changed: tool --in: can be repeated",
                        "Gone or changed: tool --quiet: stands alone",
                        "Gone or changed: tool -q: stands alone",
                        "Gone or changed: tool old: is a command",
                        "Gone or changed: tool old: takes 0 argument(s)",
                        "Gone or changed: tool: takes 0 argument(s)",
                        "New demand: tool: requires --must");
    }

    @Command(name = "tool")
    static final class Before {
        @Option(names = {"-q", "--quiet"})
        boolean quiet;

        @Option(names = "--in")
        List<String> inputs;

        @Parameters(arity = "0..1")
        String file;

        @Command
        void old() {}
    }

    @Command(name = "tool")
    static final class After {
        @Option(names = "--quiet")
        int quiet;

        @Option(names = {"--in", "-i"})
        String input;

        @Option(names = "--must", required = true)
        String must;

        @Parameters(arity = "1..*")
        List<String> files;

        @Command
        void added() {}
    }

    @Test
    void aFunctionMustKeepItsNameAndEveryArity() {
        List<String> released =
                List.of("upper: takes 1 argument(s)", "upper: takes 9 argument(s)", "uppest: takes 1 argument(s)");
        assertThat(Language.functions().breaks(released))
                .containsExactly("Gone or changed: " + released.get(1), "Gone or changed: " + released.get(2));
    }
}
