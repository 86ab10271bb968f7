package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;
import java.util.stream.Stream;

/** Sets slots of the current frame in order, and then gives its result. */
public record Bindings(List<Binding> bindings, Node result) implements Node {
    /** One slot and what is put in it. */
    public record Binding(int slot, Node value) {}

    public Bindings {
        bindings = List.copyOf(bindings);
    }

    @Override
    public Value eval(Frame frame) {
        for (int i = 0; i < bindings.size(); i++) {
            Binding binding = bindings.get(i);
            frame.slots[binding.slot] = binding.value.eval(frame);
        }
        return result.eval(frame);
    }

    @Override
    public List<Node> children() {
        return Stream.concat(bindings.stream().map(Binding::value), Stream.of(result))
                .toList();
    }
}
