/** What the dialects change. */
@NullMarked
package io.utlx.internal.dialect;

import org.jspecify.annotations.NullMarked;
