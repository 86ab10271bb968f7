package io.utlx.internal.stdlib.system;

import static io.utlx.internal.stdlib.declare.Types.BOOLEAN;
import static io.utlx.internal.stdlib.declare.Types.OBJECT;
import static io.utlx.internal.stdlib.declare.Types.SCALAR;
import static io.utlx.internal.stdlib.declare.Types.STRING;

import io.utlx.internal.eval.Run;
import io.utlx.internal.stdlib.declare.Catalog;
import io.utlx.internal.stdlib.declare.Topic;
import io.utlx.udm.ObjectValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** Environment variables and system properties. */
final class HostSettings implements Topic {
    @Override
    public void declare(Catalog catalog) {
        declareVariables(catalog);
        declareProperties(catalog);

        catalog.define("environment", """
                        The name of the stage that the host runs in: the first that is set of the environment \
                        variables `ENVIRONMENT`, `ENV`, `NODE_ENV` and `RAILS_ENV` and the system properties \
                        `environment` and `env`, or else `unknown`.""")
                .hostAccess()
                .example("environment() != null", "true")
                .takes()
                .returns(
                        STRING,
                        () -> settings(List.of("ENVIRONMENT", "ENV", "NODE_ENV", "RAILS_ENV"), "environment", "env")
                                .findFirst()
                                .orElse("unknown"));

        catalog.define("isDebugMode", """
                        Whether the environment variable `DEBUG` or `DEBUG_MODE`, or the system property `debug` or \
                        `debug.mode`, is `true`, `1`, `yes` or `on`, in any letter case.""")
                .hostAccess()
                .example("setLogLevel(if (isDebugMode()) 'DEBUG' else 'INFO')", "true")
                .takes()
                .returns(
                        BOOLEAN,
                        () -> settings(List.of("DEBUG", "DEBUG_MODE"), "debug", "debug.mode")
                                .map(value -> value.toLowerCase(Locale.ROOT))
                                .anyMatch(List.of("true", "1", "yes", "on")::contains));
    }

    private static void declareVariables(Catalog catalog) {
        catalog.define("env", "An environment variable, or null if it is not set.")
                .hostAccess()
                .example("env('UTLX_EXAMPLE_REGION')", "null")
                .takes(STRING.as("name"))
                .returns(STRING.orNull(), HostSettings::variable);

        catalog.define("envOrDefault", "An environment variable, or `default` if it is not set. An empty one is set.")
                .hostAccess()
                .example("envOrDefault('UTLX_EXAMPLE_REGION', 'eu')", "'eu'")
                .takes(STRING.as("name"), STRING.as("default"))
                .returns(STRING, (name, otherwise) -> variable(name).orElse(otherwise));

        catalog.define("hasEnv", "Whether an environment variable is set, if only to nothing.")
                .hostAccess()
                .example("hasEnv('UTLX_EXAMPLE_REGION')", "false")
                .takes(STRING.as("name"))
                .returns(BOOLEAN, name -> variable(name).isPresent());

        catalog.define("envAll", "All environment variables, sorted by name.")
                .hostAccess()
                .example("envAll().UTLX_EXAMPLE_REGION", "null")
                .takes()
                .computes(OBJECT, run -> all(System.getenv().keySet(), HostSettings::variable, run));
    }

    private static void declareProperties(Catalog catalog) {
        catalog.define("systemProperty", "A Java system property, or null if it is not set.")
                .hostAccess()
                .example("systemProperty('java.version') == javaVersion()", "true")
                .takes(STRING.as("name"))
                .returns(STRING.orNull(), HostSettings::property);

        catalog.define("systemPropertyOrDefault", "A Java system property, or the text of `default` if it is not set.")
                .hostAccess()
                .example("systemPropertyOrDefault('example.retries', 3)", "'3'")
                .takes(STRING.as("name"), SCALAR.as("default"))
                .returns(STRING, (name, otherwise) -> property(name).orElse(otherwise));

        catalog.define("systemPropertiesAll", "All Java system properties, sorted by name.")
                .hostAccess()
                .example("systemPropertiesAll()['os.name'] == platform()", "true")
                .takes()
                .computes(
                        OBJECT, run -> all(System.getProperties().stringPropertyNames(), HostSettings::property, run));
    }

    static Optional<String> property(String name) {
        return name.isEmpty() ? Optional.empty() : Optional.ofNullable(System.getProperty(name));
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name));
    }

    /** The values of those that are set, the variables first. */
    private static Stream<String> settings(List<String> variables, String... properties) {
        return Stream.concat(
                        variables.stream().map(HostSettings::variable),
                        Arrays.stream(properties).map(HostSettings::property))
                .flatMap(Optional::stream);
    }

    private static ObjectValue all(Set<String> names, Function<String, Optional<String>> lookup, Run run) {
        ObjectValue.Builder all = ObjectValue.builder();
        for (String name : new TreeSet<>(names)) {
            lookup.apply(name).ifPresent(value -> all.put(name, STRING.wrap(value, run)));
        }
        return all.build();
    }
}
