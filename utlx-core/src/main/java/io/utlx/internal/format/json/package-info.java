/** JSON and JSON Lines, read with Jackson's streaming parser. */
@NullMarked
package io.utlx.internal.format.json;

import org.jspecify.annotations.NullMarked;
