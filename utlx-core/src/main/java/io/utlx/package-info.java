/** Compiles and runs UTL-X scripts. Start with {@link io.utlx.Utlx}. */
@NullMarked
package io.utlx;

import org.jspecify.annotations.NullMarked;
