/** JSON and JSON Lines, through Jackson's streaming parser and generator. */
@NullMarked
package io.utlx.internal.format.json;

import org.jspecify.annotations.NullMarked;
