package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.resolve.Referent;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Where each variable's value is at run time. A variable is known by the name that defines it. */
final class Slots {
    private record Place(int level, int slot) {}

    private final Map<Name, Place> places = new HashMap<>();
    private final Map<Name, Constant> constants = new HashMap<>();

    private final Map<Name, Integer> steady = new HashMap<>();

    /** Gives the variable a new slot. */
    int add(Name variable, Layout frame) {
        int slot = frame.newSlot();
        put(variable, frame, slot);
        return slot;
    }

    void put(Name variable, Layout frame, int slot) {
        places.put(variable, new Place(frame.level(), slot));
    }

    int of(Name variable) {
        return Objects.requireNonNull(places.get(variable)).slot;
    }

    /** From here on, the variable is read as this constant. */
    void isAlways(Name variable, Constant value) {
        constants.put(variable, value);
    }

    boolean isConstant(Name variable) {
        return constants.containsKey(variable);
    }

    int level(Name variable) {
        return Objects.requireNonNull(places.get(variable)).level;
    }

    /** The let has the same value in all calls of the functions inside this level. */
    void changesOnlyWith(Name variable, int level) {
        steady.put(variable, level);
    }

    /** The level of the innermost function whose calls may change the variable. */
    int changesWith(Name variable) {
        return steady.getOrDefault(variable, level(variable));
    }

    Node read(Referent.Variable variable, int fromLevel, Span at) {
        Constant constant = constants.get(variable.name());
        Place place = Objects.requireNonNull(places.get(variable.name()));
        return constant != null ? constant : new SlotRead(fromLevel - place.level, place.slot, at);
    }
}
