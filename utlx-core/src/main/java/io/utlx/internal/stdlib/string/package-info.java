/** The built-ins of the group "Strings". */
@NullMarked
package io.utlx.internal.stdlib.string;

import org.jspecify.annotations.NullMarked;
