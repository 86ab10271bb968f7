/** Frictionless Table Schema. */
@NullMarked
package io.utlx.internal.schema.format.tsch;

import org.jspecify.annotations.NullMarked;
