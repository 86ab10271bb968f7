/** XML. */
@NullMarked
package io.utlx.internal.format.xml;

import org.jspecify.annotations.NullMarked;
