/** Reads XML with Woodstox: into values, record by record, or into a DOM. */
@NullMarked
package io.utlx.internal.format.xml.read;

import org.jspecify.annotations.NullMarked;
