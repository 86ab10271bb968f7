/** The built-ins of the group "Objects". */
@NullMarked
package io.utlx.internal.stdlib.object;

import org.jspecify.annotations.NullMarked;
