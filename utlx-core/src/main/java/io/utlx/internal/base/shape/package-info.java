/** What objects share: their keys, and how their source wrote them. */
@NullMarked
package io.utlx.internal.base.shape;

import org.jspecify.annotations.NullMarked;
