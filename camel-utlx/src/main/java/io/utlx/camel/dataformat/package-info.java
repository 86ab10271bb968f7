/** The data format {@code utlx}, which reads and writes the formats of UTL-X with no script. */
@NullMarked
package io.utlx.camel.dataformat;

import org.jspecify.annotations.NullMarked;
