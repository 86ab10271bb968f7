package io.utlx.internal.stdlib.declare;

import io.utlx.internal.eval.Run;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.syntax.Span;
import java.util.List;
import java.util.function.Supplier;

/**
 * One call of a built-in in a script.
 *
 * @param writtenName the name or alias that the script uses
 * @param spans where each argument stands
 * @param preparation makes a run in which a constant argument can be converted at compile time
 */
public record CallSite(
        String writtenName, List<Node> arguments, List<Span> spans, Span span, Supplier<Run> preparation) {}
