package io.utlx.internal.compile.analysis;

import io.utlx.internal.eval.node.Lambda;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value at compile time: which parts of the inputs it may be, alone or as the elements of arrays,
 * or which lambda it is. Any other part of an input that it holds has already been marked as read whole.
 */
record Flow(Set<InputPath> paths, Form form, @Nullable Callback callback) {
    /** A value that holds no part of an input that is still being followed. */
    static final Flow NONE = new Flow(Set.of(), Form.ARRAY, null);

    /** How the value relates to its paths. Each form includes those before it. */
    enum Form {
        /** Certainly an array. */
        ARRAY,
        /** What stands at the path, or an array. */
        MEMBER,
        /** Possibly one element of what stands there. */
        ELEMENT
    }

    /** A lambda and the variables that it closes over. */
    record Callback(Lambda lambda, FlowFrame<Flow> outer) {}

    Flow as(Form other) {
        return paths.isEmpty() ? this : new Flow(paths, other, null);
    }

    Flow elements() {
        return as(Form.ELEMENT);
    }

    Flow member(String name) {
        Set<InputPath> members = new LinkedHashSet<>();
        paths.forEach(path -> members.add(path.member(name)));
        return new Flow(members, members.isEmpty() ? Form.ARRAY : Form.MEMBER, null);
    }
}
