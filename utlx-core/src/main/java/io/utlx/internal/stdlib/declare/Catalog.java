package io.utlx.internal.stdlib.declare;

import java.util.ArrayList;
import java.util.List;

/** Collects declarations. */
public final class Catalog {
    private final List<Builtin> builtins = new ArrayList<>();

    /**
     * Starts a built-in. A name may be defined several times, within one topic, for different numbers of arguments.
     *
     * <pre>{@code
     * catalog.define("repeat", "Joins copies of a text end to end.")
     *         .example("repeat('ab', 2)", "'abab'")
     *         .takes(SCALAR.as("text"), INT.as("times"))
     *         .returns(STRING, (text, times) -> text.repeat(times));
     * }</pre>
     */
    public Declaration define(String name, String description) {
        return new Declaration(name, description, builtins::add);
    }

    public List<Builtin> builtins() {
        return List.copyOf(builtins);
    }
}
