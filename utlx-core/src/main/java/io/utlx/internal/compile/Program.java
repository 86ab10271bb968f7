package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.Format;
import io.utlx.config.Limits;
import io.utlx.config.NumberMode;
import io.utlx.error.Problem;
import io.utlx.internal.compile.analysis.StreamPlan;
import io.utlx.internal.eval.node.Node;
import io.utlx.internal.format.DocumentReader;
import io.utlx.internal.format.DocumentWriter;
import io.utlx.internal.format.Projection;
import io.utlx.internal.syntax.Span;
import io.utlx.internal.validate.OutputGuard;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled script.
 *
 * @param resultSpan the place of a failure that has no better one
 * @param inputs the declared inputs, and after them the host's context inputs
 * @param frameSize the slots of the outermost frame
 */
public record Program(
        Node root,
        Span resultSpan,
        int frameSize,
        Dialect dialect,
        NumberMode numbers,
        Limits limits,
        boolean hasHeader,
        List<In> inputs,
        List<Out> outputs,
        StreamPlan streaming,
        List<Problem> warnings) {

    /** An input; its projection is null if the script never reads it. */
    public record In(
            String name,
            Format format,
            boolean declared,
            @Nullable Projection projection,
            DocumentReader reader) {}

    /** An output; it has a guard if its results are validated. */
    public record Out(
            String name,
            Format format,
            DocumentWriter writer,
            @Nullable OutputGuard guard) {}
}
