package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.Utlx;
import io.utlx.internal.check.InferredSchema;
import io.utlx.udm.Value;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code utlx infer}. */
@Command(name = "infer", description = "Prints the JSON Schema of a script's result.")
final class InferCommand extends Subcommand {
    @Parameters(paramLabel = "SCRIPT", description = "The script.")
    Path script = Path.of("");

    @Mixin
    SampleOptions samples = new SampleOptions();

    @Mixin
    HostFunctionOptions hostFunctions = new HostFunctionOptions();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() throws IOException {
        CheckedScript checked = CheckedScript.of(hostFunctions.addTo(engine.builder()), script, samples.named());
        checked.compile().warnings().forEach(warning -> err().println(ValidateCommand.render("warning", warning)));
        Value schema = InferredSchema.of(checked.script(), checked.typing().result());
        out().println(Utlx.builder()
                .build()
                .compile("$input")
                .transform(Input.ofObject(schema))
                .asString());
        return ExitCode.OK;
    }
}
