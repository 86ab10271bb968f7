/** The standard library: a package for each group of built-ins, and a file for each topic. */
@NullMarked
package io.utlx.internal.stdlib;

import org.jspecify.annotations.NullMarked;
