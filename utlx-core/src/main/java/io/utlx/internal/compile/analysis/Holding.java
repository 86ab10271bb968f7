package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.node.Lambda;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What {@link SpoolAnalysis} knows of a value: how it depends on the arrays of the inputs, or which lambda it is.
 *
 * @param at where in the inputs the value or its elements may stand
 * @param own the places whose spooling would make the value a spooled array
 * @param inner the places whose spooling would put a spooled array into what the script has built inside the value
 */
record Holding(
        Set<ArrayPlace> at,
        Set<ArrayPlace> own,
        Set<ArrayPlace> inner,
        @Nullable Callback callback) {
    static final Holding NOTHING = new Holding(Set.of(), Set.of(), Set.of(), null);

    /** A lambda and the variables that it closes over. */
    record Callback(Lambda lambda, FlowFrame<Holding> outer) {
        FlowFrame<Holding> variablesWith(List<Holding> arguments) {
            FlowFrame<Holding> variables = new FlowFrame<>(outer, NOTHING);
            for (int i = 0; i < Math.min(arguments.size(), lambda.parameterCount()); i++) {
                variables.set(i, arguments.get(i));
            }
            return variables;
        }
    }

    static Holding of(ArrayPlace input) {
        return new Holding(Set.of(input), Set.of(input), Set.of(), null);
    }

    static Holding of(Callback callback) {
        return new Holding(Set.of(), Set.of(), Set.of(), callback);
    }

    /** A step on an array goes through it, so what it gives is spooled if the array is. */
    Holding member(String name) {
        Set<ArrayPlace> members = new LinkedHashSet<>();
        at.forEach(place -> members.add(place.member(name)));
        return new Holding(members, both(both(own, inner), members), inner, null);
    }

    Holding element() {
        return new Holding(at, inner, inner, null);
    }

    /** An object or array with this value in it. */
    Holding wrapped() {
        return new Holding(at, Set.of(), both(own, inner), null);
    }

    /** The array that comes of splicing such a result for each element of this one. */
    Holding mappedTo(Holding results) {
        return new Holding(results.at, both(own, results.own), results.inner, null);
    }

    Holding inMemory() {
        return new Holding(at, Set.of(), Set.of(), null);
    }

    Holding or(Holding other) {
        return new Holding(both(at, other.at), both(own, other.own), both(inner, other.inner), null);
    }

    /** Whether each element of this array has its own array at that place. */
    boolean hasInEachElement(ArrayPlace place) {
        return inner.contains(place) || at.stream().anyMatch(place::isBelow);
    }

    private static Set<ArrayPlace> both(Set<ArrayPlace> some, Set<ArrayPlace> others) {
        Set<ArrayPlace> all = new LinkedHashSet<>(some);
        all.addAll(others);
        return all;
    }
}
