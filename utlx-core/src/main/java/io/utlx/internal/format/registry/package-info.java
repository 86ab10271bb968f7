/** Finds the codec of a format, by its name or by a message's content. */
@NullMarked
package io.utlx.internal.format.registry;

import org.jspecify.annotations.NullMarked;
