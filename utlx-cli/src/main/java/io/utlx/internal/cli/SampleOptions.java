package io.utlx.internal.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The messages that stand in for a schema. */
final class SampleOptions {
    @Option(
            names = "--sample",
            paramLabel = "[NAME=]FILE",
            arity = "1..*",
            description = "Messages to check against, for the named input or the first. Write it after the scripts.")
    List<String> files = new ArrayList<>();

    List<NamedFile> named() {
        return files.stream().map(NamedFile::parse).toList();
    }
}
