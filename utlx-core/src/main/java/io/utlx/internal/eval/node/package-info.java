/** The evaluator tree. Nodes are immutable and their names are resolved; all state of a run is in its frames. */
@NullMarked
package io.utlx.internal.eval.node;

import org.jspecify.annotations.NullMarked;
