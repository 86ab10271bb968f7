package io.utlx;

import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.stdlib.declare.HostFunctions;
import io.utlx.udm.Value;
import java.util.List;
import java.util.function.Function;

/**
 * A function written in Java, for {@link Utlx.Builder#function}.
 *
 * <pre>{@code
 * UtlxFunction.of("maskIban", 1, args -> StringValue.of(mask(args.get(0).text())))
 * }</pre>
 *
 * <p>Its body is called from many threads, and never at compile time. An exception that it throws becomes an
 * evaluation error at the call, which a script can catch.
 */
public final class UtlxFunction {
    private final Builtin builtin;

    private UtlxFunction(Builtin builtin) {
        this.builtin = builtin;
    }

    /** A function of exactly this many arguments. */
    public static UtlxFunction of(String name, int arguments, Function<List<Value>, Value> body) {
        return of(name, arguments, arguments, body);
    }

    /** A function of so many arguments at least and at most; {@link Integer#MAX_VALUE} means any number. */
    public static UtlxFunction of(String name, int least, int most, Function<List<Value>, Value> body) {
        return new UtlxFunction(HostFunctions.declare(name, least, most, body));
    }

    /** The name that scripts call it by. */
    public String name() {
        return builtin.name();
    }

    Builtin builtin() {
        return builtin;
    }
}
