/** The host's Java objects. */
@NullMarked
package io.utlx.internal.format.objects;

import org.jspecify.annotations.NullMarked;
