/** How the built-ins of every group match, group, order and judge values. */
@NullMarked
package io.utlx.internal.stdlib.compare;

import org.jspecify.annotations.NullMarked;
