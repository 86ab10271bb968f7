/** Avro schemas. */
@NullMarked
package io.utlx.internal.schema.format.avro;

import org.jspecify.annotations.NullMarked;
