/** The built-ins of the group "Finance". */
@NullMarked
package io.utlx.internal.stdlib.finance;

import org.jspecify.annotations.NullMarked;
