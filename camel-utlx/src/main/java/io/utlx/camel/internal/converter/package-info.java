/** Camel's type converters and data type transformers. */
@NullMarked
package io.utlx.camel.internal.converter;

import org.jspecify.annotations.NullMarked;
