/** Follows types through a resolved script, and finds what cannot be right. */
@NullMarked
package io.utlx.internal.check;

import org.jspecify.annotations.NullMarked;
