/** The static types of values, as declarations state them. */
@NullMarked
package io.utlx.internal.types;

import org.jspecify.annotations.NullMarked;
