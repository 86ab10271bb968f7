package io.utlx.internal.cli;

import io.utlx.config.Dialect;
import io.utlx.internal.editor.playground.Playground;
import io.utlx.internal.editor.playground.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code utlx playground}. */
@Command(name = "playground", description = "Serves a page on this computer that shows the result while you type.")
final class PlaygroundCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "SCRIPT",
            arity = "0..1",
            description = "A script, which need not exist yet, or a folder. Default: an example, in this folder.")
    Path script = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "[NAME=]INPUT",
            description = "The samples. Default: those of the script's first test.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. Default: any that is free.")
    int port;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path given = script.toAbsolutePath().normalize();
        boolean isFolder = Files.isDirectory(given);
        checkArguments(given, isFolder);
        // No signature here names a class of the editor module, or every command would load that class.
        Setup setup = new Setup(
                isFolder ? given : given.resolveSibling(".").normalize(),
                isFolder ? null : String.valueOf(given.getFileName()),
                samples(),
                engine::builder,
                routeOptions(),
                port);
        try (Playground playground = new Playground(setup)) {
            out().println(playground.address());
            err().println("Open that address in a browser. It reads and writes only under " + setup.folder()
                    + ". Ctrl+C stops it.");
            new CountDownLatch(1).await();
        }
        return ExitCode.OK;
    }

    private void checkArguments(Path given, boolean isFolder) {
        if (port < 0 || port > 65_535) {
            throw new UsageException("a port is a number from 0 to 65535");
        }
        if (isFolder ? !inputs.isEmpty() : !given.toString().endsWith(".utlx")) {
            throw new UsageException("name the script first, as in: utlx playground mapping.utlx order.xml");
        }
        // Fails now if a limit is wrong, and not in the page.
        engine.builder();
    }

    /** A file without a name gets one that no input can have, and so takes the first that is left. */
    private Map<String, Path> samples() {
        Map<String, Path> samples = new LinkedHashMap<>();
        for (String argument : inputs) {
            NamedFile file = NamedFile.parse(argument);
            String name = file.name().orElse("#" + samples.size());
            if (samples.put(name, file.file()) != null) {
                throw new UsageException("the input " + name + " is given twice");
            }
        }
        return samples;
    }

    private Map<String, String> routeOptions() {
        Map<String, String> options = new LinkedHashMap<>();
        if (engine.dialect != Dialect.STANDARD) {
            options.put("dialect", engine.dialect.name().toLowerCase(Locale.ROOT));
        }
        if (engine.numbers != null) {
            options.put("numbers", engine.numbers.name().toLowerCase(Locale.ROOT));
        }
        if (engine.validationPolicy != null) {
            options.put("validationPolicy", engine.validationPolicy.name().toLowerCase(Locale.ROOT));
        }
        if (engine.allowHostAccess) {
            options.put("allowHostAccess", "true");
        }
        return options;
    }
}
