/** Finds what each name in a syntax tree stands for. It makes no evaluator node and computes no value. */
@NullMarked
package io.utlx.internal.resolve;

import org.jspecify.annotations.NullMarked;
