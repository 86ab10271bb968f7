package io.utlx.internal.resolve;

import io.utlx.internal.syntax.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names that are visible at one place. It is immutable, and shares them with the other places in its block. */
final class Scope {
    /** What a place sees of the lets further down in its block. */
    enum Later {
        HIDDEN,
        /** As a result that is written before them does: only where no other has the name. */
        LAST,
        /** As a function does: before any name from outside the block. */
        BEFORE_OUTER
    }

    private final @Nullable Scope outer;
    /** The inputs; the declared ones stand before the host's. */
    private final List<String> inputs;

    private final int declaredInputs;
    /** For each name its meanings, by how many of the block's definitions stand before they are visible. */
    private final Map<String, NavigableMap<Integer, Referent>> names;

    private final int position;
    private final Later later;

    /** The scope of a script or module before its imports. */
    Scope(List<String> inputs, int declaredInputs) {
        this.outer = null;
        this.inputs = inputs;
        this.declaredInputs = declaredInputs;
        this.names = Map.of();
        this.position = 0;
        this.later = Later.HIDDEN;
    }

    private Scope(Scope outer, Map<String, NavigableMap<Integer, Referent>> names, int position, Later later) {
        this.outer = outer;
        this.inputs = outer.inputs;
        this.declaredInputs = outer.declaredInputs;
        this.names = names;
        this.position = position;
        this.later = later;
    }

    /** An inner scope in which all of these are visible. */
    Scope with(Map<String, ? extends Referent> referents) {
        Map<String, NavigableMap<Integer, Referent>> inner = new HashMap<>();
        referents.forEach((name, referent) -> inner.put(name, new TreeMap<>(Map.of(0, referent))));
        return new Scope(this, inner, 0, Later.HIDDEN);
    }

    /** The start of a {@link Expr.Block} with these definitions: its functions are visible, and none of its lets. */
    Scope block(List<Referent.Variable> definitions) {
        Map<String, NavigableMap<Integer, Referent>> inner = new HashMap<>();
        for (int i = 0; i < definitions.size(); i++) {
            Referent.Variable variable = definitions.get(i);
            inner.computeIfAbsent(variable.name().text(), name -> new TreeMap<>())
                    .putIfAbsent(variable.role() == Referent.Variable.Role.FUNCTION ? 0 : i + 1, variable);
        }
        return new Scope(this, inner, 0, Later.HIDDEN);
    }

    /** The place in the same block after so many of its definitions. */
    Scope after(int definitions, Later sight) {
        return outer == null ? this : new Scope(outer, names, definitions, sight);
    }

    /** The variable or import with this name. */
    @Nullable
    Referent find(String name) {
        Referent last = null;
        for (Scope scope = this; scope != null; scope = scope.outer) {
            NavigableMap<Integer, Referent> meanings = scope.names.get(name);
            if (meanings == null) {
                continue;
            }
            Map.Entry<Integer, Referent> earlier = meanings.floorEntry(scope.position);
            Referent first = meanings.firstEntry().getValue();
            if (earlier != null) {
                return earlier.getValue();
            } else if (scope.later == Later.BEFORE_OUTER) {
                return first;
            } else if (scope.later == Later.LAST && last == null) {
                last = first;
            }
        }
        return last;
    }

    /** Whether a let of this name, which is not visible, stands further down. */
    boolean comesLater(String name) {
        return names.containsKey(name) || (outer != null && outer.comesLater(name));
    }

    /** The names that {@link #find} knows. */
    Set<String> names() {
        Set<String> visible = new TreeSet<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            visible.addAll(scope.names.keySet());
        }
        visible.removeIf(name -> name.isEmpty() || find(name) == null);
        return visible;
    }

    List<String> inputs() {
        return inputs;
    }

    /** The input with this name. {@code input} is the first, unless one is named so. */
    Referent.@Nullable Input input(String name) {
        int index = !inputs.contains(name) && name.equals("input") && declaredInputs > 0 ? 0 : inputs.indexOf(name);
        return index < 0 ? null : new Referent.Input(index, inputs.get(index));
    }

    /** As {@link #input}, for a name without its dollar sign, which only declared inputs may drop. */
    Referent.@Nullable Input bareInput(String name) {
        Referent.Input input = input(name);
        return input != null && input.index() < declaredInputs ? input : null;
    }
}
