package io.utlx.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.NotifyBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/**
 * Maps files of 1 GB in a 64 MB heap, with the command line and with a Camel file route: one in each streaming format,
 * and a bank statement. The system property {@code job} picks one by its name.
 */
public final class HugeFiles {
    private static final long SIZE = Long.getLong("size", 1_000_000_000L);
    private static final int BLOCK = 10_000;

    /** A file is its start, the block again and again with a separator between, and its end. */
    private record Job(
            String name, String script, String start, String block, LongFunction<String> separator, String end) {}

    private static final String STATEMENT_MAPPING = """
            let file = $input.Document.BkToCstmrStmt
            flatMap(file.Stmt, (s) -> map(s.Ntry, (e) -> {
              message: file.GrpHdr.MsgId, statement: s.Id, iban: s.Acct.Id.IBAN, date: e.BookgDt.Dt,
              amount: e.Amt, currency: e.Amt.@Ccy, side: e.CdtDbtInd, text: e.NtryDtls.TxDtls.RmtInf.Ustrd}))""";

    private HugeFiles() {}

    private static List<Job> jobs() {
        return List.of(
                lines("json", ".lines", "csv", "{\"lines\":[", ",", "]}"),
                lines("jsonl", "", "xml", "", "\n", "\n"),
                lines("xml", ".order.line", "jsonl", "<order>", "\n", "</order>"),
                lines("csv", "", "json", Samples.CSV_HEADER, "\n", "\n"),
                statement());
    }

    private static String script(String from, String to, String body) {
        return "%utlx 1.0\ninput " + from + "\noutput " + to + " {pretty: false}\n---\n" + body;
    }

    private static Job lines(String from, String path, String to, String start, String separator, String end) {
        String body = "$input" + path + " |> filter((l) -> l.warehouse == 'AMS')"
                + " |> map((l) -> {sku: upper(l.sku), text: l.name, amount: l.quantity * l.unitPrice})";
        String block = Samples.lines(BLOCK)
                .map(line -> from.equals("xml") ? line.xml() : from.equals("csv") ? line.csv() : line.json())
                .collect(Collectors.joining(separator));
        return new Job(from + "-to-" + to, script(from, to, body), start, block, blocks -> separator, end);
    }

    /** In the form of camt.053, with a million entries to a statement. */
    private static Job statement() {
        String entry = """
                <Ntry><NtryRef>E#</NtryRef><Amt Ccy="EUR">#.25</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>
                <BookgDt><Dt>2026-01-15</Dt></BookgDt><ValDt><Dt>2026-01-16</Dt></ValDt><NtryDtls><TxDtls>
                <RltdPties><Dbtr><Nm>Customer #</Nm></Dbtr></RltdPties><RmtInf><Ustrd>Invoice #</Ustrd></RmtInf>
                </TxDtls></NtryDtls></Ntry>
                """;
        LongFunction<String> opening =
                n -> "<Stmt><Id>S" + n + "</Id><Acct><Id><IBAN>NL00BANK" + n + "</IBAN></Id></Acct>";
        return new Job(
                "statement",
                script("xml", "csv", STATEMENT_MAPPING),
                "<Document xmlns='urn:iso:std:iso:20022:tech:xsd:camt.053.001.02'><BkToCstmrStmt>"
                        + "<GrpHdr><MsgId>M1</MsgId></GrpHdr>" + opening.apply(0),
                IntStream.range(0, BLOCK)
                        .mapToObj(n -> entry.replace("#", Integer.toString(n)))
                        .collect(Collectors.joining()),
                blocks -> blocks % 100 == 0 ? "</Stmt>" + opening.apply(blocks / 100) : "",
                "</Stmt></BkToCstmrStmt></Document>");
    }

    static void print() throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%n%,d bytes in a 64 MB heap%n", SIZE);
        Path folder = Files.createTempDirectory("utlx-huge");
        Path input = folder.resolve("input");
        Path script = folder.resolve("mapping.utlx");
        Path byCommand = folder.resolve("by-command");
        Path byRoute = folder.resolve("by-route");
        try {
            for (Job job : jobs()) {
                if (!System.getProperty("job", job.name).equals(job.name)) {
                    continue;
                }
                write(job, input);
                Files.writeString(script, job.script());
                double command = seconds(
                        "io.utlx.internal.cli.Main", "transform", script, input, "-o", byCommand, "--timeout", "10m");
                double route = seconds(HugeFiles.class.getName(), folder);
                if (Files.mismatch(byCommand, byRoute) >= 0
                        && Files.mismatch(byCommand, byRoute) < Files.size(byRoute)) {
                    throw new IllegalStateException("The command and the route wrote different files");
                }
                System.out.printf(
                        Locale.ROOT,
                        "  %-12s %,d bytes out; command line %.0f s, file route %.0f s%n",
                        job.name,
                        Files.size(byRoute),
                        command,
                        route);
            }
        } finally {
            for (Path file : List.of(input, script, byCommand, byRoute, folder)) {
                Files.deleteIfExists(file);
            }
        }
    }

    private static void write(Job job, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(job.start + job.block);
            for (long blocks = 1; blocks * job.block.length() < SIZE; blocks++) {
                out.write(job.separator.apply(blocks));
                out.write(job.block);
            }
            out.write(job.end);
        }
    }

    private static double seconds(Object... mainAndArguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path")));
        Arrays.stream(mainAndArguments).map(Object::toString).forEach(command::add);
        long started = System.nanoTime();
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException(mainAndArguments[0] + " failed");
        }
        return (System.nanoTime() - started) / 1e9;
    }

    /** The file route, for the given folder. */
    public static void main(String[] args) throws Exception {
        try (CamelContext context = new DefaultCamelContext()) {
            context.getStreamCachingStrategy().setSpoolEnabled(true);
            RouteBuilder.addRoutes(
                    context,
                    route -> route.from("file:" + args[0] + "?fileName=input&noop=true&initialDelay=0")
                            .to("utlx:file:" + args[0] + "/mapping.utlx?timeout=10m")
                            .to("file:" + args[0] + "?fileName=by-route"));
            NotifyBuilder done = new NotifyBuilder(context).whenDone(1).create();
            NotifyBuilder failed = new NotifyBuilder(context).whenFailed(1).create();
            context.start();
            if (!done.matches(10, TimeUnit.MINUTES) || failed.matches()) {
                throw new IllegalStateException("The route did not map the file");
            }
        }
    }
}
