package io.utlx.internal.compile;

import io.utlx.config.Dialect;
import io.utlx.config.NumberMode;
import io.utlx.internal.resolve.Resolution;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.SyntaxTree;
import java.util.List;

/**
 * What {@link FrontEnd} makes of a text, whatever its errors.
 *
 * @param names what each name in the tree stands for, and the trees of the modules
 * @param inputs the declared inputs, and after them the host's context inputs
 * @param diagnostics the errors and warnings so far, to which a checker may add
 */
public record ResolvedScript(
        SyntaxTree tree,
        Resolution names,
        Dialect dialect,
        NumberMode numbers,
        List<Port> inputs,
        int declaredInputs,
        List<Port> outputs,
        Diagnostics diagnostics) {}
