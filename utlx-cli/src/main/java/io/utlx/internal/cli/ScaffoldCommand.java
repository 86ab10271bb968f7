package io.utlx.internal.cli;

import io.utlx.ModuleResolver;
import io.utlx.config.Limits;
import io.utlx.error.ScriptException;
import io.utlx.internal.base.Fault;
import io.utlx.internal.schema.SchemaLoader;
import io.utlx.internal.schema.scaffold.Scaffold;
import io.utlx.internal.validate.Schema;
import io.utlx.internal.validate.SchemaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code utlx scaffold}. */
@Command(name = "scaffold", description = "Prints a mapping to fill in, from the schema of its result.")
final class ScaffoldCommand extends Subcommand {
    @Option(
            names = "--output-schema",
            paramLabel = "FILE[#NAME]",
            required = true,
            description = "The XML Schema, JSON Schema, OpenAPI component or Table Schema of the result.")
    String outputSchema = "";

    @Option(names = "--schema", paramLabel = "FILE[#NAME]", description = "That of the input.")
    @Nullable
    String inputSchema;

    @Option(names = "--all", description = "Add the optional members.")
    boolean all;

    /** A loaded schema, with its file and all that it needs. */
    private record Found(Schema schema, Path file, String fragment, List<Path> files) {
        Scaffold.Named namedFrom(Path folder) {
            return new Scaffold.Named(schema, slashed(folder.relativize(file)) + fragment);
        }
    }

    @Override
    public Integer call() {
        Found output = load(outputSchema);
        Found input = inputSchema == null ? null : load(inputSchema);
        List<Path> needed = new ArrayList<>(output.files);
        needed.addAll(input == null ? List.of() : input.files);
        Path folder = Path.of("").toAbsolutePath();
        if (!holdsAll(folder, needed)) {
            folder = output.file;
            while (folder.getParent() != null && (folder.equals(output.file) || !holdsAll(folder, needed))) {
                folder = folder.getParent();
            }
            err().println("Save the script in " + folder + ", since its schemas must be under its own folder.");
        }
        out().print(Scaffold.of(input == null ? null : input.namedFrom(folder), output.namedFrom(folder), all));
        return ExitCode.OK;
    }

    private static boolean holdsAll(Path folder, List<Path> files) {
        return files.stream().allMatch(file -> file.startsWith(folder));
    }

    private static String slashed(Path path) {
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }

    /** There is no script yet whose location could confine the schema, so it may reach any local file. */
    private static Found load(String argument) {
        String[] parts = argument.split("#", 2);
        Path file = Path.of(parts[0]).toAbsolutePath().normalize();
        Path root = Objects.requireNonNull(file.getRoot());
        SchemaFiles files = new SchemaFiles(root.toString(), ModuleResolver.filesUnder(root)::load, Limits.defaults());
        try {
            Schema schema = new SchemaLoader()
                    .load(List.of(slashed(root.relativize(file))), parts.length == 1 ? null : parts[1], files);
            return new Found(
                    schema,
                    file,
                    parts.length == 1 ? "" : "#" + parts[1],
                    files.texts().keySet().stream().map(root::resolve).toList());
        } catch (Fault e) {
            throw new ScriptException(e.reason() + (e.hint() == null ? "" : "\nhint: " + e.hint()), e);
        }
    }
}
