/** The built-ins of the group "URLs". */
@NullMarked
package io.utlx.internal.stdlib.url;

import org.jspecify.annotations.NullMarked;
