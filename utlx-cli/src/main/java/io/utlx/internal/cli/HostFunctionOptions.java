package io.utlx.internal.cli;

import io.utlx.Utlx;
import io.utlx.UtlxFunction;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The names of an application's own functions, for the commands that check a script without that application. */
final class HostFunctionOptions {
    @Option(
            names = "--function",
            paramLabel = "NAME",
            description = "A function that the host adds, which is then not unknown.")
    List<String> names = new ArrayList<>();

    Utlx.Builder addTo(Utlx.Builder builder) {
        for (String name : names) {
            builder.function(UtlxFunction.of(name, 0, Integer.MAX_VALUE, arguments -> {
                throw new IllegalStateException("it runs only in its application");
            }));
        }
        return builder;
    }
}
