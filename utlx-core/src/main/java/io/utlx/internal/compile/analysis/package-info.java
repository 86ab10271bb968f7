/** What the compiler works out from an evaluator tree: which parts of the inputs it reads, and whether it streams. */
@NullMarked
package io.utlx.internal.compile.analysis;

import org.jspecify.annotations.NullMarked;
