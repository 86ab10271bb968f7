/** The built-ins of the group "MIME". */
@NullMarked
package io.utlx.internal.stdlib.mime;

import org.jspecify.annotations.NullMarked;
