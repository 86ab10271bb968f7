/** Protocol Buffers. */
@NullMarked
package io.utlx.internal.schema.format.proto;

import org.jspecify.annotations.NullMarked;
