/** JSON Schema. */
@NullMarked
package io.utlx.internal.schema.format.jsch;

import org.jspecify.annotations.NullMarked;
