/** Characters, encodings and the small notations that several layers read. */
@NullMarked
package io.utlx.internal.base.text;

import org.jspecify.annotations.NullMarked;
