/** Holds a run to its limits. */
@NullMarked
package io.utlx.internal.limit;

import org.jspecify.annotations.NullMarked;
