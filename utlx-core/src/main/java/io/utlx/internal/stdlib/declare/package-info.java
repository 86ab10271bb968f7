/** The one way to declare a built-in: its signature, description and examples beside its body. */
@NullMarked
package io.utlx.internal.stdlib.declare;

import org.jspecify.annotations.NullMarked;
