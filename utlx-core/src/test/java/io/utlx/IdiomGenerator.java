package io.utlx;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes scripts with searches, invariants and growing folds, and rows that are enough to index and partly unfit. */
final class IdiomGenerator {
    private static final String FUNCTIONS = """
            let limit = count(rows) % 4
            def Same(p, q) = p.a == q.a && p.b == q.b
            def Has(row, name, wanted) = row[name] == wanted
            def KeyOf(row) = `${row.a}/${row.b}`
            def Shifted(row) = row.n + limit
            def Deep(p, q) = { let inner = p.d; inner != null && Same(q, p) && inner.k == q.a }
            def Counted(p, q) = p.a == q.a && next() > 0 && p.b == q.b
            def Total() = sum(rows.n)
            def Look(list, name, wanted) = findIndex(list, r -> r[name] == wanted)
            def Add(acc, key, value) = {...acc, [key]: value}
            """;

    private final Random random;

    IdiomGenerator(Random random) {
        this.random = random;
    }

    /** The options are one text, with a semicolon between spaces to part them. */
    private String any(String options) {
        List<String> all = List.of(options.split(" ; "));
        return all.get(random.nextInt(all.size()));
    }

    private String several(int most, String separator, Supplier<String> one) {
        return Stream.generate(one).limit(1L + random.nextInt(most)).collect(Collectors.joining(separator));
    }

    String body(String rows) {
        String each = switch (random.nextInt(5)) {
            case 0 -> invariant();
            case 1 -> membership();
            default -> search();
        };
        String guarded = random.nextInt(4) == 0 ? each : "try { " + each + " } catch (e) { e }";
        String result = random.nextInt(5) == 0 ? fold() : "map(rows, x -> " + guarded + ")";
        return "let rows = " + rows + "\n" + FUNCTIONS + result;
    }

    private String search() {
        String test = several(4, " && ", this::condition);
        String array = any("rows ; rows ; rows ; filter(rows, r -> r.n != 1) ; reverse(rows)");
        String search = any("find ; filter ; some ; findIndex ; findLastIndex ; countBy ; any ; none");
        return switch (random.nextInt(8)) {
            case 0 -> "every(" + array + ", y -> !(" + test + "))";
            case 1 -> "every(" + array + ", y -> y.a != x.a || " + condition() + ")";
            case 2 -> "{ let test = y -> " + test + "; " + search + "(" + array + ", test) }";
            case 3 -> search + "(" + array + ", (y, i) -> " + any("i > 3 ; i == x.n") + " && " + test + ")";
            default -> search + "(" + array + ", y -> " + test + ")";
        };
    }

    private String condition() {
        return random.nextBoolean()
                ? any("y.a == x.a ; x.b == y.b ; y.n == x.n ; y.d.k == x.a ; y.a == x.d.k ; y.d?.k == x.d?.k ; y.a == 1"
                        + " ; Same(y, x) ; (x |> Same(y)) ; Has(y, 'b', x.b) ; KeyOf(y) == KeyOf(x) ; Deep(y, x)"
                        + " ; Shifted(y) == x.n ; !(y.b != x.a) ; y.d == x.d ; y.n + x.n == 3 ; Counted(y, x)")
                : any("y.n > 0 ; x.n > 1 ; y.n <= x.n ; x.a > y.b ; y.d != null ; x.d != null ; y.n != x.n ; y.d.k"
                        + " ; next() % 2 == 0 ; (y.n < x.n || y.b == 'p') ; y.n * x.n > 1 ; y.n > limit ; !Same(y, x)"
                        + " ; (if (x.d) y.d.k else y.n) ; Has(y, x.b, 1)");
    }

    private String membership() {
        String wanted = any("x.a ; x.b ; x.n ; x.d ; x");
        return switch (random.nextInt(4)) {
            case 0 -> "lookupBy(" + wanted + ", rows, y -> " + any("y.a ; y.d.k ; Shifted(y) ; next() ; x.a") + ")";
            case 1 -> "Look(rows, " + any("'a' ; 'b' ; x.b") + ", " + wanted + ")";
            default ->
                any("includes ; contains ; indexOf ; lastIndexOf") + "(" + any("rows.a ; rows.b ; rows ; rows.d") + ", "
                        + wanted + ")";
        };
    }

    private String invariant() {
        String steady = any("sum(rows.n) ; rows..k ; Total() ; rows[0].d.k ; rows[99] ; count(map(rows, r -> next()))"
                + " ; groupBy(rows, r -> r.b)[x.b] ; rows.a[x.n] ; rows[0].e[x.a] ; rows[1].d?.k[x.n] ; next()"
                + " ; reduce(rows, 0, (t, r) -> t + next()) ; match limit { 0 => 'none', n => n + count(rows) }");
        return any("[x.n, @] ; if (x.n == 2) @ else 0 ; { let s = @; [toString(s), x.a] }"
                        + " ; map([1, 2], z -> [z, @, toString(x.a)]) ; { let f = () -> @; [f(), f()] }")
                .replace("@", steady);
    }

    private String fold() {
        String key = any("`k${i}` ; `k${i % 50}` ; `${x.a}${i % 20}`");
        String step = random.nextBoolean()
                ? any("[...acc, i] ; [x.a, ...acc] ; [i, ...acc, x.b] ; if (x.n == 1) acc else [...acc, x]"
                                + " ; [[...acc, 1], [...acc, 2]][i % 2] ; [...acc, count([...acc, 0]), last(acc)]")
                        + ", []"
                : any("{...acc, [@]: x.a} ; Add(acc, @, i) ; {...acc, [@]: (acc[@] ?? 0) + 1} ; {...acc, ...{[@]: i}}"
                                        + " ; {...acc, [@]: i, ...(if (i == 70) x else {})} ; {[@]: i, ...acc}"
                                        + " ; {...acc, all: [...(acc.all ?? []), i], [@]: length(acc)}"
                                        + " ; [{...acc, [@]: 1}, {...acc, [`o${i}`]: acc[@]}][i % 2]"
                                        + " ; {...acc, [@]: if (i % 45 == 0) acc else hasKey(acc, 'k60')}")
                                .replace("@", key)
                        + ", {}";
        return "reduce([...rows, ...rows, ...rows, ...rows], (acc, x, i) -> " + step + ")";
    }

    /** In half of the documents every row is fit, so that whole runs succeed. */
    String json() {
        String odd = random.nextBoolean() ? "" : " ; null ; \"1\" ; true";
        return rows(() -> "{\"a\":" + any("1 ; 2 ; 3 ; 1.0" + odd) + ",\"b\":" + any("\"p\" ; \"q\" ; \"a\"" + odd)
                        + ",\"n\":" + any("0 ; 1 ; 2 ; 3 ; 0 ; 1 ; 2 ; 3" + odd) + ",\"d\":"
                        + any("{\"k\":1} ; {\"k\":2} ; {\"k\":0}" + odd) + "}")
                .collect(Collectors.joining(",", "[", "]"));
    }

    String xml() {
        return rows(() -> "<row>" + any("<a>1</a> ; <a>01</a> ; <a>2</a> ; <a>true</a> ; <a/> ; <a u='1'/>")
                        + any("<b>p</b> ; <b>q</b> ; <b u='1'>p</b> ; <b/>") + "<n>" + any("0 ; 1 ; 2 ; 3") + "</n>"
                        + any("<d><k>1</k></d> ; <d><k>2</k></d> ; <e/>") + "</row>")
                .collect(Collectors.joining("", "<r>", "</r>"));
    }

    String csv() {
        return rows(() -> any("1 ; 01 ; 2 ; 1.0 ; x") + "," + any("p ; q ; 1") + "," + any("0 ; 1 ; 2 ; 3") + ",")
                .collect(Collectors.joining("\n", "a,b,n,d\n", "\n"));
    }

    private Stream<String> rows(Supplier<String> row) {
        return Stream.generate(row).limit(22L + random.nextInt(10));
    }
}
