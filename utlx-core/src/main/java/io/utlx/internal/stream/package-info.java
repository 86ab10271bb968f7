/** Arrays that do not fit in memory: those that pass through once, and those that wait in a temporary file. */
@NullMarked
package io.utlx.internal.stream;

import org.jspecify.annotations.NullMarked;
