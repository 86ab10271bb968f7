/** The formats without structure: text and binary. */
@NullMarked
package io.utlx.internal.format.raw;

import org.jspecify.annotations.NullMarked;
