/** Small parts that every layer uses, and that know nothing of values. */
@NullMarked
package io.utlx.internal.base;

import org.jspecify.annotations.NullMarked;
