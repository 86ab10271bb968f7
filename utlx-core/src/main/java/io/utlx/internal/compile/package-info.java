/** From a syntax tree to an evaluator tree: names to slots, calls to functions, checks and optimisations. */
@NullMarked
package io.utlx.internal.compile;

import org.jspecify.annotations.NullMarked;
