/** The built-ins of the group "Arrays". */
@NullMarked
package io.utlx.internal.stdlib.array;

import org.jspecify.annotations.NullMarked;
