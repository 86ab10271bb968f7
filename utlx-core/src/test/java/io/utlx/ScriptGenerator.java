package io.utlx;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes small scripts and documents over a handful of names, so that most paths lead somewhere. */
final class ScriptGenerator {
    private static final List<String> NAMES = List.of("a", "b", "c", "rows");
    private static final List<String> SCALARS =
            List.of("0", "1", "2", "1.50", "\"x\"", "\"1\"", "\"\"", "true", "null");
    private static final List<String> OF_ONE = List.of(
            "count",
            "first",
            "last",
            "tail",
            "reverse",
            "flatten",
            "keys",
            "values",
            "getType",
            "isArray",
            "isObject",
            "isNull",
            "isDefined",
            "isEmpty",
            "toString",
            "sum",
            "max",
            "distinct",
            "length",
            "toArray",
            "toBoolean");
    private static final List<String> WITH_CALLBACK = List.of(
            "map",
            "map",
            "filter",
            "filter",
            "flatMap",
            "find",
            "some",
            "every",
            "countBy",
            "findIndex",
            "sumBy",
            "sortBy",
            "distinctBy",
            "minBy",
            "maxBy",
            "groupBy",
            "mapValues");
    /** What shows when, and how often, it is evaluated. The test gives the host's function {@code next}. */
    private static final List<String> EFFECTS = List.of("next()", "next() % 2", "[next()]");

    private static final List<String> CONSUMERS = List.of(
            "%s",
            "%s",
            "{out: {n: 1, row: %s}}",
            "count(%s)",
            "{total: sum(%s)}",
            "max(%s)",
            "min(%s)",
            "avgBy(%s, (x) -> x?.b)",
            "countBy(%s, (x) -> x?.a)",
            "filter(%s, (x) -> x?.a == 7)",
            "avg(%s)",
            "let all = %s\nall",
            "(%s).a",
            "reduce(%s, (a, x) -> [next(), x], 0)",
            "sumBy(%s, (x) -> x.a * 2)",
            "let all = %s\n{n: next(), all: all}",
            "let all = %s\n{n: next(), all: count(all)}",
            "{before: next(), all: %s}",
            "{all: %s, after: next()}",
            "{all: %s, fails: 1 / 0}",
            "def Stamp(x) = [next(), x]\n{all: map(%s, Stamp), after: Stamp(0)}",
            "def Late(x) = late\nlet all = map(%s, Late)\nlet late = next()\nall",
            "map(%s, (a, b, c) -> a)");

    private final Random random;
    private int variables;

    ScriptGenerator(Random random) {
        this.random = random;
    }

    /** Any expression, a pipeline that may stream, or a join. */
    String body(String root) {
        return switch (random.nextInt(4)) {
            case 0 -> pipeline(root);
            case 1 -> join(root);
            default -> expression(3, List.of(root));
        };
    }

    private String pipeline(String root) {
        String chain = root + pick(List.of("", ".rows", ".rows", ".a.rows", "?.a?.b", ".rows.a"));
        for (int stages = random.nextInt(3); stages > 0; stages--) {
            chain += " |> " + pick(List.of("map", "filter", "flatMap")) + "(" + lambda(2, List.of()) + ")";
        }
        return pick(CONSUMERS).formatted(chain);
    }

    private String join(String root) {
        String key = pick(List.of("r.a", "r?.a", "r?.b?.c", "toString(r?.a)", "r", "r?.a * 2"));
        String array = root
                + pick(List.of(
                        ".rows",
                        ".rows.rows",
                        ".rows |> reverse()",
                        ".rows |> map(Stamp)",
                        ".rows |> map((x) -> {a: x?.a, n: next()})",
                        ".rows |> reduce([], Add)",
                        ".rows |> reduce(Add, [])",
                        ".rows |> zipWith(range(1, 30), Pair)"));
        String test = pick(List.of(
                        "%s == l?.b",
                        "l?.a == %s",
                        "%s == l?.b && r?.c",
                        "%s == 1",
                        "%s == l.c.a",
                        "%s == next()",
                        "%s == l?.b && next() > 9"))
                .formatted(key);
        return "def Stamp(x) = {a: x?.a, n: next()}\ndef Add(all, x) = [...all, Stamp(x)]\ndef Pair(x, n) = Stamp(x)\n"
                + "map(%s.rows, (l) -> %s((%s), (r) -> %s))"
                        .formatted(root, pick(List.of("find", "filter")), array, test);
    }

    private String expression(int depth, List<String> scope) {
        if (depth == 0) {
            int kind = random.nextInt(20);
            return kind < 4 ? pick(SCALARS) : kind == 4 ? pick(EFFECTS) : path(pick(scope));
        }
        Supplier<String> inner = () -> expression(depth - 1, scope);
        String name = "v" + variables++;
        return switch (random.nextInt(16)) {
            case 0, 1 -> path("(" + inner.get() + ")");
            case 2, 3 -> pick(OF_ONE) + "(" + inner.get() + ")";
            case 4, 5, 6 -> pick(WITH_CALLBACK) + "(" + inner.get() + ", " + lambda(depth - 1, scope) + ")";
            case 7 ->
                "(" + inner.get() + pick(List.of(" ?? ", " == ", " != ", " && ", " || ", " + ", " < ")) + inner.get()
                        + ")";
            case 8 -> "(if (" + inner.get() + ") " + inner.get() + " else " + inner.get() + ")";
            case 9 ->
                pick(List.of("{a: %s, b: %s}", "[%s, %s]", "[...%s, %s]", "{...%s, c: %s}", "default(%s, %s)"))
                        .formatted(inner.get(), inner.get());
            case 10 -> "(let " + name + " = " + inner.get() + " in " + expression(depth - 1, with(scope, name)) + ")";
            case 11 ->
                "{ def F(%s) = %s; [F(%s), %s] }"
                        .formatted(
                                name,
                                expression(depth - 1, with(scope, name)),
                                inner.get(),
                                pick(List.of("0", "map(" + inner.get() + ", F)")));
            case 12 -> "try { " + inner.get() + " } catch (m) { " + pick(List.of("m", inner.get())) + " }";
            case 13 ->
                "match (%s) { null => 0, 1 => %s, %s => %s }"
                        .formatted(inner.get(), inner.get(), name, expression(depth - 1, with(scope, name)));
            case 14 ->
                "{ def R(%s, n) = if (n == 0) %s else R(%s, n - 1); R(%s, 2) }"
                        .formatted(name, path(name), path(name), inner.get());
            default -> "(" + lambda(depth - 1, scope) + ")(" + inner.get() + ")";
        };
    }

    private String lambda(int depth, List<String> scope) {
        String name = "v" + variables++;
        return "(" + name + ") -> " + expression(depth, with(scope, name));
    }

    private String path(String start) {
        String path = start;
        for (int steps = random.nextInt(3); steps > 0; steps--) {
            path += random.nextInt(6) == 0
                    ? pick(List.of("?[0]", "?.*", "?.@id", "..a", "?.A", "?._text", "?.[\"p:b\"]"))
                    : pick(List.of("?.", "?.", "?.", ".")) + pick(NAMES);
        }
        return path;
    }

    /** The variable twice, so that it is picked more often than what is further out. */
    private static List<String> with(List<String> scope, String name) {
        return Stream.concat(scope.stream(), Stream.of(name, name)).toList();
    }

    String json() {
        String rows = several(rowCount(), ",", () -> json(2));
        return random.nextInt(8) == 0
                ? "[" + rows + "]"
                : "{\"a\":%s,\"rows\":[%s],\"b\":%s}".formatted(json(3), rows, json(2));
    }

    private String json(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(8);
        if (kind < 2) {
            return kind == 0 ? pick(SCALARS) : "[" + several(random.nextInt(3), ",", () -> json(depth - 1)) + "]";
        }
        return NAMES.stream()
                .filter(name -> random.nextInt(4) > 0)
                .map(name -> "\"" + name + "\":" + json(random.nextInt(depth)))
                .collect(Collectors.joining(",", "{", "}"));
    }

    String jsonLines() {
        return several(rowCount(), "\n", () -> json(2));
    }

    String xml() {
        return "<r xmlns:p='urn:p'>" + element("a", 3) + several(rowCount(), "", () -> element("rows", 2))
                + element("p:b", 2) + "</r>";
    }

    private String element(String name, int depth) {
        String content = depth == 0 || random.nextInt(5) == 0
                ? pick(List.of("", "1", "2", "01", "1.0", "x", "true"))
                : several(
                        random.nextInt(5),
                        "",
                        () -> element(pick(List.of("a", "p:b", "c", "rows")), random.nextInt(depth)));
        return "<" + name + pick(List.of("", "", " id='1'")) + ">" + content + "</" + name + ">";
    }

    String csv() {
        List<String> cells = List.of("", "1", "2", "01", "1.0", "x", "TRUE");
        return "a,b,c\n" + several(rowCount(), "\n", () -> several(3, ",", () -> pick(cells)));
    }

    /** None, one, a few, or enough for a join index. */
    private int rowCount() {
        return pick(List.of(0, 1, 3, 24, 24));
    }

    private static String several(int count, String separator, Supplier<String> item) {
        return Stream.generate(item).limit(count).collect(Collectors.joining(separator));
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
