package io.utlx.internal.eval.node;

import io.utlx.udm.Value;
import java.util.List;

/** A compiled expression. */
public interface Node {
    Value eval(Frame frame);

    /** The nodes that it may evaluate, for the compiler's analyses. */
    List<Node> children();
}
