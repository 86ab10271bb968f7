package io.utlx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes files with a header, statements and their entries, and one script that uses all levels of such a file. */
final class StatementGenerator {
    static final String RATES = "ccy,rate\nEUR,1\nUSD,1.10\n";

    private static final String DEFINITIONS = """
            def Rate(ccy) = find($rates, (r) -> r.ccy == ccy)?.rate
            def Total(entries) = sumBy(entries, (e) -> e.amt ?? 0)
            def Large(entries) = filter(entries, (e) -> (e.amt ?? 0) > 1)
            def Depth(entries, n) = if (n == 0) count(entries) else Depth(entries, n - 1)
            """;

    /** What an entry {@code e} of a statement {@code s} becomes. Between them they hold every kind of value. */
    private static final List<String> ENTRIES = List.of(
            "e",
            "e.amt",
            "{file: head, stmt: s.id, amt: e.amt}",
            "{amt: e.amt, note: e.note, ccy: e.@ccy ?? e.ccy, text: e.note?._text}",
            "{...e, stmt: s.id}",
            "{...e, amt: 1, note: [e.note, s.id]}",
            "omit(e, ['note'])",
            "{entry: e}",
            "{eur: (e.amt ?? 0) * (Rate(e.ccy) ?? 1), rate: $rates[0]}",
            "{n: next(), amt: e.amt}",
            "{share: 1 / (e.amt - 2)}",
            "try { 1 / (e.amt - 2) } catch (m) { m }",
            "[e.amt, [s.id], count(s.entry)]",
            "{day: parseDate('2024-02-29'), at: parseDate('2024-02-29T10:00:00.5+02:00'), third: (e.amt ?? 0) / 3}",
            "{bytes: toBinary(toString(e.amt)), long: repeat('\u20ac', 200), doc: parseXml('<a b=\"1\"><c/></a>')}",
            "{call: () -> e.amt}",
            "if (e.amt == 2) null else {amt: e.amt, [toString(e.amt)]: true}");

    /** What is made of all the mapped entries. */
    private static final List<String> USES = List.of(
            "all",
            "all",
            "{file: {head: head, entry: all}}",
            "{file: {n: count(all), entry: all, again: count(all)}}",
            "{file: {entry: all, n: next(), end: trailer}}",
            "{file: {first: first(all), last: last(all), second: all?[1], entry: all}}",
            "map(all, (x, i) -> {i: i, x: x, n: next()})",
            "filter(all, (x, i) -> i % 2 == 0)",
            "map(all, (x) -> {v: x?.amt, t: getType(x), called: x?.call != null && x.call()})",
            "{headers: ['amt', 'stmt'], rows: all}",
            "{file: {amt: all?.amt, found: findLastIndex(all, (x) -> x?.amt == 1), some: some(all, (x) -> x == 1)}}",
            "if (count(all) > 3) {file: {entry: all}} else {few: count(all)}",
            "{file: {...(head ?? {}), entry: all}}",
            "{n: reduce(all, (n, x) -> n + 1, 0), head: head}",
            "{file: {entry: reverse(all)}}",
            "[head, ...all, next(), ...take(all, 2), {n: length(all)}]",
            "[...[1], ...all, ...trailer]",
            "{file: {entry: concat([head], tail(all), null, drop(all, 3)), none: isEmpty(all)}}",
            "map(toArray(all), (x) -> {x: x, share: count(all) - countBy(all, (y) -> y?.amt == 1)})",
            "{unused: next(), head: head}");

    private static final List<String> SUMMARIES = List.of(
            "{id: s.id, n: count(s.entry), sum: Total(s.entry)}",
            "{id: s.id, entry: map(Large(s.entry), (e) -> %s), sum: sum(s.entry?.amt)}",
            "{names: keys(s), entry: s.entry, type: getType(s.entry)}",
            "{text: s._text, n: count(s.entry), prefixed: count(s['p:entry'])}",
            "{entry: sortBy(s.entry, (e) -> e.amt), n: Depth(s.entry, 2)}",
            "{n: length(s.entry), of: length(s), any: isNotEmpty(s.entry), entry: map(s.entry, (e) -> e.amt)}",
            "{entry: concat(toArray(s.entry), [s.id]), first: take(s.entry, 1)}",
            "{missing: s.entries.amt, n: count(s.entry)}");

    private final Random random;
    private final String format;

    StatementGenerator(Random random) {
        this.random = random;
        this.format = pick(List.of("json", "json", "xml", "xml", "xml", "jsonl", "csv"));
    }

    String script() {
        String options = format.equals("xml") ? pick(List.of("", "", " {arrays: ['entry']}", " {trim: false}")) : "";
        String from = random.nextInt(6) == 0 ? "auto" : format + options;
        String to = pick(List.of("json", "json", "xml", "csv", "jsonl"));
        String body = random.nextInt(5) == 0 ? inOnePass() : levels() + "let all = " + mapped() + "\n" + pick(USES);
        return "%%utlx 1.0\ninput: input %s, rates csv\noutput %s\n---\n%s%s".formatted(from, to, DEFINITIONS, body);
    }

    /** It has no effects, so that it can start again where the end of a document calls for that. */
    private String inOnePass() {
        String records = format.equals("json") || format.equals("xml") ? "$input.doc.stmt" : "$input";
        String mapped = format.equals("csv") ? mapped().replace("$input", "statements") : mapped();
        return "let head = {id: 1}\nlet statements = %s\nlet all = %s\n%s"
                .formatted(records, mapped.replace("next()", "0"), pick(List.of("all", "{file: all}", "count(all)")));
    }

    private String levels() {
        return switch (format) {
            case "json", "xml" -> """
                    let doc = $input.doc
                    let head = doc.head
                    let trailer = doc.trailer
                    let statements = doc.stmt
                    """;
            default -> """
                    let head = {id: first($input)?.id}
                    let trailer = last($input)?.id
                    let statements = $input
                    """;
        };
    }

    private String mapped() {
        String entry = pick(ENTRIES);
        if (format.equals("csv")) {
            return "map(%s, (e) -> (let s = head in %s))".formatted(pick(List.of("$input", "Large($input)")), entry);
        }
        return switch (random.nextInt(5)) {
            case 0 -> "map(statements, (s) -> " + pick(SUMMARIES).formatted(entry) + ")";
            case 1 -> "map(statements?.entry, (e) -> (let s = {id: head?.id} in " + entry + "))";
            case 2 -> "flatten(map(statements, (s) -> map(s.entry, (e) -> " + entry + ")))";
            default -> "flatMap(statements, (s) -> map(s.entry, (e) -> " + entry + "))";
        };
    }

    String document() {
        String whole = switch (format) {
            case "json" ->
                "{\"doc\":{"
                        + shuffled(
                                ",",
                                "\"head\":{\"id\":\"H\"}",
                                "\"stmt\":[" + several(",", this::jsonStatement) + "]",
                                random.nextInt(8) == 0 ? "\"stmt\":[" + jsonStatement() + "]" : "\"trailer\":9")
                        + "}}";
            case "jsonl" -> several("\n", this::jsonStatement) + "\n";
            case "csv" ->
                "id,amt,ccy,note\n"
                        + several("\n", () -> "7," + amount() + ",USD," + pick(List.of("", "TRUE", "\u00e9")));
            default ->
                "<doc xmlns:p='urn:p'>"
                        + shuffled(
                                gap(),
                                "<head><id>H</id></head>",
                                several(gap(), this::xmlStatement),
                                pick(List.of(
                                        "",
                                        "",
                                        "",
                                        "",
                                        "",
                                        "text",
                                        xmlStatement().replace("stmt>", "p:stmt>"))),
                                "<trailer>9</trailer>")
                        + "</doc>";
        };
        return random.nextInt(12) == 0 ? whole.substring(0, whole.length() * 7 / 8) : whole;
    }

    private String jsonStatement() {
        Supplier<String> entry = () -> "{\"amt\":%s,\"ccy\":\"USD\"%s}"
                .formatted(amount(), pick(List.of("", ",\"note\":null", ",\"note\":{\"a\":[true,\"\u20ac\"]}")));
        String twice = random.nextInt(10) == 0 ? "entry" : "other";
        return "{"
                + shuffled(
                        ",",
                        "\"id\":" + random.nextInt(9),
                        "\"entry\":[" + several(",", entry) + "]",
                        "\"" + twice + "\":[" + several(",", entry) + "]")
                + "}";
    }

    private String xmlStatement() {
        List<String> names = pick(List.of(
                List.of("entry"), List.of("entry", "other"), List.of("p:entry"), List.of("p:entry", "entry", "id")));
        String text = random.nextInt(12) == 0 ? "text" : "";
        return "<stmt>" + shuffled(gap(), "<id>4</id>", several(gap(), () -> xmlEntry(pick(names))), text) + "</stmt>";
    }

    private String xmlEntry(String name) {
        String note = pick(List.of(
                "",
                "<note> a </note>",
                "<note><![CDATA[ b ]]></note>",
                "<note> <![CDATA[ b ]]></note>",
                "<!--c--><p:note p:k='p:v'>x<i/>y</p:note>"));
        return random.nextInt(15) == 0
                ? "<" + name + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:nil='true'/>"
                : "<%s ccy='USD'>%s<amt>%s</amt>%s</%s>".formatted(name, gap(), amount(), note, name);
    }

    private String gap() {
        return pick(List.of("", "\n "));
    }

    private String amount() {
        return pick(List.of("1", "1", "2", "3", "-4.50", "1.25", "12345678901234567890.5"));
    }

    private String several(String separator, Supplier<String> item) {
        return Stream.generate(item).limit(pick(List.of(0, 1, 2, 4, 9))).collect(Collectors.joining(separator));
    }

    private String shuffled(String separator, String... parts) {
        List<String> all = new ArrayList<>(List.of(parts));
        Collections.shuffle(all, random);
        return String.join(separator, all);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
