/** What all formats share: the reader and writer interfaces, options, decoding and projection. */
@NullMarked
package io.utlx.internal.format;

import org.jspecify.annotations.NullMarked;
