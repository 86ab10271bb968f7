package io.utlx.guard;

import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands, flags, arguments and exit codes of a command line. */
final class Commands {
    /** More arguments than any command names one by one. */
    private static final int MANY = 3;

    private Commands() {}

    static Surface of(Class<?> command) {
        Surface surface = new Surface();
        CommandSpec spec = new CommandLine(command).getCommandSpec();
        describe(surface, spec.name(), spec);
        spec.usageMessage().exitCodeList().keySet().forEach(code -> surface.promise(spec.name(), "exits with " + code));
        return surface;
    }

    private static void describe(Surface surface, String command, CommandSpec spec) {
        surface.promise(command, "is a command");
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                describeValues(surface, command + " " + name, option);
                if (option.required()) {
                    surface.demand(command, name);
                }
            }
        }
        int least = spec.positionalParameters().stream()
                .mapToInt(parameter -> parameter.arity().min())
                .sum();
        long most = spec.positionalParameters().stream()
                .mapToLong(Commands::capacity)
                .sum();
        IntStream.rangeClosed(least, (int) Math.min(most, MANY))
                .forEach(count -> surface.promise(command, "takes " + count + " argument(s)"));
        spec.subcommands().forEach((name, sub) -> describe(surface, command + " " + name, sub.getCommandSpec()));
    }

    private static long capacity(PositionalParamSpec parameter) {
        return parameter.isMultiValue()
                        && parameter.index().max() > parameter.index().min()
                ? MANY
                : parameter.arity().max();
    }

    private static void describeValues(Surface surface, String flag, ArgSpec option) {
        if (option.arity().min() == 0) {
            surface.promise(flag, "stands alone");
        }
        if (option.arity().max() > 0) {
            surface.promise(flag, "takes a value");
        }
        if (option.isMultiValue()) {
            surface.promise(flag, "can be repeated");
        }
        if (option.typeInfo().isEnum()) {
            surface.promise(flag, "takes any " + option.auxiliaryTypes()[0].getName());
        }
    }
}
