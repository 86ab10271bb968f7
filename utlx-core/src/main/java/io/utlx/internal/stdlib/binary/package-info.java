/** The built-ins of the group "Binary data". */
@NullMarked
package io.utlx.internal.stdlib.binary;

import org.jspecify.annotations.NullMarked;
