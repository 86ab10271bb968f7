/** The built-ins of the group "Operators as functions". */
@NullMarked
package io.utlx.internal.stdlib.operators;

import org.jspecify.annotations.NullMarked;
