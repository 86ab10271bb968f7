/** Lays a script out anew. It changes blanks only, and keeps the author's line ends, since they can carry meaning. */
@NullMarked
package io.utlx.internal.editor.formatter;

import org.jspecify.annotations.NullMarked;
