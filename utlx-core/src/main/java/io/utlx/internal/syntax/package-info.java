/** From a script's text to its syntax tree. */
@NullMarked
package io.utlx.internal.syntax;

import org.jspecify.annotations.NullMarked;
