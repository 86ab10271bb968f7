/** Writes values as XML. */
@NullMarked
package io.utlx.internal.format.xml.write;

import org.jspecify.annotations.NullMarked;
