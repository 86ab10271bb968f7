/** The built-ins of the group "Math". */
@NullMarked
package io.utlx.internal.stdlib.math;

import org.jspecify.annotations.NullMarked;
