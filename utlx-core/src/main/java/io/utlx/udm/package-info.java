/** The Universal Data Model: the immutable values that every format is read into and written from. */
@NullMarked
package io.utlx.udm;

import org.jspecify.annotations.NullMarked;
