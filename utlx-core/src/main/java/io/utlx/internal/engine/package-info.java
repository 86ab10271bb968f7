/** Runs a compiled script on its inputs, and writes the result. */
@NullMarked
package io.utlx.internal.engine;

import org.jspecify.annotations.NullMarked;
