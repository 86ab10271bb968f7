/** CSV. */
@NullMarked
package io.utlx.internal.format.csv;

import org.jspecify.annotations.NullMarked;
