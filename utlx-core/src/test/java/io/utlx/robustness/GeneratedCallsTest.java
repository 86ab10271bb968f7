package io.utlx.robustness;

import static org.assertj.core.api.Assertions.assertThat;

import io.utlx.Input;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.NumberMode;
import io.utlx.internal.stdlib.Library;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.testing.Case;
import io.utlx.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated calls and mutated scripts give a result or a UtlxException. Properties set the seed and the effort. */
class GeneratedCallsTest {
    private static final int ROUNDS = Integer.getInteger("utlx.rounds", 20);
    private static final String XML = "<r xmlns:p='urn:p' id='7'><n>12</n><t>abc</t><e/><p:m>a<b>1</b>c</p:m>"
            + "<l>1</l><l k='x'>2</l><d>2026-01-31</d><big>1e9999</big></r>";

    private static final List<String> NUMBERS = values("""
            0 ; 1 ; -1 ; 2 ; 3 ; 37 ; 0.5 ; -0.0 ; 400 ; 65536 ; 2147483647 ; -2147483648 ; 9223372036854775807
            -9223372036854775808 ; 123456789012345678901234567890 ; 1e308 ; -1e308 ; 1e-320 ; 1e9999 ; 1e-9999
            $input.r.n ; $input.r.@id ; $input.r.big ; '5'""");
    private static final List<String> TEXTS = values("""
            '' ; ' ' ; 'a' ; 'a,b\\n1' ; '😀é' ; '\\ud800' ; '\\u0000' ; '(' ; '$9' ; '\\\\' ; '%' ; '%s%d'
            '/a/0' ; '[' ; '.' ; 'Europe/Paris' ; '#,##0.0'
            '<a>' ; '<a b="1">c</a>' ; '{"a":[1]}' ; 'YQ==' ; 'a.b.c' ; 'UTF-16' ; 'ISO-2022-CN'
            'yyyy-MM-dd' ; 'days' ; 'p:m' ; 'NaN' ; 'http://[' ; repeat('ab', 3000) ; $input.r.t ; $input.r.e""");
    private static final List<String> DATES = values("""
            parseDate('2024-02-29') ; parseDate('2026-03-29T02:30:00+01:00') ; '9999-12-31T23:59:59Z' ; '0000-01-01'
            '+999999999-12-31' ; '12:30:00' ; '2026-01-01T00:00:00' ; $input.r.d""");
    private static final List<String> ARRAYS = values("""
            [] ; [1, 2, 3] ; [null] ; [[]] ; ['a', 1, {}, [2]] ; [[1, 2], [3]] ; [{a: 1}, {a: 'x', b: null}] ; [x => x]
            [1e308, 1e308] ; [1e9999, -1e-9999] ; [0, 0] ; [['a', 1]] ; ['b', 'a'] ; $input.r.l""");
    private static final List<String> OBJECTS = values("""
            {} ; {a: 1} ; {a: {b: [1, null]}} ; {'': null} ; {'@a': [], '#text': {}} ; {f: x => x} ; $input ; $input.r
            $input.r.*[3]""");
    private static final List<String> FUNCTIONS = values("""
            (() => 1) ; (x => x) ; (x => null) ; (x => [x]) ; (x => y => x) ; ((a, b) => a) ; ((a, b) => -1)
            ((a, b, c) => {a: b}) ; upperCase""");
    private static final List<String> BINARIES = values("toBinary('') ; toBinary('é') ; gzip(toBinary('abc'))");
    private static final Map<String, List<String>> BY_TYPE = new TreeMap<>(Map.of(
            "number", NUMBERS,
            "string", TEXTS,
            "date", DATES,
            "array", ARRAYS,
            "object", OBJECTS,
            "function", FUNCTIONS,
            "binary", BINARIES,
            "boolean", List.of("true", "false", "null")));
    private static final List<List<String>> KINDS = List.copyOf(BY_TYPE.values());

    private static final Pattern LITERAL = Pattern.compile("'[^']*'|\"[^\"]*\"|\\b\\d+(\\.\\d+)?\\b");
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\s+|.");

    private final Random random = new Random(Long.getLong("utlx.seed", 1));
    private final Map<String, String> failures = new TreeMap<>();
    private final List<Utlx> engines = Stream.of(NumberMode.values())
            .map(mode -> Utlx.builder().limits(Outcomes.TIGHT).numbers(mode).build())
            .toList();

    @Test
    void everyBuiltInTakesAnyArguments() {
        for (String name : new TreeSet<>(Library.names())) {
            for (Builtin builtin : Library.find(name)) {
                for (int i = 0; i < ROUNDS && builtin.name().equals(name); i++) {
                    String call = i % 2 == 0 ? call(builtin) : variedExample(builtin);
                    if (i > 1 && call.contains("generateRSAKeyPair")) {
                        continue; // A key takes as long as a thousand other calls.
                    }
                    Utlx engine = pick(engines);
                    check(
                            call,
                            () -> engine.compile(Scripts.script("xml", "json", call))
                                    .transform(Input.of(XML))
                                    .asString());
                }
            }
        }
        assertThat(failures).isEmpty();
    }

    @Test
    void anyMutatedScriptIsRunOrRefused() {
        List<Case> cases = Case.all();
        for (int i = 0; i < ROUNDS * 300; i++) {
            Case original = pick(cases);
            String script = mutate(original.script(), pick(cases).script());
            check(script, () -> {
                Transformation compiled =
                        original.engine().limits(Outcomes.TIGHT).build().compile(script);
                return compiled.transform(original.inputs()).asString();
            });
        }
        assertThat(failures).isEmpty();
    }

    private String call(Builtin builtin) {
        int declared = builtin.parameters().size();
        int count = builtin.required() + random.nextInt(declared - builtin.required() + 2);
        String[] types = builtin.signature().split(", ");
        return IntStream.range(0, builtin.takes(count) ? count : declared)
                .mapToObj(i -> argument(types[Math.min(i, types.length - 1)].split("\\)")[0]))
                .collect(Collectors.joining(", ", builtin.name() + "(", ")"));
    }

    /** Mostly of a type that the parameter names, so that calls get past the conversion of their arguments. */
    private String argument(String parameter) {
        List<String> fitting =
                BY_TYPE.keySet().stream().filter(parameter::contains).toList();
        return pick(fitting.isEmpty() || random.nextInt(4) == 0 ? pick(KINDS) : BY_TYPE.get(pick(fitting)));
    }

    /** An example with one literal replaced or cut short, which reaches what only nearly valid arguments do. */
    private String variedExample(Builtin builtin) {
        String example = pick(builtin.examples()).expression();
        List<MatchResult> literals = LITERAL.matcher(example).results().toList();
        if (literals.isEmpty()) {
            return example;
        }
        MatchResult literal = pick(literals);
        String text = literal.group();
        boolean isNumber = Character.isDigit(text.charAt(0));
        String replacement = !isNumber && random.nextBoolean()
                ? text.substring(0, 1 + random.nextInt(text.length() - 1)) + text.charAt(0)
                : argument(isNumber ? "number" : "string date");
        return example.substring(0, literal.start()) + replacement + example.substring(literal.end());
    }

    private String mutate(String script, String donor) {
        List<String> tokens = tokens(script);
        for (int edits = 1 + random.nextInt(2); edits > 0 && !tokens.isEmpty(); edits--) {
            // Most edits spare the header.
            int from = random.nextInt(8) == 0 ? 0 : Math.min(tokens.indexOf("-") + 4, tokens.size() - 1);
            int at = from + random.nextInt(tokens.size() - from);
            switch (random.nextInt(4)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, pick(tokens(donor + " ")));
                case 2 -> tokens.set(at, pick(tokens));
                default -> tokens.set(at, pick(pick(KINDS)));
            }
        }
        return String.join("", tokens);
    }

    private void check(String script, Supplier<String> run) {
        try {
            Outcomes.of(run);
        } catch (RuntimeException | AssertionError | StackOverflowError | OutOfMemoryError e) {
            Throwable fault = e.getCause() == null ? e : e.getCause();
            String place = Stream.of(fault.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("io.utlx"))
                    .findFirst()
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .orElse("");
            failures.putIfAbsent(place + " " + fault.getClass().getSimpleName(), script);
        }
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> tokens(String script) {
        return new ArrayList<>(
                TOKEN.matcher(script).results().map(MatchResult::group).toList());
    }

    private static List<String> values(String table) {
        return List.of(table.split(" ; |\n"));
    }
}
