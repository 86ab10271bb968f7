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
import java.util.stream.Collectors;
import org.apache.camel.CamelContext;
import org.apache.camel.builder.NotifyBuilder;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.impl.DefaultCamelContext;

/** Maps a file of 1 GB in each streaming format in a 64 MB heap, with the command line and with a Camel file route. */
public final class HugeFiles {
    private static final long SIZE = Long.getLong("size", 1_000_000_000L);

    private record Job(String from, String path, String start, String separator, String end, String to) {
        String record(Samples.Line line) {
            return from.equals("xml") ? line.xml() : from.equals("csv") ? line.csv() : line.json();
        }

        String script() {
            String lines = "$input" + path + " |> filter((l) -> l.warehouse == 'AMS')"
                    + " |> map((l) -> {sku: upper(l.sku), text: l.name, amount: l.quantity * l.unitPrice})";
            return "%utlx 1.0\ninput " + from + "\noutput " + to + " {pretty: false}\n---\n" + lines;
        }
    }

    private static final List<Job> JOBS = List.of(
            new Job("json", ".lines", "{\"lines\":[", ",", "]}", "csv"),
            new Job("jsonl", "", "", "\n", "\n", "xml"),
            new Job("xml", ".order.line", "<order>", "\n", "</order>", "jsonl"),
            new Job("csv", "", Samples.CSV_HEADER, "\n", "\n", "json"));

    private HugeFiles() {}

    static void print() throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%n%,d bytes in a 64 MB heap%n", SIZE);
        Path folder = Files.createTempDirectory("utlx-huge");
        Path input = folder.resolve("input");
        Path script = folder.resolve("mapping.utlx");
        Path byCommand = folder.resolve("by-command");
        Path byRoute = folder.resolve("by-route");
        try {
            for (Job job : JOBS) {
                write(job, input);
                Files.writeString(script, job.script());
                double command = seconds("io.utlx.internal.cli.Main", "transform", script, input, "-o", byCommand);
                double route = seconds(HugeFiles.class.getName(), folder);
                if (Files.mismatch(byCommand, byRoute) >= 0
                        && Files.mismatch(byCommand, byRoute) < Files.size(byRoute)) {
                    throw new IllegalStateException("The command and the route wrote different files");
                }
                System.out.printf(
                        Locale.ROOT,
                        "  %-5s to %-5s %,d bytes out; command line %.0f s, file route %.0f s%n",
                        job.from,
                        job.to,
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
        String block = Samples.lines(10_000).map(job::record).collect(Collectors.joining(job.separator));
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(job.start + block);
            for (long size = block.length(); size < SIZE; size += block.length()) {
                out.write(job.separator);
                out.write(block);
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
                            .to("utlx:file:" + args[0] + "/mapping.utlx")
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
