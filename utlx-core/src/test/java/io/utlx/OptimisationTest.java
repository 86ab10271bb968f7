package io.utlx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.utlx.config.Dialect;
import io.utlx.error.UtlxException;
import io.utlx.testing.Case;
import io.utlx.testing.CaseAssertions;
import io.utlx.testing.Scripts;
import io.utlx.udm.NumberValue;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Folding, projection, streaming, indexes and invariants never change a result, an error or the order of effects. */
class OptimisationTest {
    private static final int SCRIPTS = Integer.getInteger("utlx.generated", 4000);
    private static final String FAILED = "failed with ";

    @TestFactory
    Stream<DynamicTest> everyCaseIsTheSameWithoutOptimisations() {
        return Case.all().stream()
                .map(sample -> dynamicTest(sample.name(), () -> {
                    String plain = outcome(sample.engine().optimise(false), sample.script(), sample.inputs());
                    if (isRepeatable(sample, plain)) {
                        assertThat(outcome(sample.engine(), sample.script(), sample.inputs()))
                                .isEqualTo(plain);
                    } else {
                        CaseAssertions.check(sample, sample.engine().optimise(false));
                    }
                }));
    }

    /** A result that comes from the clock or from chance can only be held to what its case expects. */
    private static boolean isRepeatable(Case sample, String outcome) {
        return !sample.fields().toString().contains("{{")
                && outcome.equals(outcome(sample.engine().optimise(false), sample.script(), sample.inputs()));
    }

    @Test
    void generatedScriptsAreTheSameWithoutOptimisations() {
        int results = 0;
        int streaming = 0;
        for (int seed = 0; seed < SCRIPTS; seed++) {
            ScriptGenerator generator = new ScriptGenerator(new Random(seed * 0x9E3779B97F4A7C15L));
            String from = generator.pick(List.of("json", "json", "json", "xml", "xml", "csv", "jsonl"));
            String to = generator.pick(List.of("json", "json", "json", "xml", "csv", "jsonl"));
            String declared = generator.pick(List.of(from, from, from, "auto"));
            String script = Scripts.script(declared, to, generator.body(from.equals("xml") ? "$input.r" : "$input"));
            Dialect dialect = generator.pick(List.of(Dialect.values()));
            AtomicLong calls = new AtomicLong();
            Utlx.Builder engine = counting(calls).dialect(dialect);
            Transformation optimised = unchecked(engine, script);
            Transformation plain = unchecked(engine.optimise(false), script);
            streaming += optimised.streams() ? 1 : 0;
            // Several documents for one script, since readers and member accesses learn from earlier ones.
            for (int i = 0; i < 4; i++) {
                String document = switch (from) {
                    case "json" -> generator.json();
                    case "xml" -> generator.xml();
                    case "csv" -> generator.csv();
                    default -> generator.jsonLines();
                };
                String given = i == 3 ? document.substring(0, document.length() * 7 / 8) : document;
                Map<String, Input> inputs = Map.of("input", Input.of(given.getBytes(StandardCharsets.UTF_8)));
                String expected = counted(calls, () -> plain.transform(inputs).asString());
                assertThat(List.of(
                                counted(calls, () -> optimised.transform(inputs).asString()),
                                counted(calls, () -> streamed(optimised, inputs))))
                        .as("seed %d, %s: %s%n%s", seed, dialect, script, given)
                        .containsOnly(expected);
                results += expected.startsWith(FAILED) ? 0 : 1;
            }
        }
        assertThat(results).as("runs that gave a result").isGreaterThan(SCRIPTS);
        assertThat(streaming).as("scripts that stream").isGreaterThan(SCRIPTS / 10);
    }

    @Test
    void generatedIdiomsAreTheSameWithoutOptimisations() {
        int results = 0;
        for (int seed = 0; seed < SCRIPTS / 2; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            IdiomGenerator generator = new IdiomGenerator(random);
            String from = List.of("json", "json", "xml", "csv").get(random.nextInt(4));
            String script =
                    Scripts.script(from, "json", generator.body(from.equals("xml") ? "$input.r.row" : "$input"));
            Dialect dialect = Dialect.values()[seed % Dialect.values().length];
            AtomicLong calls = new AtomicLong();
            Utlx.Builder engine = counting(calls).dialect(dialect);
            Transformation optimised = unchecked(engine, script);
            Transformation plain = unchecked(engine.optimise(false), script);
            String document = switch (from) {
                case "json" -> generator.json();
                case "xml" -> generator.xml();
                default -> generator.csv();
            };
            String expected =
                    counted(calls, () -> plain.transform(Input.of(document)).asString());
            assertThat(counted(
                            calls, () -> optimised.transform(Input.of(document)).asString()))
                    .as("seed %d, %s: %s%n%s", seed, dialect, script, document)
                    .isEqualTo(expected);
            results += expected.startsWith(FAILED) ? 0 : 1;
        }
        assertThat(results).as("runs that gave a result").isGreaterThan(SCRIPTS / 3);
    }

    @Test
    void spooledStatementsAreTheSameAsInMemory() {
        int results = 0;
        int streaming = 0;
        for (int seed = 0; seed < SCRIPTS / 2; seed++) {
            StatementGenerator generator = new StatementGenerator(new Random(seed * 0x9E3779B97F4A7C15L));
            String script = generator.script();
            Dialect dialect = Dialect.values()[seed % Dialect.values().length];
            AtomicLong calls = new AtomicLong();
            Utlx.Builder engine = counting(calls).dialect(dialect);
            Transformation optimised = unchecked(engine, script);
            Transformation plain = unchecked(engine.optimise(false), script);
            streaming += optimised.streams() ? 1 : 0;
            for (int i = 0; i < 3; i++) {
                String document = generator.document();
                Map<String, Input> inputs = Map.of(
                        "input",
                        Input.of(document.getBytes(StandardCharsets.UTF_8)),
                        "rates",
                        Input.of(StatementGenerator.RATES));
                String expected = counted(calls, () -> plain.transform(inputs).asString());
                // All arrays are spooled, or only the longer ones.
                for (int large : List.of(0, 12)) {
                    assertThat(counted(calls, () -> streamed(optimised, inputs, large)))
                            .as("seed %d, %s, above %d: %s%n%s", seed, dialect, large, script, document)
                            .isEqualTo(expected);
                }
                results += expected.startsWith(FAILED) ? 0 : 1;
            }
        }
        assertThat(results).as("runs that gave a result").isGreaterThan(SCRIPTS / 2);
        assertThat(streaming).as("scripts that stream").isGreaterThan(SCRIPTS / 3);
    }

    /** Generated scripts have mistakes on purpose, which must fail in the same way at run time. */
    private static Transformation unchecked(Utlx.Builder engine, String script) {
        Utlx utlx = engine.build();
        return utlx.compileResolved(utlx.resolve("script", script));
    }

    /** An engine with the host's function {@code next}, which gives the number of its calls. */
    private static Utlx.Builder counting(AtomicLong calls) {
        return Utlx.builder()
                .function(UtlxFunction.of("next", 0, 0, arguments -> NumberValue.of(calls.incrementAndGet())));
    }

    /** The outcome of a run and, if that is a result, how often it has called the host's function. */
    private static String counted(AtomicLong calls, Supplier<String> run) {
        calls.set(0);
        return outcome(() -> run.get() + " after " + calls + " calls");
    }

    private static String outcome(Utlx.Builder engine, String script, Map<String, Input> inputs) {
        return outcome(() -> streamed(unchecked(engine, script), inputs));
    }

    private static String outcome(Supplier<String> run) {
        try {
            return run.get();
        } catch (UtlxException e) {
            return FAILED + e.getClass().getSimpleName() + ": " + e.getMessage();
        }
    }

    /** Streams whatever can, however small it is. */
    private static String streamed(Transformation transformation, Map<String, Input> inputs) {
        return streamed(transformation, inputs, 0);
    }

    private static String streamed(Transformation transformation, Map<String, Input> inputs, int large) {
        Draft out = new Draft();
        ContentType type = transformation.transformTo(inputs, out, large);
        return out.toString(type.charset());
    }
}
