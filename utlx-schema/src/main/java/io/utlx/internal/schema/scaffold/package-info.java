/** Writes a mapping to fill in from the schema of its result. */
@NullMarked
package io.utlx.internal.schema.scaffold;

import org.jspecify.annotations.NullMarked;
