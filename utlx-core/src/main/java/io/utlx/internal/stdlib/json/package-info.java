/** The built-ins of the group "JSON". */
@NullMarked
package io.utlx.internal.stdlib.json;

import org.jspecify.annotations.NullMarked;
