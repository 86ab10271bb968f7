package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Node;
import io.utlx.internal.syntax.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that are visible at one place in a script, and the frame that new variables there get their slots in. */
final class Scope {
    /** The frame of one function; level 0 is the script itself. */
    private static final class Layout {
        final @Nullable Layout outer;
        final int level;
        int size;
        boolean hasInnerFunctions;

        Layout(@Nullable Layout outer) {
            this.outer = outer;
            this.level = outer == null ? 0 : outer.level + 1;
        }
    }

    private final @Nullable Scope outer;
    private final Layout frame;
    private final List<String> inputs;
    private final int declaredInputs;
    private final Map<String, Symbol> symbols = new HashMap<>();
    /** The lets further down in this block, which its functions and a result written early may use too. */
    private final Map<String, Symbol> later = new HashMap<>();

    private boolean laterIsVisible;
    private boolean laterComesFirst;

    private Scope(@Nullable Scope outer, Layout frame, List<String> inputs, int declaredInputs) {
        this.outer = outer;
        this.frame = frame;
        this.inputs = inputs;
        this.declaredInputs = declaredInputs;
    }

    /** The scope of a script; its declared inputs stand before the host's context inputs. */
    static Scope outermost(List<String> inputs, int declaredInputs) {
        return new Scope(null, new Layout(null), inputs, declaredInputs);
    }

    Scope block() {
        return new Scope(this, frame, inputs, declaredInputs);
    }

    Scope function() {
        frame.hasInnerFunctions = true;
        return new Scope(this, new Layout(frame), inputs, declaredInputs);
    }

    /** A scope in the same frame that sees none of these names and no input. */
    Scope module() {
        return new Scope(null, frame, List.of(), 0);
    }

    int level() {
        return frame.level;
    }

    int frameSize() {
        return frame.size;
    }

    /** Whether a function is written in this frame's, and may keep the frame after the call has ended. */
    boolean hasInnerFunctions() {
        return frame.hasInnerFunctions;
    }

    /** A new slot in the frame of the function this many levels out. */
    int newSlot(int hops) {
        Layout layout = frame;
        for (int i = 0; i < hops; i++) {
            layout = Objects.requireNonNull(layout.outer);
        }
        return layout.size++;
    }

    /** A variable with a new slot. It is not visible before it is {@linkplain #define defined}. */
    Symbol newVariable(Name name) {
        return new Symbol(name, level(), newSlot(0));
    }

    Symbol define(Symbol symbol) {
        symbols.put(symbol.name().text(), symbol);
        return symbol;
    }

    void announce(Symbol let) {
        later.putIfAbsent(let.name().text(), let);
    }

    /** Compiles something that runs after all lets of this block have their values, or may. */
    Node seeingLaterLets(Supplier<Node> compilation) {
        laterIsVisible = true;
        Node node = compilation.get();
        laterIsVisible = false;
        return node;
    }

    /** Compiles a function of this block, for which a later let also comes before an outer name. */
    Node inFunction(Supplier<Node> compilation) {
        laterComesFirst = true;
        Node node = compilation.get();
        laterComesFirst = false;
        return node;
    }

    @Nullable
    Symbol find(String name) {
        for (Scope scope = this; scope != null; scope = scope.outer) {
            Symbol symbol = scope.symbols.getOrDefault(name, scope.laterComesFirst ? scope.later.get(name) : null);
            if (symbol != null) {
                return symbol;
            }
        }
        for (Scope scope = this; scope != null; scope = scope.outer) {
            if (scope.laterIsVisible && scope.later.containsKey(name)) {
                return scope.later.get(name);
            }
        }
        return null;
    }

    /** Whether a let of this name stands further down. */
    boolean comesLater(String name) {
        return later.containsKey(name) || (outer != null && outer.comesLater(name));
    }

    Set<String> names() {
        Set<String> names = new TreeSet<>();
        for (Scope scope = this; scope != null; scope = scope.outer) {
            names.addAll(scope.symbols.keySet());
        }
        return names;
    }

    List<String> inputs() {
        return inputs;
    }

    /** The position of the input with this name, or -1. {@code input} is the first, unless one is named so. */
    int input(String name) {
        int index = inputs.indexOf(name);
        return index < 0 && name.equals("input") && declaredInputs > 0 ? 0 : index;
    }

    /** As {@link #input}, for a name without its dollar sign, which only declared inputs may drop. */
    int bareInput(String name) {
        return input(name) < declaredInputs ? input(name) : -1;
    }
}
