/** Marshals and unmarshals bodies for the data format. */
@NullMarked
package io.utlx.camel.internal.dataformat;

import org.jspecify.annotations.NullMarked;
