package io.utlx.internal.cli;

import io.utlx.internal.editor.lsp.Server;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code utlx lsp}. */
@Command(name = "lsp", description = "Serves an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", hidden = true, description = "Some editors pass this; there is no other way.")
    boolean stdio;

    @Mixin
    HostFunctionOptions hostFunctions = new HostFunctionOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() {
        // A stray line on standard output would end the editor's session.
        System.setOut(System.err);
        return Server.serve(
                () -> hostFunctions.addTo(engine.builder()), System.in, new FileOutputStream(FileDescriptor.out));
    }
}
