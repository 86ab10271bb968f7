/** Finds the schemas that scripts name, and holds messages to them. The schema languages are in a module. */
@NullMarked
package io.utlx.internal.validate;

import org.jspecify.annotations.NullMarked;
