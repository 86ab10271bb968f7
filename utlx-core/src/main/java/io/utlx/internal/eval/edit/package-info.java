/** The one editor of trees: every changed copy of an object or XML element is made here. */
@NullMarked
package io.utlx.internal.eval.edit;

import org.jspecify.annotations.NullMarked;
