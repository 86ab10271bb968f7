/** Following paths through values, and comparing values, for the built-ins of every group. */
@NullMarked
package io.utlx.internal.stdlib.tree;

import org.jspecify.annotations.NullMarked;
