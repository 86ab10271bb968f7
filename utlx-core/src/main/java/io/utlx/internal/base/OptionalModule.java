package io.utlx.internal.base;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/**
 * The modules that add formats and built-ins. The core knows only their names, so it searches the class path only for
 * a script that uses one, and can say which dependency is missing.
 */
public enum OptionalModule {
    SCHEMA(
            "utlx-schema",
            "Schemas",
            "parseXSDSchema",
            "renderXSDSchema",
            "parseJSONSchema",
            "renderJSONSchema",
            "parseAvroSchema",
            "renderAvroSchema",
            "parseProtobufSchema",
            "renderProtobufSchema");

    /** A service that a module registers in {@code META-INF/services}. */
    public interface Part {
        OptionalModule module();
    }

    private final String artifact;
    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> functions;

    OptionalModule(String artifact, String title, String... functions) {
        this.artifact = artifact;
        this.title = title;
        this.functions = List.of(functions);
    }

    /** The heading over its built-ins. */
    public String title() {
        return title;
    }

    /** The names and aliases of its built-ins. */
    public List<String> functions() {
        return functions;
    }

    /** This module's implementation of the service, from beside the core or else from the application's loader. */
    public <P extends Part> Optional<P> load(Class<P> service) {
        return Stream.of(service.getClassLoader(), Thread.currentThread().getContextClassLoader())
                .flatMap(loader -> ServiceLoader.load(service, loader).stream())
                .map(ServiceLoader.Provider::get)
                .filter(part -> part.module() == this)
                .findFirst();
    }

    /** What to do when the module is missing. */
    public String advice() {
        return "add the dependency io.utlx:" + artifact + ":" + Version.current();
    }
}
