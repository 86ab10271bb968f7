/** The built-ins of the group "Parsing and rendering". */
@NullMarked
package io.utlx.internal.stdlib.format;

import org.jspecify.annotations.NullMarked;
