/** The state of one run, and what the language's operators mean. */
@NullMarked
package io.utlx.internal.eval;

import org.jspecify.annotations.NullMarked;
