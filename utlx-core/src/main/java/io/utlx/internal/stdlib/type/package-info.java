/** The built-ins of the group "Types and logic". */
@NullMarked
package io.utlx.internal.stdlib.type;

import org.jspecify.annotations.NullMarked;
