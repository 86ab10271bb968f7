package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.node.DataFlow;
import io.utlx.internal.types.ResultShape;
import io.utlx.udm.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Makes a built-in of a host's Java function, whose arguments are not converted. */
public final class HostFunctions {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]*");
    private static final int MOST_LISTED = 255;

    private HostFunctions() {}

    public static Builtin declare(String name, int least, int most, Function<List<Value>, Value> body) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("A function's name is letters, digits and _, but this is " + name);
        }
        if (least < 0 || most < least || least > MOST_LISTED || (most > MOST_LISTED && most != Integer.MAX_VALUE)) {
            throw new IllegalArgumentException(name + " cannot take from " + least + " to " + most + " arguments");
        }
        List<Parameter<?>> parameters = new ArrayList<>();
        for (int i = 1; i <= (most == Integer.MAX_VALUE ? least : most); i++) {
            parameters.add(i <= least ? Types.ANY.as("argument" + i) : Types.ANY.optional("argument" + i));
        }
        if (most == Integer.MAX_VALUE) {
            parameters.add(Types.ANY.rest("more"));
        }
        Set<Builtin.Trait> traits = Set.of(Builtin.Trait.IMPURE, Builtin.Trait.STATEFUL);
        return new Builtin(
                name,
                List.of(),
                "",
                parameters,
                Types.ANY,
                List.of(),
                ResultShape.NONE,
                List.of(),
                traits,
                DataFlow.OPAQUE,
                List.of(),
                site -> {
                    Argument<List<Value>> arguments =
                            Types.ANY.rest("arguments").bind(site, 0);
                    return frame -> Objects.requireNonNullElse(body.apply(arguments.read(frame)), Value.NULL);
                });
    }
}
