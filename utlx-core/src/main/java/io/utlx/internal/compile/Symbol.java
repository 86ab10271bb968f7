package io.utlx.internal.compile;

import io.utlx.internal.eval.node.Constant;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.eval.node.SlotRead;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.Span;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a name in a script stands for: a slot, or a module. */
final class Symbol {
    private final Name name;
    private final int level;
    private final int slot;
    private final @Nullable Map<String, Symbol> moduleMembers;
    private @Nullable Constant constant;
    private int parameterCount = -1;
    private boolean used;

    Symbol(Name name, int level, int slot) {
        this.name = name;
        this.level = level;
        this.slot = slot;
        this.moduleMembers = null;
    }

    Symbol(Name alias, Map<String, Symbol> moduleMembers) {
        this.name = alias;
        this.level = 0;
        this.slot = -1;
        this.moduleMembers = moduleMembers;
    }

    Name name() {
        return name;
    }

    int slot() {
        return slot;
    }

    /** The lets and functions of a module; null for a variable. */
    @Nullable
    Map<String, Symbol> moduleMembers() {
        return moduleMembers;
    }

    /** The parameters of the function that it is known to be; -1 if that is not known. */
    int parameterCount() {
        return parameterCount;
    }

    boolean isConstant() {
        return constant != null;
    }

    boolean isUsed() {
        return used;
    }

    void isFunctionOf(int parameters) {
        parameterCount = parameters;
    }

    void isAlways(Constant value) {
        constant = value;
    }

    /** The node that reads it from the given scope. */
    Node read(Scope from, Span at) {
        used = true;
        return constant != null ? constant : new SlotRead(from.level() - level, slot, at);
    }
}
