package io.utlx.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code utlx convert}. */
@Command(name = "convert", description = "Converts JSON to XML and anything else to JSON, or as --to says.")
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "INPUT", arity = "0..1", description = "The input file. Default: standard input.")
    List<String> files = new ArrayList<>();

    @Mixin
    Mapping mapping = new Mapping();

    @Override
    public Integer call() throws IOException {
        return mapping.conversion(files, err());
    }
}
