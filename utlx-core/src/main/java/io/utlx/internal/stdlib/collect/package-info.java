/** Results that grow while a built-in runs, and are charged as they do. */
@NullMarked
package io.utlx.internal.stdlib.collect;

import org.jspecify.annotations.NullMarked;
