/** Ways through a syntax tree that the formatter and the services share. */
@NullMarked
package io.utlx.internal.editor.tree;

import org.jspecify.annotations.NullMarked;
