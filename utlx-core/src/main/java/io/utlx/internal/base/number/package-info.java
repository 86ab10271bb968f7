/** How numbers are spelled and printed. */
@NullMarked
package io.utlx.internal.base.number;

import org.jspecify.annotations.NullMarked;
