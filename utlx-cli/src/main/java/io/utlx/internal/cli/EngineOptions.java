package io.utlx.internal.cli;

import io.utlx.Input;
import io.utlx.ModuleResolver;
import io.utlx.Transformation;
import io.utlx.Utlx;
import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;
import io.utlx.config.ValidationPolicy;
import io.utlx.error.ScriptException;
import io.utlx.internal.format.registry.SampleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that compiles a script. */
final class EngineOptions {
    @Option(names = "--dialect", paramLabel = "DIALECT", description = "standard (default), strict or reference.")
    Dialect dialect = Dialect.STANDARD;

    @Option(
            names = "--numbers",
            paramLabel = "MODE",
            description = "double or decimal. Default: decimal in the strict dialect, else double.")
    @Nullable
    NumberMode numbers;

    @Option(
            names = "--allow-host-access",
            description = "Let scripts read environment variables and system properties.")
    boolean allowHostAccess;

    @Option(
            names = "--validation-policy",
            paramLabel = "POLICY",
            description = "For data that does not match its schema: strict, warn, skip or off. Default: the script's.")
    @Nullable
    ValidationPolicy validationPolicy;

    @Mixin
    LimitOptions limits = new LimitOptions();

    Utlx.Builder builder() {
        Utlx.Builder builder =
                Utlx.builder().dialect(dialect).allowHostAccess(allowHostAccess).limits(limits.toLimits());
        Optional.ofNullable(numbers).ifPresent(builder::numbers);
        Optional.ofNullable(validationPolicy).ifPresent(builder::validationPolicy);
        SampleFolder.FROM_CAMEL.forEach(builder::contextInput);
        return builder;
    }

    /** Compiles a file, whose imports are found under its folder. */
    static Transformation compile(Utlx.Builder builder, Path script) {
        return engineFor(builder, script).compile(script.toString(), source(script));
    }

    static Utlx engineFor(Utlx.Builder builder, Path script) {
        return builder.modules(ModuleResolver.filesUnder(script.toAbsolutePath().resolveSibling(".")))
                .build();
    }

    static String source(Path script) {
        try {
            return Files.readString(script);
        } catch (IOException e) {
            throw new ScriptException("Cannot read the script " + script + ": " + Failures.describe(e), e);
        }
    }

    /** A new map of inputs, in which what a route would give is empty. */
    static Map<String, Input> emptyExchange(Transformation mapping) {
        Map<String, Input> inputs = new HashMap<>();
        for (String name : SampleFolder.FROM_CAMEL) {
            if (!mapping.inputNames().contains(name)) {
                inputs.put(name, Input.ofObject(SampleFolder.empty(name)));
            }
        }
        return inputs;
    }

    /** The data of a document in any format, for an input that no header gives a format. */
    Input parsed(Input document) {
        return Input.ofObject(
                builder().build().compile("$input").transform(document).value());
    }
}
