/** What can go wrong: {@link io.utlx.error.UtlxException} and its five kinds. */
@NullMarked
package io.utlx.error;

import org.jspecify.annotations.NullMarked;
